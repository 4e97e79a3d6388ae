/*
 * A loop vectorises only once the kernels in it are inlined. So where there are vectors, each
 * family's file calls these private copies. Elsewhere all share those of kernels.c.
 * Generated from src/engine by `npm run runtime`; do not edit.
 */
#if SC_HAS_VECTORS

#if defined(__clang__)
#define SC_LOOP_KERNEL SC_HELPER __attribute__((always_inline))
#else
#define SC_LOOP_KERNEL SC_HELPER
#endif

#define sc_log sc_loop_log
#define sc_digamma sc_loop_digamma
#define sc_exp sc_loop_exp
#define sc_log1p sc_loop_log1p
#define sc_burrLogKernel sc_loop_burr_log_kernel
#define sc_shrinkage sc_loop_shrinkage
#define sc_shareOf sc_loop_share_of
#define sc_densityOf sc_loop_density_of
#define sc_pointAt sc_loop_point_at
#define sc_clamp sc_loop_clamp
#define sc_onInterval sc_loop_on_interval
#define sc_expm1 sc_loop_expm1
#define sc_scaledGrowth sc_loop_scaled_growth
#define sc_logSlope sc_loop_log_slope
#define sc_stirlingError sc_loop_stirling_error
#define sc_deviance sc_loop_deviance
#define sc_poissonMass sc_loop_poisson_mass
#define sc_logPoissonMass sc_loop_log_poisson_mass
#define sc_log1mexp sc_loop_log1mexp
#define sc_log1pexp sc_loop_log1pexp
#define sc_trigamma sc_loop_trigamma
#define sc_log1pmx sc_loop_log1pmx
#define sc_normalCdf sc_loop_normal_cdf
#define sc_normalLogCdf sc_loop_normal_log_cdf
#define sc_normalInverse sc_loop_normal_inverse
#define sc_erfc sc_loop_erfc
#define sc_erf sc_loop_erf
#define sc_expTimes sc_loop_exp_times
#define sc_expOver sc_loop_exp_over

typedef struct {
  int32_t exponent;
  double fraction;
} sc_loop_reduce_ordinary_result;

static const double sc_loop_terms[40] = {
  0.7695071746854549, -0.028647756292428772, 6.326149861729981, 6730.464082969942,
  1501766.1674661348, 113972903.77008423, 3510305113.2351766, 46744530827.1043, 266430464367.0134,
  590367304391.7032, 378091817861.4227, 1330.038477166171, 353160.00025425595, 31724845.519184113,
  1171600343.3851972, 19269554137.79244, 143281380883.043, 461167445458.7501, 564519668920.7443,
  185973300169.7947, -0.0009141754121533337, 1.4142134045640449, -0.0030953844472142657,
  -1.379734105883105, -1.8235623018330567, -2.7340633522098563, -1.805294329812962,
  -0.35071065958794057, -0.022737180636296137, -0.000475130744315184, -0.0000023603397973110723,
  2.0871456933725123, 4.016499813824583, 3.986338638364542, 3.3612493836203226, 1.2122681039034595,
  0.16105645612467104, 0.0078718150721964, 0.00012827598665787694, 4.900245199416865e-7,
};

/* (2 atanh s − 2s) / s³ at x = s², for |s| ≤ 0.201. Error of the fit: 1.5e-19, and 2.9e-9 for floats. */
SC_LOOP_KERNEL double sc_loop_log_series(double x) {
  const double x2 = x * x;
  const double x4 = x2 * x2;
  return 0.666666666666666 +
      (x * 0.40000000000060115 + x2 * (0.2857142855502431 + x * 0.22222224385094408)) +
      x4 * ((0.1317083928578606 + x * 0.13861470570079196) * x2 +
          (0.18181660677710176 + x * 0.1539127869025329));
}

/* What the logarithm has beyond exponent × LN2_HIGH + fraction. */
SC_LOOP_KERNEL double sc_loop_remainder(int32_t exponent, double fraction) {
  const double s = fraction / (2.0 + fraction);
  const double square = s * s;
  const double quadratic = 0.5 * fraction * fraction;
  const double rest = s * quadratic + (double)exponent * -4.2009150726810846e-11;
  return s * square * sc_loop_log_series(square) + rest - quadratic;
}

SC_LOOP_KERNEL double sc_loop_log_of_reduced(sc_loop_reduce_ordinary_result reduced) {
  return (double)reduced.exponent * 0.6931471806019545 +
      (reduced.fraction + sc_loop_remainder(reduced.exponent, reduced.fraction));
}

SC_LOOP_KERNEL sc_loop_reduce_ordinary_result sc_loop_reduce_ordinary(double x) {
  const double power = sc_power_into(x, 0.75);
  return (sc_loop_reduce_ordinary_result){
      .exponent = -sc_exponent(power), .fraction = x * power - 1.0};
}

/* The given logarithm of x if x is positive and finite, else what every logarithm is there. */
SC_LOOP_KERNEL double sc_loop_log_or_limit(double x, double logarithm) {
  const double limit = SC_CHOOSE(x > 0.0, x, SC_CHOOSE(x == 0.0, -SC_INFINITY, SC_NAN));
  return SC_CHOOSE(x > 0.0 && (SC_HAS_VECTORS != 0 ? x < SC_INFINITY : sc_is_finite(x)), logarithm,
      limit);
}

