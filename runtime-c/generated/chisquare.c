/* Generated from src/engine by `npm run runtime`; do not edit. */
/* Chisquare: nu is positive and finite. */
#include "statcoder.h"

#include "../core.h"
#include "loop_kernels.h"

typedef int sc_chisquare_status;

typedef struct {
  double *data;
  int32_t length;
} sc_chisquare_double_array;

typedef struct {
  double a;
  double logPeak;
  double logShape;
  double logScale;
} sc_prepared_density;

typedef struct {
  sc_prepared_density evaluate;
} sc_prepared_formulas_allowing_zero_scale_with_evaluate;

typedef struct {
  double a;
  double peak;
  double logFactorial;
  double reach;
} sc_gamma_shape_result;

typedef struct {
  bool isUpper;
  double exponent;
  double factor;
  double slope;
} sc_empty_tail_result;

typedef struct {
  double numerator;
  double denominator;
} sc_legendre_term_result;

typedef struct {
  sc_gamma_shape_result prepared;
  double shape;
} sc_prepared_variate_tail;

typedef struct {
  double length;
  double spread;
} sc_move_from_result;

typedef struct {
  double score;
  double decay;
  double share;
} sc_law;

typedef struct {
  double term;
  double lastTerm;
  double height;
  double mean;
} sc_add_term_result;

typedef struct {
  double value;
  double logValue;
} sc_root_from_log_result;

typedef struct {
  double logScale;
  double a;
  double reach;
  bool isPeaked;
  double spread;
  double shift;
  double stretch;
  double bend;
} sc_gamma_guide_outset;

typedef struct {
  bool isPeaked;
  sc_gamma_guide_outset outset;
  double a;
  double quadratic;
  double centre;
} sc_gamma_guide_result;

typedef struct {
  sc_gamma_guide_result guide;
  sc_gamma_shape_result shape;
  double a;
} sc_prepared_quantile;

typedef struct {
  sc_prepared_quantile solve;
} sc_prepared_formulas_allowing_zero_scale_with_solve;

typedef struct {
  sc_prepared_formulas_allowing_zero_scale_with_solve icdf;
} sc_prepared_on_probabilities;

static const double sc_saddle_limits[22] = {
  -0.3333333333333333, 0.08333333333333333, -0.014814814814814815, 0.0011574074074074073,
  0.0003527336860670194, -0.0001787551440329218, 0.00003919263178522438, -0.000002185448510679992,
  -0.00000185406221071516, 8.296711340953087e-7, -1.7665952736826078e-7, 6.707853543401498e-9,
  1.0261809784240309e-8, -4.382036018453353e-9, 9.14769958223679e-10, -2.5514193994946248e-11,
  -5.830772132550426e-11, 2.4361948020667415e-11, -5.0276692801141755e-12, 1.1004392031956135e-13,
  3.371763262400985e-13, -1.392388722418162e-13,
};

static bool sc_is_in_domain(double value) {
  return value > 0.0 && sc_is_finite(value);
}

static bool sc_are_valid(double value) {
  if (!sc_is_in_domain(value)) {
    return false;
  }
  return true;
}

SC_IN_LOOP bool sc_is_middling(double x) {
  return x > 1e-150 && x < 1e+150;
}

/* (2 atanh s − 2s) / s³ at x = s², for |s| ≤ 0.201. Error of the fit: 1.5e-19, and 2.9e-9 for floats. */
SC_IN_LOOP double sc_log_series(double x) {
  const double x2 = x * x;
  const double x4 = x2 * x2;
  return 0.666666666666666 +
      (x * 0.40000000000060115 + x2 * (0.2857142855502431 + x * 0.22222224385094408)) +
      x4 * ((0.1317083928578606 + x * 0.13861470570079196) * x2 +
          (0.18181660677710176 + x * 0.1539127869025329));
}

/*
 * log(x / y) − twos log 2 within 2 ulp, for positive x and y whose quotient is well in range.
 * That quotient is never rounded: with x brought next to y, this is 2 atanh((x − y) / (x + y)).
 */
SC_IN_LOOP double sc_log_of_quotient(double x, double y, int32_t twos) {
  const double power = sc_power_into(x, y * 0.7071067811865476);
  const double near = x * power;
  const double s = (near - y) / (near + y);
  const double square = s * s;
  const int32_t k = sc_exponent(power) + twos;
  return 2.0 * s + (s * square * sc_log_series(square) - (double)k * -4.2009150726810846e-11) -
      (double)k * 0.6931471806019545;
}

/* An exact factor that takes any positive number away from the ends of the range. */
SC_IN_LOOP double sc_lift_for(double x) {
  return (SC_HAS_VECTORS != 0 ? x < 1.0 : sc_exponent(x) < 0)
      ? 18446744073709552000.0
      : 5.421010862427522e-20;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_lift_for_in_lanes(double x) {
  return SC_CHOOSE(SC_HAS_VECTORS != 0 ? x < 1.0 : sc_exponent(x) < 0, 18446744073709552000.0,
      5.421010862427522e-20);
}
#else
#define sc_lift_for_in_lanes sc_lift_for
#endif

/* The given logarithm of x if x is positive and finite, else what every logarithm is there. */
SC_IN_LOOP double sc_log_or_limit(double x, double logarithm) {
  const double limit = x > 0.0 ? x : x == 0.0 ? -SC_INFINITY : SC_NAN;
  return x > 0.0 && (SC_HAS_VECTORS != 0 ? x < SC_INFINITY : sc_is_finite(x)) ? logarithm : limit;
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_or_limit_in_lanes(double x, double logarithm) {
  const double limit = SC_CHOOSE(x > 0.0, x, SC_CHOOSE(x == 0.0, -SC_INFINITY, SC_NAN));
  return SC_CHOOSE(x > 0.0 && (SC_HAS_VECTORS != 0 ? x < SC_INFINITY : sc_is_finite(x)), logarithm,
      limit);
}
#else
#define sc_log_or_limit_in_lanes sc_log_or_limit
#endif

SC_IN_LOOP double sc_log_of_any_quotient(double x, int32_t scale) {
  const double scaleLift = sc_lift_for((double)scale);
  const double lifted = (double)scale * scaleLift;
  const double power = sc_power_into(lifted, 0.75);
  const double lift = sc_lift_for(x);
  const int32_t twos = sc_exponent(lift) - (sc_exponent(scaleLift) + sc_exponent(power));
  return sc_log_or_limit(x, sc_log_of_quotient(x * lift, lifted * power, twos));
}

#if SC_HAS_VECTORS
SC_IN_LOOP double sc_log_of_any_quotient_in_lanes(double x, int32_t scale) {
  const double scaleLift = sc_lift_for_in_lanes((double)scale);
  const double lifted = (double)scale * scaleLift;
  const double power = sc_power_into(lifted, 0.75);
  const double lift = sc_lift_for_in_lanes(x);
  const int32_t twos = sc_exponent(lift) - (sc_exponent(scaleLift) + sc_exponent(power));
  return sc_log_or_limit_in_lanes(x, sc_log_of_quotient(x * lift, lifted * power, twos));
}
#else
#define sc_log_of_any_quotient_in_lanes sc_log_of_any_quotient
#endif

static double sc_log_over_by_is_middling(double x) {
  if (SC_HAS_VECTORS != 0 && sc_is_middling(x)) {
    return sc_log_of_quotient(x, 2.0, 0);
  }
  return sc_log_of_any_quotient(x, 2);
}

SC_INLINE double sc_density(const sc_prepared_density *prepared, double x) {
  const double z = x / 2.0;
  if (x < 0.0 || z == SC_INFINITY) {
    return 0.0;
  }
  if (prepared->a >= 8.0) {
    const double logPeakedDensityResult = prepared->logPeak -
        (z < 1e-300
            ? prepared->a * (prepared->logShape - sc_log_over_by_is_middling(x) - 1.0)
            : sc_deviance(prepared->a, z));
    return sc_expOver(logPeakedDensityResult, x > 0.0 ? x : 1.0);
  }
  return sc_expOver((prepared->a == 1.0
      ? 0.0
      : (prepared->a - 1.0) * sc_log_over_by_is_middling(x)) -
      z - prepared->logScale,
      2.0);
}

/* The gamma shape for some degrees of freedom, which stays positive where half would vanish. */
static double sc_half_of_degrees(double nu) {
  return sc_at_least(nu / 2.0, 5e-324);
}

/* log Γ(a) / ((a − 1)(a − 2)) at x = a − ½, for a in [½, 8]. Error of the fit: 8.8e-16, and 5.2e-8 for floats. */
static double sc_log_gamma_ratio(double x) {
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
static double sc_log_gamma1p(double a) {
  return a * (a - 1.0) * sc_log_gamma_ratio(a + 0.5) + 0.0;
}

/* aᵃ e⁻ᵃ / Γ(a): the greatest value of x times the gamma density. */
static double sc_gamma_peak(double a) {
  return a < 1.0
      ? a * sc_exp(a * sc_log(a) - a - sc_log_gamma1p(a))
      : sc_sqrt(a) / 2.5066282746310007 * sc_exp(-sc_stirlingError(a));
}

static sc_prepared_formulas_allowing_zero_scale_with_evaluate sc_with_degrees_pdf(double nu) {
  const double a = sc_half_of_degrees(nu);
  const double logPeak = sc_log(sc_gamma_peak(a));
  const double logShape = sc_log(a);
  const double logScale = sc_logGamma(a);
  return (sc_prepared_formulas_allowing_zero_scale_with_evaluate){
      .evaluate = {.a = a, .logPeak = logPeak, .logShape = logShape, .logScale = logScale}};
}

static sc_gamma_shape_result sc_gamma_shape(double a) {
  const bool isSmall = a < 0.5;
  return (sc_gamma_shape_result){
      .a = a, .peak = sc_gamma_peak(a), .logFactorial = isSmall ? sc_log_gamma1p(a) : 0.0,
      .reach = isSmall ? 1.5 - a : 0.5 + sc_sqrt(a)};
}

/* From the logarithm of a tail that may be close to 1, and the density over that tail. */
SC_INLINE sc_empty_tail_result sc_tail_from_log(double logTail, double rate) {
  if (logTail < -0.6931471805599453) {
    return (sc_empty_tail_result){
        .isUpper = false, .exponent = logTail, .factor = 1.0, .slope = rate};
  }
  const double change = sc_expm1(logTail);
  return (sc_empty_tail_result){
      .isUpper = true, .exponent = 0.0, .factor = sc_abs(change), .slope = rate * (1.0 + change)};
}

SC_INLINE sc_status sc_small_shape_tail(double a, double logPowerA, double logFactorial, double x,
    sc_empty_tail_result *result) {
  double term = 1.0;
  double sum = 0.0;
  for (int32_t n = 1; n <= 200; n++) {
    term *= x * (-1.0 / (double)n);
    sum += term * (a / (a + (double)n));
    if ((int32_t)sc_uint32((uint32_t)n & 3u) == 0 && sc_abs(term) <= 9.992007221626409e-17) {
      *result = sc_tail_from_log(logPowerA * sc_log(x) - logFactorial + sc_log1p(sum),
          a * sc_exp(-x) / (1.0 + sum));
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Whether `saddleTail` applies, given an h² that is small enough, and the deviance. */
static bool sc_is_near_saddle(double variance, double depth) {
  return variance * depth <= 0.125;
}

static double sc_signed_offset(double variance, double depth, bool isUpper) {
  return (isUpper ? 1.0 : -1.0) * sc_sqrt(2.0 * depth) * sc_sqrt(variance);
}

/* Passes on the coefficients of the expansion's series in w, from the highest. */
static void sc_each_saddle_term(double variance, double *sum, double w) {
  double next = 0.0;
  double afterNext = 0.0;
  for (int32_t n = 22; n >= 1; n--) {
    const double term = sc_saddle_limits[n - 1] + (double)sc_int32(n + 1) * variance * afterNext;
    *sum = *sum * w + term;
    afterNext = next;
    next = term;
  }
}

/* Φ(−x) exp(x²/2) for x ≥ 0, until its powers overflow. Error of the fit: 9.5e-18, and 4.4e-8 for floats. */
static double sc_scaled_tail_ratio(double x) {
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
static double sc_normal_scaled_tail(double z) {
  return z > 10000000000.0 ? 0.3989422804014327 / z : sc_scaled_tail_ratio(z);
}

static double sc_normal_part(double depth) {
  return sc_normal_scaled_tail(sc_sqrt(2.0 * depth));
}

/* The tail on the far side of a point from the peak, by the uniform expansion. */
SC_INLINE sc_empty_tail_result sc_saddle_tail(double variance, double peak, double depth,
    bool isUpper) {
  const double w = sc_signed_offset(variance, depth, isUpper);
  double sum = 0.0;
  sc_each_saddle_term(variance, &sum, w);
  const double factor = sc_normal_part(depth) + (isUpper ? peak : -peak) * variance * sum;
  return (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = -depth, .factor = factor, .slope = peak};
}

static sc_legendre_term_result sc_upper_ratio_at(double a, double unit, int32_t n) {
  return (sc_legendre_term_result){
      .numerator = (double)n * (sc_at_most(a, 1e+300) - (double)n) * (unit * unit),
      .denominator = 1.0 + (double)sc_int32(2 * n) * unit};
}

/* first + a₁ / (b₁ + a₂ / (b₂ + …)). The terms must be scaled so that their products stay in range. */
static sc_status sc_continued_fraction(double a, double unit, double *result) {
  double value = 1.0;
  double below = 1.0;
  double lastBelow = 0.0;
  double determinant = 1.0;
  for (int32_t n = 1; n < 200; n += 2) {
    const sc_legendre_term_result odd = sc_upper_ratio_at(a, unit, n);
    const sc_legendre_term_result even = sc_upper_ratio_at(a, unit, n + 1);
    const double advance_last_below = odd.denominator * below + odd.numerator * lastBelow;
    const double advance_below = even.denominator * advance_last_below + even.numerator * below;
    const double halfway = determinant * odd.numerator;
    const double to_value = value + halfway * even.denominator / (advance_below * below);
    const double compared_part = halfway * even.numerator;
    if (!(sc_abs(compared_part) >
        sc_abs(9.992007221626409e-17 * value * (advance_below * advance_last_below)))) {
      *result = to_value;
      return SC_OK;
    }
    value = to_value;
    below = advance_below;
    lastBelow = advance_last_below;
    determinant = compared_part;
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* The upper tail over xᵃ e⁻ˣ / Γ(a). */
static sc_status sc_upper_ratio(double a, double x, double *result) {
  const double unit = 1.0 / (x - a + 1.0);
  double continuedFractionResult = 0.0;
  SC_TRY(sc_continued_fraction(a, unit, &continuedFractionResult));
  *result = unit / continuedFractionResult;
  return SC_OK;
}

/* What the terms n and n + 1 of lowerRatio share beyond a power of x. */
static double sc_pair_weight(double a, int32_t n) {
  return 1.0 / ((a + (double)n) * (a + (double)sc_int32(n + 1)));
}

/*
 * The lower tail over xᵃ e⁻ˣ / Γ(a): Σ xⁿ / (a (a + 1) … (a + n)), two terms at a time. Where a
 * weight vanishes by overflow, the deviance is so vast that the sum is lost beside it.
 */
static sc_status sc_lower_ratio(double a, double x, double *result) {
  double lead = x;
  double sum = 1.0;
  for (int32_t n = 1; n < 200; n += 2) {
    const double share = lead * sc_pair_weight(a, n);
    const double pair = share * (a + (double)sc_int32(n + 1) + x);
    if (!(pair > 4.9960036108132046e-17 * sum)) {
      *result = sum / a;
      return SC_OK;
    }
    sum += pair;
    lead = share * (x * x);
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Both tails at any x. */
static sc_status sc_gamma_tail(const sc_gamma_shape_result *shape, double x,
    sc_empty_tail_result *result) {
  if (!(x > 0.0) || !(x < SC_INFINITY)) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0,
        .slope = 1.0};
    return SC_OK;
  }
  const bool isUpper = x - shape->a > shape->reach;
  if (shape->a < 0.5 && !isUpper) {
    return sc_small_shape_tail(shape->a, shape->a, shape->logFactorial, x, result);
  }
  const double depth = sc_deviance(shape->a, x);
  if (1.0 / shape->a <= 0.05 && sc_is_near_saddle(1.0 / shape->a, depth)) {
    *result = sc_saddle_tail(1.0 / shape->a, shape->peak, depth, x > shape->a);
    return SC_OK;
  }
  double factor = 0.0;
  if (isUpper) {
    SC_TRY(sc_upper_ratio(shape->a, x, &factor));
  } else {
    SC_TRY(sc_lower_ratio(shape->a, x, &factor));
  }
  const double exponent = -depth;
  const double tailFromRatioFactor = shape->peak * factor;
  if (tailFromRatioFactor < 1e-300) {
    *result = (sc_empty_tail_result){
        .isUpper = isUpper, .exponent = exponent + sc_log(shape->peak), .factor = factor,
        .slope = 1.0};
    return SC_OK;
  }
  *result = (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = exponent, .factor = tailFromRatioFactor,
      .slope = shape->peak};
  return SC_OK;
}

/* log Γ(1 + a) for a ≥ 0. */
static double sc_log_factorial(double a) {
  return a < 7.0 ? sc_log_gamma1p(a) : sc_logGamma(a + 1.0);
}

static sc_status sc_variate_tail(const sc_prepared_variate_tail *prepared, double x,
    sc_empty_tail_result *result) {
  const double z = x / 2.0;
  if (!(z < 1e-300) || !(x > 0.0)) {
    return sc_gamma_tail(&prepared->prepared, z, result);
  }
  const double logLower = prepared->shape > 1e+300
      ? -SC_INFINITY
      : prepared->shape * sc_log_over_by_is_middling(x) - sc_log_factorial(prepared->shape);
  *result = sc_tail_from_log(logLower, prepared->shape);
  return SC_OK;
}

SC_INLINE sc_status sc_from_tail_evaluate_for_chisquare_try_cdf(
    const sc_prepared_variate_tail *tailAt, double x, double *result) {
  sc_empty_tail_result variateTailResult = SC_ZERO;
  SC_TRY(sc_variate_tail(tailAt, x, &variateTailResult));
  const double value = variateTailResult.factor * sc_exp(variateTailResult.exponent);
  *result = !variateTailResult.isUpper ? value : 1.0 - value;
  return SC_OK;
}

SC_INLINE sc_status sc_from_tail_evaluate_for_chisquare_survival(
    const sc_prepared_variate_tail *tailAt, double x, double *result) {
  sc_empty_tail_result variateTailResult = SC_ZERO;
  SC_TRY(sc_variate_tail(tailAt, x, &variateTailResult));
  const double value = variateTailResult.factor * sc_exp(variateTailResult.exponent);
  *result = variateTailResult.isUpper ? value : 1.0 - value;
  return SC_OK;
}

/* z / d at x = √(d + ¼), where d = −log 2Φ(−z) is at most 745. Error of the fit: 8.6e-5. */
static double sc_rough_quantile_ratio(double x) {
  const double x2 = x * x;
  const double above = 1.3661993811003714 + (x * 2.5382029502192203 + x2 * 0.22577547898198327);
  const double below =
      1.0 + (x * (1.3606319424821018 + x2 * 0.15980024060313022) + x2 * 1.7903823583241645);
  return above / below;
}

static double sc_saddle_offset(double spread, double shift, double stretch, double bend,
    double logLower, double logUpper) {
  const bool isLow = logLower < logUpper;
  const double depth = -0.6931471805599453 - (isLow ? logLower : logUpper);
  const double normal =
      depth * sc_rough_quantile_ratio(sc_sqrt(depth + 0.25)) * (isLow ? -spread : spread);
  const double corrected = shift + normal * (stretch + normal * bend);
  const double capped = corrected < 2.5 ? corrected : 2.5;
  const double w = capped > -2.5 ? capped : -2.5;
  return w *
      (1.0 +
          w * (-0.16666666666666666 +
              w * (0.027777777777777776 +
                  w * (-0.003703703703703704 +
                      w * (0.00023148148148148146 + w * 0.00005878894767783657)))));
}

/* The move from u that crosses `newton` times the density there, by reversion of the series. */
SC_INLINE sc_move_from_result sc_move_from_u0(sc_law fields, double newton) {
  const double reach = newton / (1.0 + fields.share * 0.0);
  const double slope = (fields.score - 1.0 - fields.decay * 0.0) * reach;
  const double bend =
      (fields.decay * newton + slope * (1.0 + fields.share + 2.0 * fields.share * 0.0)) * reach;
  const double square = slope * slope;
  return (sc_move_from_result){
      .length = newton * (1.0 - 0.5 * slope + (square + square + bend) * 0.16666666666666666),
      .spread = newton * newton + square + sc_abs(bend)};
}

SC_INLINE sc_add_term_result sc_add_term(sc_law fields, double u, double lastTerm, double term_part,
    double height, double mean, int32_t n) {
  const double rise = fields.score - 1.0 - (double)sc_int32(n - 1) * (1.0 + fields.share);
  const double fall = fields.decay + (double)sc_int32(n - 2) * fields.share;
  const double term = (rise * u * lastTerm - fall * (u * u) * term_part) * (1.0 / (double)n);
  return (sc_add_term_result){
      .term = term, .lastTerm = lastTerm, .height = height + term,
      .mean = mean + term * (1.0 / (double)sc_int32(n + 1))};
}

/* The move from u that crosses `newton` times the density there, by reversion of the series. */
SC_INLINE sc_move_from_result sc_move_from(sc_law fields, double u, double newton) {
  const double reach = newton / ((1.0 + u) * (1.0 + fields.share * u));
  const double slope = (fields.score - 1.0 - fields.decay * u) * reach;
  const double bend =
      (fields.decay * newton + slope * (1.0 + fields.share + 2.0 * fields.share * u)) * reach;
  const double square = slope * slope;
  return (sc_move_from_result){
      .length = newton * (1.0 - 0.5 * slope + (square + square + bend) * 0.16666666666666666),
      .spread = newton * newton + square + sc_abs(bend)};
}

/* The u that Newton's step `newton` approximates, to rounding, or NaN if it is too far away. */
SC_APART double sc_shortMove(double score, double decay, double share, double newton) {
  const sc_law law = {.score = score, .decay = decay, .share = share};
  const sc_move_from_result move = sc_move_from_u0(law, newton);
  if (!(move.spread < 0.0256)) {
    return SC_NAN;
  }
  const double size = sc_sqrt(move.spread);
  double term = 1.0;
  double lastTerm = 0.0;
  double height = 0.0;
  double mean = 0.0;
  for (int32_t n = 1; n <= 50; n++) {
    const sc_add_term_result to = sc_add_term(law, move.length, term, lastTerm, height, mean, n);
    term = to.term;
    lastTerm = to.lastTerm;
    height = to.height;
    mean = to.mean;
    if ((int32_t)sc_uint32((uint32_t)n & 1u) == 0 &&
        !(sc_abs((sc_abs(to.term) + sc_abs(to.lastTerm) * size) * (size * move.length)) >
            2.220446049250313e-16)) {
      break;
    }
  }
  const sc_move_from_result fields =
      sc_move_from(law, move.length, (newton - move.length - move.length * mean) / (1.0 + height));
  return fields.spread < 1e-8 ? move.length + fields.length : SC_NAN;
}

/* A step in s that takes the logarithm of the tail to be exponential in s, as it is far out. */
static double sc_longStep(double miss, double rate, double score) {
  const double newton = -miss / rate;
  const double growth = (score - rate) * newton;
  const double bounded = growth > -1.0 ? growth : 0.0;
  return newton * (6.0 / (2.0 + bounded + 4.0 * sc_sqrt(1.0 + bounded)));
}

/* Products and quotients of three such numbers stay in range. */
static bool sc_is_moderate(double x) {
  return x > 1e-90 && x < 1e+90;
}

SC_INLINE sc_status sc_search(const sc_gamma_shape_result *shape, double a, bool isUpper,
    double target, double guess, double *result) {
  double low = 5e-324;
  double high = 1.7976931348623157e+308;
  double v = sc_at_least(sc_at_most(guess, 1.7976931348623157e+308), 5e-324);
  for (int32_t count = 0; count < 200; count++) {
    sc_empty_tail_result gammaTailResult = SC_ZERO;
    SC_TRY(sc_gamma_tail(shape, v, &gammaTailResult));
    const double score = a - v;
    const bool isLifted = target <= 1e-300 && gammaTailResult.isUpper == isUpper;
    const double scale = sc_exp(gammaTailResult.exponent + (isLifted ? 415.88830833596717 : 0.0));
    const double value = gammaTailResult.factor * scale;
    const double excess = (gammaTailResult.isUpper == isUpper ? value : 1.0 - value) -
        (isLifted ? target * 4.149515568880993e+180 : target);
    const double newton = (isUpper ? excess : -excess) / (gammaTailResult.slope * scale);
    const double move = sc_shortMove(score, v, 0.0, newton);
    if (!sc_is_nan(move)) {
      *result = v + v * move;
      return SC_OK;
    }
    const bool isDirect = gammaTailResult.isUpper == isUpper;
    const double factor = isDirect ? gammaTailResult.factor : 1.0 - gammaTailResult.factor * scale;
    const double slope = isDirect ? gammaTailResult.slope : gammaTailResult.slope * scale;
    const bool isVast = factor > target * 1e+300;
    const double rate = (isUpper ? -slope : slope) / factor;
    const double miss = (isDirect ? gammaTailResult.exponent : 0.0) +
        (isVast ? 415.88830833596717 : 0.0) +
        sc_log(factor * (isVast ? 2.409919865102884e-181 : 1.0) / target);
    const double next = v * sc_exp(sc_longStep(miss, rate, score));
    if (count < 4 && sc_is_moderate(next)) {
      v = next;
      continue;
    }
    if (sc_abs(miss) < 4.440892098500626e-16) {
      *result = v;
      return SC_OK;
    }
    if (sc_abs(miss / rate) < 1.1102230246251565e-16) {
      *result = v;
      return SC_OK;
    }
    if ((miss > 0.0) == isUpper) {
      low = v;
    } else {
      high = v;
    }
    const bool isUseful =
        next > low && next < high && (count < 12 || (int32_t)sc_uint32((uint32_t)count & 1u) == 0);
    const double middle =
        high < 2.0 * low ? low + 0.5 * (high - low) : sc_sqrt(low) * sc_sqrt(high);
    if (!isUseful && (!(middle > low) || !(middle < high))) {
      *result = v;
      return SC_OK;
    }
    v = isUseful ? next : middle;
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* The v whose two tails are `lower` and `upper`; the smaller is taken to be exact. */
SC_INLINE sc_status sc_invert_tail(const sc_gamma_guide_result *guide,
    const sc_gamma_shape_result *shape, double a, double lower, double upper,
    sc_root_from_log_result *result) {
  if (!(lower > 0.0) || !(upper > 0.0)) {
    const double logValue = lower == 0.0 ? -SC_INFINITY : upper == 0.0 ? SC_INFINITY : SC_NAN;
    *result = (sc_root_from_log_result){.value = sc_exp(logValue), .logValue = logValue};
    return SC_OK;
  }
  const bool isUpper = upper < lower;
  const double target = isUpper ? upper : lower;
  const double logTarget = sc_log(target);
  const double logOther = guide->isPeaked ? 0.0 : sc_log1p(-target);
  const double logLower = isUpper ? logOther : logTarget;
  const double logUpper = isUpper ? logTarget : logOther;
  const double logPower = (logLower + guide->outset.logScale) / guide->outset.a;
  const bool isLow = logPower < guide->outset.reach;
  const double exactLog = logPower < -40.0 ? logPower : SC_NAN;
  const int32_t region = sc_int32(isLow ? 1 : 0);
  const double exponent = isLow
      ? logPower
      : guide->outset.isPeaked
      ? sc_saddle_offset(guide->outset.spread, guide->outset.shift, guide->outset.stretch,
          guide->outset.bend, logLower, logUpper)
      : 0.0;
  if (!sc_is_nan(exactLog)) {
    *result = (sc_root_from_log_result){.value = sc_exp(exactLog), .logValue = exactLog};
    return SC_OK;
  }
  const double power = sc_exp(exponent);
  const double share = power / (guide->a + 1.0);
  double value = 0.0;
  SC_TRY(sc_search(shape, a, isUpper, target,
      power * (region > 0 ? 1.0 + share * (1.0 + share * guide->quadratic) : guide->centre),
      &value));
  *result = (sc_root_from_log_result){
      .value = value, .logValue = value > 1e-300 && value < 1e+300 ? 0.0 : sc_log(value)};
  return SC_OK;
}

static sc_status sc_on_probabilities(const sc_prepared_on_probabilities *prepared, double p,
    double *result) {
  const bool isProbability = p >= 0.0 && p <= 1.0;
  const double lower = isProbability ? p : 0.5;
  sc_root_from_log_result gammaQuantileResult = SC_ZERO;
  SC_TRY(sc_invert_tail(&prepared->icdf.solve.guide, &prepared->icdf.solve.shape,
      prepared->icdf.solve.a, lower, 1.0 - lower, &gammaQuantileResult));
  const double quantile = gammaQuantileResult.value < 1e-300
      ? sc_expTimes(gammaQuantileResult.logValue, 2.0)
      : gammaQuantileResult.value * 2.0;
  *result = isProbability ? quantile : SC_NAN;
  return SC_OK;
}

/* The lower tail starts as xᵃ / Γ(1 + a), and that series can be inverted. */
SC_INLINE sc_gamma_guide_result sc_gamma_guide(double a) {
  const double logScale = sc_log_factorial(a);
  const double variance = 1.0 / a;
  const double spread = sc_sqrt(variance);
  const double shift = variance * (-0.3333333333333333 + variance * -0.017283950617283952);
  const double stretch = 1.0 + variance * 0.027777777777777776;
  const double bend = variance * 0.0006172839506172825;
  const bool isPeaked = 1.0 / a <= 2.5;
  const double reach = sc_log((isPeaked ? 0.1 : 0.6) * (a + 1.0));
  const double centre = isPeaked ? a : a + 1.0;
  const double quadratic = 1.5 - 0.5 / (a + 2.0);
  return (sc_gamma_guide_result){
      .isPeaked = isPeaked,
      .outset = {
          .logScale = logScale, .a = a, .reach = reach, .isPeaked = isPeaked, .spread = spread,
          .shift = shift, .stretch = stretch, .bend = bend},
      .a = a, .quadratic = quadratic, .centre = centre};
}

static sc_prepared_on_probabilities sc_prepare(double nu) {
  const double a = sc_half_of_degrees(nu);
  const sc_gamma_shape_result shape = sc_gamma_shape(a);
  const sc_gamma_guide_result guide = sc_gamma_guide(a);
  return (sc_prepared_on_probabilities){
      .icdf = {.solve = {.guide = guide, .shape = shape, .a = a}}};
}

static double sc_with_degrees_mean(double nu) {
  const double a = sc_half_of_degrees(nu);
  return a * 2.0;
}

static double sc_with_degrees_variance(double nu) {
  const double a = sc_half_of_degrees(nu);
  return a * 2.0 * 2.0;
}

SC_IN_LOOP double sc_log_over_for_chisquare_pdf_array(double x) {
  return sc_log_of_any_quotient_in_lanes(x, 2);
}

SC_INLINE double sc_density_for_chisquare_pdf_array(const sc_prepared_density *prepared, double x) {
  const double z = x / 2.0;
  if (x < 0.0 || z == SC_INFINITY) {
    return 0.0;
  }
  if (prepared->a >= 8.0) {
    const double logPeakedDensityResult = prepared->logPeak -
        SC_CHOOSE(z < 1e-300,
            prepared->a * (prepared->logShape - sc_log_over_for_chisquare_pdf_array(x) - 1.0),
            sc_deviance(prepared->a, z));
    return sc_expOver(logPeakedDensityResult, SC_CHOOSE(x > 0.0, x, 1.0));
  }
  return sc_expOver(SC_CHOOSE(prepared->a == 1.0, 0.0,
      (prepared->a - 1.0) * sc_log_over_for_chisquare_pdf_array(x)) -
      z - prepared->logScale,
      2.0);
}

static sc_chisquare_status sc_chisquare_try_cdf(double x, double nu, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(nu)) {
    const double shape = sc_half_of_degrees(nu);
    const sc_gamma_shape_result prepared = sc_gamma_shape(shape);
    return sc_from_tail_evaluate_for_chisquare_try_cdf(
        SC_TEMPORARY(sc_prepared_variate_tail, {.prepared = prepared, .shape = shape}), x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_chisquare_status sc_chisquare_try_survival(double x, double nu, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(nu)) {
    const double shape = sc_half_of_degrees(nu);
    const sc_gamma_shape_result prepared = sc_gamma_shape(shape);
    return sc_from_tail_evaluate_for_chisquare_survival(
        SC_TEMPORARY(sc_prepared_variate_tail, {.prepared = prepared, .shape = shape}), x, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

static sc_chisquare_status sc_chisquare_try_icdf(double probability, double nu, double *result) {
  SC_FAIL_IF(result == NULL, SC_NULL_POINTER);
  if (sc_are_valid(nu)) {
    return sc_on_probabilities(SC_TEMPORARY(sc_prepared_on_probabilities, sc_prepare(nu)),
        probability, result);
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

SC_VECTORISED sc_chisquare_status sc_chisquare_try_pdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double nu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(nu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_formulas_allowing_zero_scale_with_evaluate evaluate = sc_with_degrees_pdf(nu);
    SC_FAIL_IF(0 < (int32_t)x_length && (int32_t)x_length > (int32_t)results_length,
        SC_INDEX_OUT_OF_RANGE);
    SC_INTERLEAVED
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      SC_INTERLEAVE(i);
      results[i] = sc_density_for_chisquare_pdf_array(&evaluate.evaluate, x[i]);
    }
  }
  return SC_OK;
}

static sc_chisquare_status sc_chisquare_try_cdf_array(const double *x, size_t x_length,
    double *results, size_t results_length, double nu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(nu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double shape = sc_half_of_degrees(nu);
    const sc_gamma_shape_result prepared = sc_gamma_shape(shape);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double formulasAllowingZeroScaleResult = 0.0;
      SC_TRY(sc_from_tail_evaluate_for_chisquare_try_cdf(
          SC_TEMPORARY(sc_prepared_variate_tail, {.prepared = prepared, .shape = shape}), x[i],
          &formulasAllowingZeroScaleResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = formulasAllowingZeroScaleResult;
    }
  }
  return SC_OK;
}

static sc_chisquare_status sc_chisquare_try_survival_array(const double *x, size_t x_length,
    double *results, size_t results_length, double nu) {
  SC_FAIL_IF(x_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(x == NULL && x_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(nu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const double shape = sc_half_of_degrees(nu);
    const sc_gamma_shape_result prepared = sc_gamma_shape(shape);
    for (int32_t i = 0; i < (int32_t)x_length; i++) {
      double formulasAllowingZeroScaleResult = 0.0;
      SC_TRY(sc_from_tail_evaluate_for_chisquare_survival(
          SC_TEMPORARY(sc_prepared_variate_tail, {.prepared = prepared, .shape = shape}), x[i],
          &formulasAllowingZeroScaleResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = formulasAllowingZeroScaleResult;
    }
  }
  return SC_OK;
}

static sc_chisquare_status sc_chisquare_try_icdf_array(const double *probability,
    size_t probability_length, double *results, size_t results_length, double nu) {
  SC_FAIL_IF(probability_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(probability == NULL && probability_length > 0u, SC_NULL_POINTER);
  SC_FAIL_IF(results_length > (size_t)SC_MAX_LENGTH, SC_INVALID_ARGUMENT);
  SC_FAIL_IF(results == NULL && results_length > 0u, SC_NULL_POINTER);
  if (!sc_are_valid(nu)) {
    for (int32_t i = 0; i < (int32_t)results_length; i++) {
      results[i] = SC_NAN;
    }
  } else {
    const sc_prepared_on_probabilities evaluate = sc_prepare(nu);
    for (int32_t i = 0; i < (int32_t)probability_length; i++) {
      double onProbabilitiesResult = 0.0;
      SC_TRY(sc_on_probabilities(&evaluate, probability[i], &onProbabilitiesResult));
      SC_FAIL_IF(i >= (int32_t)results_length, SC_INDEX_OUT_OF_RANGE);
      results[i] = onProbabilitiesResult;
    }
  }
  return SC_OK;
}

double sc_chisquare_pdf(double x, double nu) {
  return sc_are_valid(nu)
      ? sc_density(SC_TEMPORARY(sc_prepared_density, sc_with_degrees_pdf(nu).evaluate), x)
      : SC_NAN;
}

double sc_chisquare_cdf(double x, double nu) {
  double result = SC_NAN;
  const sc_status status = sc_chisquare_try_cdf(x, nu, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_chisquare_survival(double x, double nu) {
  double result = SC_NAN;
  const sc_status status = sc_chisquare_try_survival(x, nu, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_chisquare_icdf(double probability, double nu) {
  double result = SC_NAN;
  const sc_status status = sc_chisquare_try_icdf(probability, nu, &result);
  return status == SC_OK ? result : SC_NAN;
}

double sc_chisquare_mean(double nu) {
  return sc_are_valid(nu) ? sc_with_degrees_mean(nu) : SC_NAN;
}

double sc_chisquare_variance(double nu) {
  return sc_are_valid(nu) ? sc_with_degrees_variance(nu) : SC_NAN;
}

sc_status sc_chisquare_pdf_array(const double *x, size_t count, double nu, double *results) {
  return sc_chisquare_try_pdf_array(x, count, results, count, nu);
}

sc_status sc_chisquare_cdf_array(const double *x, size_t count, double nu, double *results) {
  return sc_chisquare_try_cdf_array(x, count, results, count, nu);
}

sc_status sc_chisquare_survival_array(const double *x, size_t count, double nu, double *results) {
  return sc_chisquare_try_survival_array(x, count, results, count, nu);
}

sc_status sc_chisquare_icdf_array(const double *probability, size_t count, double nu,
    double *results) {
  return sc_chisquare_try_icdf_array(probability, count, results, count, nu);
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc_chisquare)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_pdf)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_cdf)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_survival)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_icdf)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_mean)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_variance)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_pdf_array)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_cdf_array)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_survival_array)
SC_MEND_EXPORTED(sc_chisquare, sc_chisquare_icdf_array)
SC_MEND(sc_chisquare, sc_is_in_domain)
SC_MEND(sc_chisquare, sc_are_valid)
SC_MEND(sc_chisquare, sc_is_middling)
SC_MEND(sc_chisquare, sc_log_series)
SC_MEND(sc_chisquare, sc_log_of_quotient)
SC_MEND(sc_chisquare, sc_lift_for)
SC_MEND(sc_chisquare, sc_lift_for_in_lanes)
SC_MEND(sc_chisquare, sc_log_or_limit)
SC_MEND(sc_chisquare, sc_log_or_limit_in_lanes)
SC_MEND(sc_chisquare, sc_log_of_any_quotient)
SC_MEND(sc_chisquare, sc_log_of_any_quotient_in_lanes)
SC_MEND(sc_chisquare, sc_log_over_by_is_middling)
SC_MEND(sc_chisquare, sc_density)
SC_MEND(sc_chisquare, sc_half_of_degrees)
SC_MEND(sc_chisquare, sc_log_gamma_ratio)
SC_MEND(sc_chisquare, sc_log_gamma1p)
SC_MEND(sc_chisquare, sc_gamma_peak)
SC_MEND(sc_chisquare, sc_with_degrees_pdf)
SC_MEND(sc_chisquare, sc_gamma_shape)
SC_MEND(sc_chisquare, sc_tail_from_log)
SC_MEND(sc_chisquare, sc_small_shape_tail)
SC_MEND(sc_chisquare, sc_is_near_saddle)
SC_MEND(sc_chisquare, sc_signed_offset)
SC_MEND(sc_chisquare, sc_each_saddle_term)
SC_MEND(sc_chisquare, sc_scaled_tail_ratio)
SC_MEND(sc_chisquare, sc_normal_scaled_tail)
SC_MEND(sc_chisquare, sc_normal_part)
SC_MEND(sc_chisquare, sc_saddle_tail)
SC_MEND(sc_chisquare, sc_upper_ratio_at)
SC_MEND(sc_chisquare, sc_continued_fraction)
SC_MEND(sc_chisquare, sc_upper_ratio)
SC_MEND(sc_chisquare, sc_pair_weight)
SC_MEND(sc_chisquare, sc_lower_ratio)
SC_MEND(sc_chisquare, sc_gamma_tail)
SC_MEND(sc_chisquare, sc_log_factorial)
SC_MEND(sc_chisquare, sc_variate_tail)
SC_MEND(sc_chisquare, sc_from_tail_evaluate_for_chisquare_try_cdf)
SC_MEND(sc_chisquare, sc_from_tail_evaluate_for_chisquare_survival)
SC_MEND(sc_chisquare, sc_rough_quantile_ratio)
SC_MEND(sc_chisquare, sc_saddle_offset)
SC_MEND(sc_chisquare, sc_move_from_u0)
SC_MEND(sc_chisquare, sc_add_term)
SC_MEND(sc_chisquare, sc_move_from)
SC_MEND(sc_chisquare, sc_shortMove)
SC_MEND(sc_chisquare, sc_longStep)
SC_MEND(sc_chisquare, sc_is_moderate)
SC_MEND(sc_chisquare, sc_search)
SC_MEND(sc_chisquare, sc_invert_tail)
SC_MEND(sc_chisquare, sc_on_probabilities)
SC_MEND(sc_chisquare, sc_gamma_guide)
SC_MEND(sc_chisquare, sc_prepare)
SC_MEND(sc_chisquare, sc_with_degrees_mean)
SC_MEND(sc_chisquare, sc_with_degrees_variance)
SC_MEND(sc_chisquare, sc_log_over_for_chisquare_pdf_array)
SC_MEND(sc_chisquare, sc_density_for_chisquare_pdf_array)
SC_MEND(sc_chisquare, sc_chisquare_try_cdf)
SC_MEND(sc_chisquare, sc_chisquare_try_survival)
SC_MEND(sc_chisquare, sc_chisquare_try_icdf)
SC_MEND(sc_chisquare, sc_chisquare_try_pdf_array)
SC_MEND(sc_chisquare, sc_chisquare_try_cdf_array)
SC_MEND(sc_chisquare, sc_chisquare_try_survival_array)
SC_MEND(sc_chisquare, sc_chisquare_try_icdf_array)
SC_MEND_END
#endif