/* An exact factor that takes any positive number away from the ends of the range. */
SC_LOOP_KERNEL double sc_loop_lift_for(double x) {
  return SC_CHOOSE(SC_HAS_VECTORS != 0 ? x < 1.0 : sc_exponent(x) < 0, 18446744073709552000.0,
      5.421010862427522e-20);
}

/* Exact for a positive, finite x. */
SC_LOOP_KERNEL sc_loop_reduce_ordinary_result sc_loop_reduce_for_log(double x) {
  const double lift = sc_loop_lift_for(x);
  const sc_loop_reduce_ordinary_result fields = sc_loop_reduce_ordinary(x * lift);
  return (sc_loop_reduce_ordinary_result){
      .exponent = fields.exponent - sc_exponent(lift), .fraction = fields.fraction};
}

/* log(x / 2^twos) for a positive, finite x. That quotient is never rounded, nor out of range. */
SC_LOOP_KERNEL double sc_loop_log_over_power_of_two(double x, int32_t twos) {
  const sc_loop_reduce_ordinary_result fields = sc_loop_reduce_for_log(x);
  return sc_loop_log_of_reduced((sc_loop_reduce_ordinary_result){
      .exponent = fields.exponent - twos, .fraction = fields.fraction});
}

/* Apart from the shortcut, which V8 inlines only while it is short. */
SC_LOOP_KERNEL double sc_loop_any_log(double x) {
  return sc_loop_log_or_limit(x, sc_loop_log_over_power_of_two(x, 0));
}

/* log x for every x, within 1 ulp: x = 2^k (1 + f), and the series of 2 atanh(f / (2 + f)). */
SC_LOOP_KERNEL double sc_log(double x) {
  return sc_loop_any_log(x);
}

/* log Γ(a) / ((a − 1)(a − 2)) at x = a − ½, for a in [½, 8]. Error of the fit: 8.8e-16, and 5.2e-8 for floats. */
SC_LOOP_KERNEL double sc_loop_log_gamma_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.7631532572329328 +
      (x * (4.5060836079795346 +
          x2 * (12.054771318420508 +
              x2 * (2.4480210959880733 +
                  x2 * (0.030557772919254208 + x2 * 0.000005385937080975689)))) +
          x2 * (10.415975446351764 +
              x2 * (7.451102806481219 + x2 * (0.40589643764643 + x2 * 0.0008516906169321012))));
  const double below = 1.0 +
      (x * (6.6684136838235215 +
          x2 * (24.495136580246957 +
              x2 * (8.0218922498997 + x2 * (0.22329947238843179 + x2 * 0.00023448364565832713)))) +
          x2 * (17.801690647876 +
              x2 * (18.715587107652272 +
                  x2 * (1.873817825399436 +
                      x2 * (0.012051144916049276 + x2 * 9.315466615729805e-7)))));
  return above / below;
}

/* log Γ(1 + a) for a in [−½, 7], without rounding 1 + a. */
SC_LOOP_KERNEL double sc_loop_log_gamma1p(double a) {
  return a * (a - 1.0) * sc_loop_log_gamma_ratio(a + 0.5) + 0.0;
}

/* a times the error of Stirling's formula at x = 1 / a, for a ≥ 1. Error of the fit: 2.7e-20, and 4.2e-8 for floats. */
SC_LOOP_KERNEL double sc_loop_stirling_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.08333333333333333 +
      (x * (0.7094004512375158 +
          x2 * (9.601158229965938 +
              x2 * (24.287237001819214 + x2 * (10.802622680706618 + x2 * 0.2389955048495273)))) +
          x2 * (3.3168535203639005 +
              x2 * (18.655554326241006 +
                  x2 * (20.766919125435848 +
                      x2 * (2.9159825399395163 + x2 * 0.001445177012002896)))));
  const double below = 1.0 +
      (x * (8.51280541485019 +
          x2 * (115.49765894008529 +
              x2 * (295.21569164744 + x2 * (138.43282273487904 + x2 * 5.409755418742607)))) +
          x2 * (39.83557557770015 +
              x2 * (225.18498062467933 +
                  x2 * (256.336951986599 + x2 * (41.66618082401416 + x2 * 0.1941348404927434)))));
  return above / below;
}

/* a (a (log a − ψ(a)) − ½) at x = 1 / a, for a ≥ 1. Error of the fit: 2.1e-19, and 2.4e-9 for floats. */
SC_LOOP_KERNEL double sc_loop_digamma_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.08333333333333333 +
      (x * (0.7604246851462387 +
          x2 * (12.315960979970585 +
              x2 * (39.38230339827188 + x2 * (23.972755870198682 + x2 * 0.7689449352469945)))) +
          x2 * (3.868213609202538 +
              x2 * (26.689804247818927 +
                  x2 * (38.92916144998509 +
                      x2 * (7.847266195648974 + x2 * 0.0009595488030273104)))));
  const double below = 1.0 +
      (x * (9.125096221754864 +
          x2 * (148.7040413818136 +
              x2 * (487.0235165080919 + x2 * (329.7505260207123 + x2 * 25.615973798255702)))) +
          x2 * (46.51856331043054 +
              x2 * (324.8818882577698 +
                  x2 * (497.4729569419167 + x2 * (130.67900738142131 + x2 * 1.6605590832830295)))));
  return above / below;
}

/* a (log a − ψ(a)), which falls from 1 to ½: what likelihood equations keep of ψ. */
SC_LOOP_KERNEL double sc_loop_digamma_excess(double a) {
  const double shifted = SC_CHOOSE(a < 1.0, a + 1.0, a);
  const double excess = 0.5 + sc_loop_digamma_ratio(1.0 / shifted) / shifted;
  const double ratio = a / shifted;
  return SC_CHOOSE(a < 1.0, 1.0 + a * sc_log(ratio) + ratio * excess, excess);
}

/*
 * ψ(a), the slope of log Γ, for a ≥ 0: log a less a rational function. Within 4 ulp of the larger
 * of itself and 1. NaN for a negative a.
 */
SC_LOOP_KERNEL double sc_digamma(double a) {
  return SC_CHOOSE(a == 0.0, -SC_INFINITY, sc_log(a) - sc_loop_digamma_excess(a) / a);
}

/* eˣ − 1 − x for |x| ≤ ½ log 2. Error of the fit: 5.4e-18, and 3.6e-9 for floats. */
SC_LOOP_KERNEL double sc_loop_exp_bend(double x) {
  const double x2 = x * x;
  return x2 *
      (((((2.7625238316379115e-7 + x * 2.497827084764056e-8) * x2 +
          (0.000024801508558859106 + x * 0.0000027557641497436414)) *
          x2 +
          (0.0013888888926890202 + x * 0.00019841269465209108)) *
          x2 +
          (0.041666666666603736 + x * 0.008333333333500628)) *
          x2 +
          x * 0.16666666666666433 + 0.5);
}

/* exp(high + low), for a sum within ½ log 2 of zero. */
SC_LOOP_KERNEL double sc_loop_exp_near_zero(double high, double low) {
  const double bend = sc_loop_exp_bend(high + low);
  const double linear = 1.0 + high;
  const double lost = 1.0 - linear + high;
  return linear + (bend + (lost + low));
}

/* 2^k, given WHOLE_SHIFT + k, whose last bits are those of k. */
SC_LOOP_KERNEL double sc_loop_power_in(double shifted) {
  return sc_power_of_two_int(sc_low_word(shifted));
}

/* Beyond these eˣ has overflowed or vanished. NaN passes through. */
SC_LOOP_KERNEL double sc_loop_clamp_exponent(double x) {
  return sc_at_least(sc_at_most(x, sc_held(710.0)), sc_held(-746.0));
}

/*
 * What rounds x log₂e to k, and leaves in the sum an exponent that is in range even where k is not.
 * It is even, so that ties go the same way whichever it is.
 */
SC_LOOP_KERNEL double sc_loop_shift_for(bool isNegative) {
  return SC_CHOOSE(isNegative, 6755399441055808.0, 6755399441055742.0);
}

/* y × 2^k with one rounding, for y near 1, given shiftFor(isNegative) + k. */
SC_LOOP_KERNEL double sc_loop_scale(double y, double shifted, bool isNegative) {
  return y * sc_loop_power_in(shifted) * SC_CHOOSE(isNegative, 5.421010862427522e-20, 4.0);
}

SC_LOOP_KERNEL double sc_loop_exp_by_sign(double x) {
  const double bounded = sc_loop_clamp_exponent(x);
  const bool isNegative = x < 0.0;
  const double shift = sc_loop_shift_for(isNegative);
  const double shifted = bounded * 1.4426950408889634 + shift;
  const double k = shifted - shift;
  return sc_loop_scale(
      sc_loop_exp_near_zero(bounded - k * 0.6931471806019545, k * 4.2009150726810846e-11), shifted,
      isNegative);
}

/* The same bits, in doubles. The sign is read from k, which a small core keeps in one register. */
SC_LOOP_KERNEL double sc_loop_exp_by_word(double x) {
  const double bounded = sc_loop_clamp_exponent(x);
  const double shifted = bounded * 1.4426950408889634 + 6755399441055744.0;
  const double k = shifted - 6755399441055744.0;
  const int32_t twos = (int32_t)sc_low_word(shifted);
  const double y =
      sc_loop_exp_near_zero(bounded - k * 0.6931471806019545, k * 4.2009150726810846e-11);
  const int32_t lift = sc_int32(twos < 0 ? 64 : -2);
  return y * sc_power_of_two_int((uint32_t)twos + (uint32_t)lift) *
      sc_power_of_two_int((uint32_t)-lift);
}

SC_LOOP_KERNEL double sc_loop_any_exp(double x) {
  return SC_HAS_VECTORS != 0 ? sc_loop_exp_by_sign(x) : sc_loop_exp_by_word(x);
}

/* eˣ for every x, within 1 ulp: x = k log 2 + r, and a polynomial in r. */
SC_LOOP_KERNEL double sc_exp(double x) {
  return sc_loop_any_exp(x);
}

/* Reduces 1 + x without rounding that sum. */
SC_LOOP_KERNEL sc_loop_reduce_ordinary_result sc_loop_reduce_one_plus(double x) {
  const double fourfold = sc_power_into(1.0 + x, 3.0);
  const double power = fourfold * 0.25;
  return (sc_loop_reduce_ordinary_result){
      .exponent = 2 - sc_exponent(fourfold), .fraction = x * power + (power - 1.0)};
}

/* log(1 + x) for every x, within 1 ulp, by the method of log. */
SC_LOOP_KERNEL double sc_log1p(double x) {
  return SC_CHOOSE(x == 0.0, x,
      sc_loop_log_or_limit(1.0 + x, sc_loop_log_of_reduced(sc_loop_reduce_one_plus(x))));
}

/* The log-density at x = eᵗ, without log(ck). */
SC_LOOP_KERNEL double sc_burrLogKernel(double t, double c, double k) {
  const double power =
      SC_CHOOSE(t > 0.0, -(1.0 + c * k) * t, SC_CHOOSE(c == 1.0, 0.0, (c - 1.0) * t));
  return power - (k + 1.0) * sc_log1p(sc_exp(-sc_abs(c * t)));
}

/* A factor for both ends that keeps their difference finite. */
SC_LOOP_KERNEL double sc_shrinkage(double from, double to) {
  return SC_CHOOSE(sc_is_finite(to - from), 1.0, 0.5);
}

/* How far x has come on the way from one end to the other, in either direction. */
SC_LOOP_KERNEL double sc_shareOf(double x, double from, double to) {
  const double shrink = sc_shrinkage(from, to);
  return (shrink * x - shrink * from) / (shrink * to - shrink * from);
}

/* The density of a mass that is spread evenly between two ends. */
SC_LOOP_KERNEL double sc_densityOf(double mass, double from, double to) {
  const double shrink = sc_shrinkage(from, to);
  return shrink * mass / (shrink * to - shrink * from);
}

/*
 * The point that has come `share` of the way up from `lower`, with `rest` to go. It is measured
 * from the nearer end, and the midpoint keeps the two halves in order.
 */
SC_LOOP_KERNEL double sc_pointAt(double share, double rest, double lower, double upper) {
  const double shrink = sc_shrinkage(lower, upper);
  const double width = shrink * upper - shrink * lower;
  const double stretch = 1.0 / shrink;
  const double middle = lower + 0.5 * stretch * width;
  return SC_CHOOSE(share <= rest, sc_min(lower + share * stretch * width, middle),
      sc_max(upper - rest * stretch * width, middle));
}

SC_LOOP_KERNEL double sc_clamp(double x, double lower, double upper) {
  return SC_CHOOSE(x <= lower, lower, SC_CHOOSE(x >= upper, upper, x));
}

/* `inside` on the closed interval, `outside` beyond it, and NaN for NaN. */
SC_LOOP_KERNEL double sc_onInterval(double x, double lower, double upper, double inside,
    double outside) {
  return SC_CHOOSE(x < lower || x > upper, outside, SC_CHOOSE(sc_is_nan(x), x, inside));
}

/* eˣ − 1 for every x, within 1.5 ulp: reduced as in exp, with 2^k − 1 formed first. */
SC_LOOP_KERNEL double sc_expm1(double x) {
  const double bounded = sc_at_least(sc_at_most(x, sc_held(710.0)), sc_held(-40.0));
  const double shifted = bounded * 1.4426950408889634 + 6755399441055743.0;
  const double k = shifted - 6755399441055743.0;
  const double high = bounded - k * 0.6931471806019545;
  const double low = k * -4.2009150726810846e-11;
  const double r = high - low;
  const double power = sc_loop_power_in(shifted);
  const double constant = power - 0.5;
  const double linear = power * high;
  const double sum = constant + linear;
  const double rest = constant - sum + linear + power * (sc_loop_exp_bend(r) - low);
  return SC_CHOOSE(sc_abs(x) < 1e-17, x, 2.0 * (sum + rest));
}

/* scale × (exp(ky) − 1) / k, with its limit at k = 0. */
SC_LOOP_KERNEL double sc_scaledGrowth(double scale, double k, double y) {
  return SC_CHOOSE(k == 0.0 || sc_abs(k * y) < 1e-17, scale * y, scale * sc_expm1(k * y) / k);
}

/* −(1 + k)y, the logarithm of sigma times the slope of exp(−y). At k = −1 it is 0 up to the end. */
SC_LOOP_KERNEL double sc_logSlope(double k, double y) {
  return SC_CHOOSE(k == -1.0 && y == SC_INFINITY, 0.0, -(1.0 + k) * y);
}

/*
 * log Γ(a + 1) − log(√(2πa) (a / e)ᵃ) for a ≥ 0, which is about 1 / 12a. Within 8 ulp from 1 up,
 * where it is a rational function, and within 8 ulp of the larger of itself and 1 below.
 */
SC_LOOP_KERNEL double sc_stirlingError(double a) {
  if (a < 1.0) {
    return sc_loop_log_gamma1p(a) - (a + 0.5) * sc_log(a) + a - 0.9189385332046728;
  }
  const double inverse = 1.0 / a;
  return sc_loop_stirling_ratio(inverse) * inverse;
}

/* r − 1 − log r for r between TINY and HUGE, given both r − 1 and r, by the method of log1pmx. */
SC_LOOP_KERNEL double sc_loop_unit_deviance(double excess, double ratio) {
  const bool isNear = excess > -0.5;
  const double power = sc_power_into(SC_CHOOSE(isNear, 1.0 + excess, ratio), 0.75);
  const int32_t exponent = -sc_exponent(power);
  const double fraction =
      SC_CHOOSE(isNear, excess, ratio) * power + SC_CHOOSE(isNear, power - 1.0, -1.0);
  return excess - ((double)exponent * 0.6931471806019545 + fraction) -
      sc_loop_remainder(exponent, fraction);
}

/* `deviance`, for a caller that knows gap = mean − k, and mean / k = x / p, better than the mean. */
SC_LOOP_KERNEL double sc_loop_deviance_by_gap(double k, double gap, double x, double p) {
  const double excess = gap / k;
  const double ratio = x / p;
  if (excess > 1e+300) {
    return gap;
  }
  if (excess <= -0.5 && ratio < 1e-300) {
    return gap - k * (sc_log(x) - sc_log(p));
  }
  return k * sc_loop_unit_deviance(excess, ratio);
}

/* Φ(−x) exp(x²/2) for x ≥ 0, until its powers overflow. Error of the fit: 9.5e-18, and 4.4e-8 for floats. */
SC_LOOP_KERNEL double sc_loop_scaled_tail_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.5 +
      (x * (0.8575109756374986 +
          x2 * (0.39414586782190353 +
              x2 * (0.04199976747717525 +
                  x2 * (0.001319132578720118 + x2 * 0.000009703620150284124)))) +
          x2 * (0.7265739271078417 +
              x2 * (0.15036907565589047 +
                  x2 * (0.008692705817894546 +
                      x2 * (0.00014116097396010656 + x2 * 3.305520497944524e-7)))));
  const double below = 1.0 +
      (x * (2.5129065120778638 +
          x2 * (2.1580679286143543 +
              x2 * (0.3980093676333041 +
                  x2 * (0.022141563132272533 +
                      x2 * (0.00035466665971709173 + x2 * 8.285711142520089e-7))))) +
          x2 * (2.958157162943535 +
              x2 * (1.0868850874819043 +
                  x2 * (0.10853573298675959 +
                      x2 * (0.0033308983884444807 + x2 * 0.000024323368634981333)))));
  return above / below;
}

/* Φ(−z) exp(z²/2) for z ≥ 0. */
SC_LOOP_KERNEL double sc_loop_normal_scaled_tail(double z) {
  return SC_CHOOSE(z > 10000000000.0, 0.3989422804014327 / z, sc_loop_scaled_tail_ratio(z));
}

/* aᵃ e⁻ᵃ / Γ(a): the greatest value of x times the gamma density. */
SC_LOOP_KERNEL double sc_loop_gamma_peak(double a) {
  return SC_CHOOSE(a < 1.0, a * sc_exp(a * sc_log(a) - a - sc_loop_log_gamma1p(a)),
      sc_sqrt(a) / 2.5066282746310007 * sc_exp(-sc_stirlingError(a)));
}

/* k log(k / mean) + mean − k for k > 0 and mean ≥ 0, within 8 ulp: nothing cancels near k = mean. */
SC_LOOP_KERNEL double sc_deviance(double k, double mean) {
  return sc_loop_deviance_by_gap(k, mean - k, mean, k);
}

SC_LOOP_KERNEL double sc_poissonMass(double k, double mean) {
  return SC_CHOOSE(k == 0.0, sc_exp(-mean),
      sc_loop_gamma_peak(k) / k * sc_exp(-sc_deviance(k, mean)));
}

SC_LOOP_KERNEL double sc_logPoissonMass(double k, double mean) {
  return SC_CHOOSE(k == 0.0, 0.0 - mean, sc_log(sc_loop_gamma_peak(k) / k) - sc_deviance(k, mean));
}

/* The logarithm to base 2 of exp(x + correction). Only in floats can a correction move its k. */
SC_LOOP_KERNEL double sc_loop_twos_in(double x) {
  return x * 1.4426950408889634;
}

/* log(1 − eˣ) for x ≤ 0, within 2 ulp: through expm1 above −log 2, and log1p below. */
SC_LOOP_KERNEL double sc_log1mexp(double x) {
  return SC_CHOOSE(x > -0.6931471805599453, sc_log(-sc_expm1(x)), sc_log1p(-sc_exp(x)));
}

/* log(1 + eˣ) for every x, within 2 ulp: max(x, 0) + log1p(exp(−|x|)). */
SC_LOOP_KERNEL double sc_log1pexp(double x) {
  return SC_CHOOSE(x > 0.0, x, 0.0) + sc_log1p(sc_exp(-sc_abs(x)));
}

/* a (a² ψ′(a) − a − ½) at x = 1 / a, for a ≥ 1. Error of the fit: 4.3e-22, and 6.4e-9 for floats. */
SC_LOOP_KERNEL double sc_loop_trigamma_ratio(double x) {
  const double x2 = x * x;
  const double above = 0.16666666666666666 +
      (x * (3.2064559983323733 +
          x2 * (178.97287607814886 +
              x2 * (2112.1277598507995 +
                  x2 * (6488.787780185695 +
                      x2 * (4019.108300334499 + x2 * -4.1806498939929283e-7))))) +
          x2 * (30.2152532274107 +
              x2 * (728.4493681318324 +
                  x2 * (4398.858202233328 + x2 * (6500.64895390859 + x2 * 1179.2626326000038)))));
  const double below = 1.0 +
      (x * (19.23873598999424 +
          x2 * (1077.685003666892 +
              x2 * (12885.55516898327 +
                  x2 * (41359.73046265789 + x2 * (30752.59485120792 + x2 * 2358.5252536392077))))) +
          x2 * (181.49151936446418 +
              x2 * (4406.851655521018 +
                  x2 * (27248.792184560003 + x2 * (43859.94565776998 + x2 * 12755.267186822011)))));
  return above / below;
}

/* a² ψ′(a) − a, which falls from 1 to ½. */
SC_LOOP_KERNEL double sc_loop_trigamma_excess(double a) {
  const double shifted = SC_CHOOSE(a < 1.0, a + 1.0, a);
  const double excess = 0.5 + sc_loop_trigamma_ratio(1.0 / shifted) / shifted;
  const double ratio = a / shifted;
  return SC_CHOOSE(a < 1.0, 1.0 / shifted + ratio * ratio * excess, excess);
}

/* ψ′(a) for a ≥ 0, within 4 ulp, from a rational function. NaN for a negative a. */
SC_LOOP_KERNEL double sc_trigamma(double a) {
  return SC_CHOOSE(a < 0.0, SC_NAN, (1.0 + sc_loop_trigamma_excess(a) / a) / a);
}

/* log(1 + x) − x for every x, within 6 ulp: the linear terms cancel exactly. */
SC_LOOP_KERNEL double sc_log1pmx(double x) {
  const sc_loop_reduce_ordinary_result reduced = sc_loop_reduce_one_plus(x);
  const double linear = (double)reduced.exponent * 0.6931471806019545 + reduced.fraction - x;
  return SC_CHOOSE(x == SC_INFINITY, -SC_INFINITY,
      sc_loop_log_or_limit(1.0 + x,
          linear + sc_loop_remainder(reduced.exponent, reduced.fraction)));
}

/*
 * exp(x + correction) within 1 ulp, for an x that needs no clamping and a small correction.
 * A caller that knows the sign of x saves the test for a subnormal result.
 */
SC_LOOP_KERNEL double sc_loop_exp_in_range(double x, double correction, bool isNegative) {
  const double shift = sc_loop_shift_for(isNegative);
  const double shifted = sc_loop_twos_in(x) + shift;
  const double k = shifted - shift;
  return sc_loop_scale(
      sc_loop_exp_near_zero(x - k * 0.6931471806019545, correction - k * -4.2009150726810846e-11),
      shifted, isNegative);
}

/* exp(factor × x²) for x ≥ 0, without rounding the square. The factor is a power of two. */
SC_LOOP_KERNEL double sc_loop_exp_of_square(double factor, double x) {
  const double high = x + 6442450944.0 - 6442450944.0;
  return sc_loop_exp_in_range(factor * high * high, factor * (x - high) * (x + high), factor < 0.0);
}

/* min(|x|, limit), or NaN for NaN. */
SC_LOOP_KERNEL double sc_loop_magnitude_up_to(double limit, double x) {
  const double magnitude = sc_abs(x);
  return SC_CHOOSE(magnitude > limit, limit, magnitude);
}

/* (Φ(z) − ½) / z at x = z², for |z| ≤ 1. Error of the fit: 2.1e-17, and 4.1e-8 for floats. */
SC_LOOP_KERNEL double sc_loop_central_series(double x) {
  const double x2 = x * x;
  return 0.39894228040143265 +
      (x * (-0.06649038006690379 +
          x2 * (-0.001187328214787545 +
              x2 * (-0.000009444639509538737 +
                  x2 * (-4.117259196539676e-8 + x2 * -9.020257392623867e-11)))) +
          x2 * (0.00997355700998138 +
              x2 * (0.00011543468312667626 +
                  x2 * (6.659311853313919e-7 + x2 * 2.226812291367124e-9))));
}

SC_LOOP_KERNEL double sc_loop_outer_above(double x) {
  const double x2 = x * x;
  return 0.5000000018513827 +
      (x * (0.7582181519340766 +
          x2 * (0.264896926823948 + x2 * (0.019021520887033645 + x2 * 0.0002876666358643638))) +
          x2 * (0.5649469498790144 +
              x2 * (0.0848714459363853 +
                  x2 * (0.002930040785548701 + x2 * 0.000014296296238946254))));
}

SC_LOOP_KERNEL double sc_loop_bell_even(double x) {
  return 0.02840744441804624 + x * (0.00007887004556172957 + x * 2.342523483845918e-8);
}

SC_LOOP_KERNEL double sc_loop_bell_odd(double x) {
  return 0.25 + x * (0.0018935277711782386 + x * 0.0000019704050463712847);
}

/*
 * exp(−a²/2) × above / below × last / BELL_UNIT, for |a| ≤ LAST_ROOT_Z, with one division. With
 * a² = 4k log 2 + w exactly, the bell is 2^k twice, times (1 − t) / (1 + t) for t = tanh(w / 4).
 */
SC_LOOP_KERNEL double sc_loop_bell_times(double a, double above, double below, double last) {
  const double shifted = 6755399441055808.0 - a * a * 0.36067376022224085;
  const double k = 6755399441055808.0 - shifted;
  const double high = a + 6442450944.0 - 6442450944.0;
  const double w =
      high * high - k * 2.772588722407818 + ((a - high) * (a + high) - k * -1.6803660290724338e-10);
  const double square = w * w;
  const double even = square * sc_loop_bell_even(square);
  const double odd = w * sc_loop_bell_odd(square);
  const double power = sc_loop_power_in(shifted);
  return (1.0 + (even - odd)) * (above * power) / ((1.0 + (even + odd)) * below) * (last * power);
}

SC_LOOP_KERNEL double sc_loop_outer_rest(double x) {
  const double x2 = x * x;
  return 0.9999999991008792 +
      (x * (1.0610067532671466 +
          x2 * (0.19840822337941608 + x2 * (0.007272847768826771 + x2 * 0.000035835497752015865))) +
          x2 * (0.575883622127185 + x2 * (0.04623784854276965 + x2 * 0.000721073434208515)));
}

/* Φ(z) for |z| ≥ 1, from the smaller tail, which is exp(−z²/2) times one rational function. */
SC_LOOP_KERNEL double sc_loop_cdf_from_tail(double z) {
  const double a = sc_at_most(sc_abs(z), sc_held(38.62));
  const double above = sc_loop_outer_above(a);
  const double tail = sc_loop_bell_times(a, above,
      sc_loop_outer_rest(a) + above * (1.798241543026042e-9 + a * 2.5066282746229227),
      2.938735877055719e-39);
  return SC_CHOOSE(z > 0.0, 1.0 - tail, tail);
}

/* Φ(z) for every z, within 8 ulp. Most arguments are within 1 of zero, and need only a polynomial. */
SC_LOOP_KERNEL double sc_normalCdf(double z) {
  const double square = z * z;
  return SC_CHOOSE(square < 1.0, 0.5 + z * sc_loop_central_series(square),
      sc_loop_cdf_from_tail(z));
}

/* log Φ(z) for every z, within 8 ulp, also where Φ(z) underflows or rounds to 1. */
SC_LOOP_KERNEL double sc_normalLogCdf(double z) {
  return SC_CHOOSE(z < 0.0, sc_log(sc_loop_normal_scaled_tail(-z)) - 0.5 * z * z,
      sc_log1p(-sc_normalCdf(-z)));
}

/*
 * log(x / y) − twos log 2 within 2 ulp, for positive x and y whose quotient is well in range.
 * That quotient is never rounded: with x brought next to y, this is 2 atanh((x − y) / (x + y)).
 */
SC_LOOP_KERNEL double sc_loop_log_of_quotient(double x, int32_t y, int32_t twos) {
  const double power = sc_power_into(x, (double)y * 0.7071067811865476);
  const double near = x * power;
  const double s = (near - (double)y) / (near + (double)y);
  const double square = s * s;
  const int32_t k = sc_exponent(power) + twos;
  return 2.0 * s + (s * square * sc_loop_log_series(square) - (double)k * -4.2009150726810846e-11) -
      (double)k * 0.6931471806019545;
}

/* √−log(2 tail), for a tail in (0, ½]. At 0 it is still finite. */
SC_LOOP_KERNEL double sc_loop_root_of_depth(double tail) {
  return sc_sqrt(-sc_loop_log_of_quotient(tail * 18446744073709552000.0, 1, 63));
}

/* What multiplies the outer fit: its sign, or all of the result at the ends and beyond them. */
SC_LOOP_KERNEL double sc_loop_outer_factor(double p, double tail) {
  const double size = SC_CHOOSE(tail > 0.0, 1.0, SC_CHOOSE(tail == 0.0, SC_INFINITY, SC_NAN));
  return SC_CHOOSE(p < 0.5, -size, size);
}

SC_LOOP_KERNEL double sc_loop_fit_from_table(bool isCentral, double x) {
  const int32_t at = sc_int32(isCentral ? 0 : 20);
  const double x2 = x * x;
  const double above = (((sc_loop_terms[at + 10] * x2 +
      (sc_loop_terms[at + 8] + x * sc_loop_terms[at + 9])) *
      x2 +
      (sc_loop_terms[at + 6] + x * sc_loop_terms[at + 7])) *
      x2 +
      (sc_loop_terms[at + 4] + x * sc_loop_terms[at + 5])) *
      x2 +
      (sc_loop_terms[at + 2] + x * sc_loop_terms[at + 3]);
  const double below = ((((sc_loop_terms[at + 18] + x * sc_loop_terms[at + 19]) * x2 +
      (sc_loop_terms[at + 16] + x * sc_loop_terms[at + 17])) *
      x2 +
      (sc_loop_terms[at + 14] + x * sc_loop_terms[at + 15])) *
      x2 +
      (sc_loop_terms[at + 12] + x * sc_loop_terms[at + 13])) *
      x2 +
      (1.0 + x * sc_loop_terms[at + 11]);
  const double quotient = above / below;
  return sc_loop_terms[at] + x * sc_loop_terms[at + 1] + quotient;
}

SC_LOOP_KERNEL double sc_loop_fit_by_choices(bool isCentral, double x) {
  const double x2 = x * x;
  const double above = (((SC_CHOOSE(isCentral, 378091817861.4227, -0.0000023603397973110723) * x2 +
      (SC_CHOOSE(isCentral, 266430464367.0134, -0.022737180636296137) +
          x * SC_CHOOSE(isCentral, 590367304391.7032, -0.000475130744315184))) *
      x2 +
      (SC_CHOOSE(isCentral, 3510305113.2351766, -1.805294329812962) +
          x * SC_CHOOSE(isCentral, 46744530827.1043, -0.35071065958794057))) *
      x2 +
      (SC_CHOOSE(isCentral, 1501766.1674661348, -1.8235623018330567) +
          x * SC_CHOOSE(isCentral, 113972903.77008423, -2.7340633522098563))) *
      x2 +
      (SC_CHOOSE(isCentral, 6.326149861729981, -0.0030953844472142657) +
          x * SC_CHOOSE(isCentral, 6730.464082969942, -1.379734105883105));
  const double below = ((((SC_CHOOSE(isCentral, 564519668920.7443, 0.00012827598665787694) +
      x * SC_CHOOSE(isCentral, 185973300169.7947, 4.900245199416865e-7)) *
      x2 +
      (SC_CHOOSE(isCentral, 143281380883.043, 0.16105645612467104) +
          x * SC_CHOOSE(isCentral, 461167445458.7501, 0.0078718150721964))) *
      x2 +
      (SC_CHOOSE(isCentral, 1171600343.3851972, 3.3612493836203226) +
          x * SC_CHOOSE(isCentral, 19269554137.79244, 1.2122681039034595))) *
      x2 +
      (SC_CHOOSE(isCentral, 353160.00025425595, 4.016499813824583) +
          x * SC_CHOOSE(isCentral, 31724845.519184113, 3.986338638364542))) *
      x2 +
      (1.0 + x * SC_CHOOSE(isCentral, 1330.038477166171, 2.0871456933725123));
  const double quotient = above / below;
  return SC_CHOOSE(isCentral, 0.7695071746854549, -0.0009141754121533337) +
      x * SC_CHOOSE(isCentral, -0.028647756292428772, 1.4142134045640449) + quotient;
}

/*
 * For the z with Φ(z) = p: z / (p − ½) at x = p (1 − p) if p is central, and otherwise |z| at
 * x = √−log(2 min(p, 1 − p)). The two fits have one form, whose steps lanes and small cores need once.
 */
SC_LOOP_KERNEL double sc_loop_inverse_ratio(bool isCentral, double x) {
  return false || SC_HAS_VECTORS == 0
      ? sc_loop_fit_from_table(isCentral, x)
      : sc_loop_fit_by_choices(isCentral, x);
}

SC_LOOP_KERNEL double sc_loop_any_inverse(double p, double product) {
  const bool isCentral = product > 0.022;
  const double tail = SC_CHOOSE(p < 0.5, p, 1.0 - p);
  const double x = SC_CHOOSE(isCentral, product, sc_loop_root_of_depth(tail));
  const double factor = SC_CHOOSE(isCentral, p - 0.5, sc_loop_outer_factor(p, tail));
  return factor * sc_loop_inverse_ratio(isCentral, x);
}

/*
 * The z with Φ(z) = p, for every p in [0, 1], within 8 ulp. For most p it is p − ½ times a rational
 * function of p (1 − p), and in the tails another of √−log(2 min(p, 1 − p)).
 */
SC_LOOP_KERNEL double sc_normalInverse(double p) {
  const double product = p * (1.0 - p);
  return sc_loop_any_inverse(p, product);
}

/* 1 − erf x for every x, within 8 ulp, as exp(−x²) times a rational function. */
SC_LOOP_KERNEL double sc_erfc(double x) {
  const double a = sc_loop_magnitude_up_to(27.31, x);
  const double tail =
      sc_loop_exp_of_square(-1.0, a) * (2.0 * sc_loop_scaled_tail_ratio(1.4142135623730951 * a));
  return SC_CHOOSE(x < 0.0, 2.0 - tail, tail);
}

/* erf r / r − 1 at x = r², for |r| ≤ 1. Error of the fit: 1.3e-19, and 1.2e-9 for floats. */
SC_LOOP_KERNEL double sc_loop_erf_series(double x) {
  const double x2 = x * x;
  return 0.1283791670955126 +
      (x * (-0.3761263890318375 +
          x2 * (-0.026866170645077857 +
              x2 * (-0.0008548326981417207 +
                  x2 * (-0.000014925595765618164 +
                      x2 * (-1.6350395214127519e-7 + x2 * -1.1374931881176336e-9))))) +
          x2 * (0.11283791670954885 +
              x2 * (0.005223977624828277 +
                  x2 * (0.00012055331132667876 +
                      x2 * (0.0000016461008377797063 +
                          x2 * (1.4660322256890884e-8 + x2 * 5.960646763882252e-11))))));
}

/* erf x for every x, within 2 ulp: a polynomial below 1, and 1 − erfc above. */
SC_LOOP_KERNEL double sc_erf(double x) {
  const double a = sc_abs(x);
  if (a < 1.0) {
    return x + x * sc_loop_erf_series(x * x);
  }
  const double tail = sc_erfc(a);
  return SC_CHOOSE(x < 0.0, tail - 1.0, 1.0 - tail);
}

/* eᵗ × scale, for a positive scale. */
SC_LOOP_KERNEL double sc_expTimes(double t, double scale) {
  const bool isFar = sc_abs(t) > 700.0;
  const double factor = sc_exp(SC_CHOOSE(isFar, t / 2.0, t));
  const double second = SC_CHOOSE(isFar, factor, 1.0);
  return factor * scale * second;
}

/* eᵗ / scale, for a positive scale. */
SC_LOOP_KERNEL double sc_expOver(double t, double scale) {
  const bool isFar = sc_abs(t) > 700.0;
  const double factor = sc_exp(SC_CHOOSE(isFar, t / 2.0, t));
  const double second = SC_CHOOSE(isFar, factor, 1.0);
  return factor / scale * second;
}

#endif
