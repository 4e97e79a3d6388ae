/* Generated from src/engine by `npm run runtime`; do not edit. */
#include "statcoder.h"

#include "../core.h"

typedef struct {
  double high;
  double low;
} sc_exact_sum_result;

typedef struct {
  int32_t quadrant;
  double high;
  double low;
} sc_reduce_huge_result;

typedef struct {
  int32_t exponent;
  double fraction;
} sc_reduce_ordinary_result;

typedef struct {
  double base;
  double rest;
} sc_small_power_law_result;

typedef struct {
  double a;
  double b;
  double p;
  double q;
  double peak;
  sc_exact_sum_result total;
  double unit;
  sc_small_power_law_result nearZero;
  sc_small_power_law_result nearOne;
} sc_beta_shape_result;

typedef struct {
  bool isUpper;
  double exponent;
  double factor;
  double slope;
} sc_empty_tail_result;

typedef struct {
  double square;
  double start;
  double stride;
} sc_fraction_weights_result;

typedef struct {
  double numerator;
  double denominator;
} sc_fraction_term_result;

typedef struct {
  double a;
  double b;
  double unit;
  double square;
  double start;
  double stride;
} sc_terms_parts;

typedef struct {
  double value;
  double below;
  double lastBelow;
  double determinant;
} sc_advance_result;

typedef struct {
  double peak;
  double depth;
} sc_beta_term_result;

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
  double a;
  double peak;
  double logFactorial;
  double reach;
} sc_gamma_shape_result;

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
  double offset;
  double ratio;
  double rate;
} sc_compare_result;

typedef struct {
  double value;
  double logValue;
} sc_root_from_log_result;

typedef struct {
  double rest;
  double a;
  double logBase;
  double logRate;
} sc_near_end_result;

typedef struct {
  double spread;
  double shift;
  double stretch;
  double bend;
  double d1;
  double d2;
  double d3;
  double d4;
  double d5;
} sc_prepared_saddle_offset;

typedef struct {
  sc_near_end_result zero;
  sc_near_end_result one;
  double reach;
  double logMedianTail;
  bool isPeaked;
  sc_prepared_saddle_offset offset;
} sc_beta_guide_outset_parts;

typedef struct {
  bool isPeaked;
  sc_beta_guide_outset_parts outset;
  double a;
  double b;
  double centre;
} sc_beta_guide_result;

typedef struct {
  sc_beta_guide_result guide;
  sc_beta_shape_result shape;
} sc_prepared_beta_odds_quantile;

typedef struct {
  double exactLog;
  int32_t region;
  double exponent;
} sc_outset_result;

static const int32_t sc_two_over_pi_digits[50] = {
  10680707, 7228996, 1387004, 2578385, 16069853, 12639074, 9804092, 4427841, 16666979, 11263675,
  12935607, 2387514, 4345298, 14681673, 3074569, 13734428, 16653803, 1880361, 10960616, 8533493,
  3062596, 8710556, 7349940, 6258241, 3772886, 3769171, 3798172, 8675211, 12450088, 3874808,
  9961438, 366607, 15675153, 9132554, 7151469, 3571407, 2607881, 12013382, 4155038, 6285869,
  7677882, 13102053, 15825725, 473591, 9065106, 15363067, 6271263, 9264392, 5636912, 4652155,
};

static const double sc_saddle_polynomials[143] = {
  -0.3333333333333333, 0.08333333333333333, -0.08333333333333333, -0.014814814814814815,
  -0.007407407407407408, 0.0011574074074074073, -0.0023148148148148147, 0.0011574074074074073,
  0.0003527336860670194, -0.0001763668430335097, -0.0001763668430335097, -0.0001787551440329218,
  0.0005362654320987655, 0.000019290123456790123, 0.0001787551440329218, 0.00003919263178522438,
  -0.00005878894767783657, 5.028385556474061e-91, 0.00001959631589261219, -0.000002185448510679992,
  0.000008741794042719968, -0.0000064989344503233396, 0.0000021280374289633547,
  -0.000002185448510679992, -0.00000185406221071516, 0.0000046351555267879, -2.8701674792209774e-7,
  3.2000717871774115e-7, 9.2703110535758e-7, 8.296711340953087e-7, -0.000004148355670476543,
  0.000004128120036118395, 4.047126871629615e-8, -2.0235634358148075e-8, -8.296711340953087e-7,
  -1.7665952736826078e-7, 6.183083457889128e-7, -3.466871322381153e-7, -3.3159612492031333e-9,
  -3.3159612492031333e-9, -8.832976368413039e-8, 6.707853543401498e-9, -4.024712126040899e-8,
  6.66560692701234e-8, -3.227186922533274e-8, 2.072882626384141e-9, -6.285387379509914e-9,
  6.707853543401498e-9, 1.0261809784240309e-8, -4.6178144029081385e-8, 4.3668615532660644e-8,
  -1.3666121474890463e-9, 3.196796215718403e-91, -1.2547642482103691e-9, -5.130904892120154e-9,
  -4.382036018453353e-9, 3.067425212917347e-8, -6.13055051971713e-8, 3.0502255884470866e-8,
  1.2029438797897155e-10, -3.429626562767029e-11, 4.2999061175650634e-11, 4.382036018453353e-9,
  9.14769958223679e-10, -5.031234770230235e-9, 7.2648956221081404e-9, -2.153764786355969e-9,
  -7.281836167770802e-12, 9.675092836437443e-12, 2.6632021840645688e-11, 4.573849791118395e-10,
  -2.5514193994946248e-11, 2.0411355195956999e-10, -5.34628524445888e-10, 5.299503266539554e-10,
  -1.758554444673447e-10, 6.2076674852736475e-12, -3.1038337426368238e-12, 2.4344644546963072e-11,
  -2.5514193994946248e-11, -5.830772132550426e-11, 3.790001886157776e-10, -7.167936245373668e-10,
  3.659689271685025e-10, -6.303469358306745e-12, 6.276963792136694e-13, 6.276963792136694e-13,
  6.02644601571818e-12, 2.915386066275213e-11, 2.4361948020667415e-11, -2.1925753218600676e-10,
  6.576475269796136e-10, -7.301080231495829e-10, 2.180553753569771e-10, 4.797310269239866e-13,
  -4.7651380631581164e-14, 7.653062337026268e-14, -1.2506957840659926e-13, -2.4361948020667415e-11,
  -5.0276692801141755e-12, 3.7707519600856314e-11, -9.013953153632563e-11, 7.380171942592974e-11,
  -1.3563961500736799e-11, -3.7847598599029216e-14, 2.2496179607215306e-92, -4.71367180885786e-14,
  -1.79257752864765e-13, -2.5138346400570878e-12, 1.1004392031956135e-13, -1.1004392031956134e-12,
  3.9583878603981006e-12, -6.250150560472242e-12, 4.254269863241548e-12, -9.970934501899536e-13,
  2.1628678798562417e-14, -7.103146270234453e-15, 7.262766264163983e-15, -1.0685064921345358e-13,
  1.1004392031956135e-13, 3.371763262400985e-13, -2.8659987730408375e-12, 8.197724330101926e-12,
  -8.925322826310025e-12, 2.875633274574814e-12, -3.243729221316144e-14, 1.1773862424916155e-15,
  -1.5701354831874214e-15, -4.317657208866459e-15, -3.1547831390244026e-14, -1.6858816312004926e-13,
  -1.392388722418162e-13, 1.5316275946599783e-12, -6.126073696416423e-12, 1.0717899704831926e-11,
  -7.64916097781471e-12, 1.5234239240072579e-12, 2.150238777186459e-15, -1.2023850666115096e-16,
  6.011925333057548e-17, -2.4335101537504766e-16, 4.366822234903228e-16, 1.392388722418162e-13,
};

static const double sc_terms_of_double[40] = {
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

static const double sc_saddle_limits[22] = {
  -0.3333333333333333, 0.08333333333333333, -0.014814814814814815, 0.0011574074074074073,
  0.0003527336860670194, -0.0001787551440329218, 0.00003919263178522438, -0.000002185448510679992,
  -0.00000185406221071516, 8.296711340953087e-7, -1.7665952736826078e-7, 6.707853543401498e-9,
  1.0261809784240309e-8, -4.382036018453353e-9, 9.14769958223679e-10, -2.5514193994946248e-11,
  -5.830772132550426e-11, 2.4361948020667415e-11, -5.0276692801141755e-12, 1.1004392031956135e-13,
  3.371763262400985e-13, -1.392388722418162e-13,
};

/* Each of the four digits of `scaled`, times the digit of 2/π that puts it in this column. */
static sc_status sc_column_sum(double scaled, double column, double *result) {
  double rest = scaled;
  double sum = 0.0;
  for (int32_t position = 1; position <= 4 && (double)position <= column; position++) {
    const double digit = sc_floor(rest);
    SC_FAIL_IF(!(column - (double)position >= 0.0) ||
        !(column - (double)position < (double)sc_int32(SC_LENGTH(sc_two_over_pi_digits))),
        SC_INDEX_OUT_OF_RANGE);
    sum += digit * (double)sc_two_over_pi_digits[(int32_t)sc_double(column - (double)position)];
    rest = (rest - digit) * 16777216.0;
  }
  *result = sum;
  return SC_OK;
}

/* The nearest whole number, ties to even, for |x| < WHOLE_SHIFT / 3. Unlike Math.round it vectorises. */
static double sc_nearest_whole(double x) {
  return x + 6755399441055744.0 - 6755399441055744.0;
}

/* a + b and its rounding error (Knuth). */
static sc_exact_sum_result sc_exact_sum(double a, double b) {
  const double high = a + b;
  const double fromB = high - a;
  return (sc_exact_sum_result){.high = high, .low = a - (high - fromB) + (b - fromB)};
}

/* Veltkamp's splitting: given x × (2ⁿ + 1), it rounds off the last n bits of x. */
static double sc_shorten(double x, double spread) {
  return spread - (spread - x);
}

/* x rounded to half its bits, so that the product of two is exact. Needs |x| < HUGE. */
static double sc_leading_half(double x) {
  return sc_shorten(x, x * 134217729.0);
}

/* a × b and its rounding error (Dekker), barring overflow and underflow. */
static sc_exact_sum_result sc_exact_product(double a, double b) {
  const double high = a * b;
  const double aHigh = sc_leading_half(a);
  const double bHigh = sc_leading_half(b);
  const double aLow = a - aHigh;
  const double bLow = b - bHigh;
  return (sc_exact_sum_result){
      .high = high, .low = aHigh * bHigh - high + aHigh * bLow + aLow * bHigh + aLow * bLow};
}

/* Payne and Hanek's method: long multiplication by 2/π, without the columns of whole turns. */
static sc_status sc_reduce_huge(double x, sc_reduce_huge_result *result) {
  const double place = sc_floor((double)sc_exponent(x) / 24.0);
  const double scaled = x * sc_power_of_two(-24.0 * place);
  double carry = 0.0;
  double high = 0.0;
  double low = 0.0;
  for (int32_t column = 8; column > 0; column--) {
    double columnSumResult = 0.0;
    SC_TRY(sc_column_sum(scaled, place + (double)column, &columnSumResult));
    const double sum = columnSumResult + carry;
    carry = sc_nearest_whole(sum / 16777216.0);
    const sc_exact_sum_result fraction = sc_exact_sum(sum - carry * 16777216.0, high);
    high = fraction.high / 16777216.0;
    low = (fraction.low + low) / 16777216.0;
  }
  const sc_exact_sum_result angle = sc_exact_product(high, 1.5707963267948966);
  double columnSumResult = 0.0;
  SC_TRY(sc_column_sum(scaled, place, &columnSumResult));
  *result = (sc_reduce_huge_result){
      .quadrant = (int32_t)sc_uint32(sc_to_uint32(columnSumResult + carry) & 3u),
      .high = angle.high,
      .low = angle.low + (high * 6.123233995736766e-17 + low * 1.5707963267948966)};
  return SC_OK;
}

/* Takes x ≥ 0. The angle is NaN if x is infinite or NaN. */
static sc_status sc_reduce_angle(double x, sc_reduce_huge_result *result) {
  if (x > 1000000.0 && x < SC_INFINITY) {
    return sc_reduce_huge(x, result);
  } else {
    const double turns = sc_nearest_whole(x * 0.6366197723675814);
    const sc_exact_sum_result first =
        sc_exact_sum(x - turns * 1.5707963267341256, -turns * 6.077100506303966e-11);
    const sc_exact_sum_result second = sc_exact_sum(first.high, -turns * 2.0222662487111665e-21);
    const double low = first.low + second.low - turns * 8.4784276603689e-32;
    *result = (sc_reduce_huge_result){
        .quadrant = (int32_t)sc_uint32(sc_to_uint32(turns) & 3u), .high = second.high, .low = low};
    return SC_OK;
  }
}

/* (sin r − r) / r³ at x = r², for |r| ≤ π/4. Error of the fit: 1.9e-21, and 4.9e-12 for floats. */
static double sc_sin_series(double x) {
  const double x2 = x * x;
  return -0.16666666666666666 +
      (x * (0.008333333333333323 + x2 * (0.0000027557319214214855 + x2 * 1.6058367495977802e-10)) +
          x2 * (-0.00019841269841255112 +
              x2 * (-2.5052104918193696e-8 + x2 * -7.578742116313359e-13)));
}

static sc_exact_sum_result sc_sine_of_remainder(double high, double low) {
  const double square = high * high;
  return sc_exact_sum(high, high * square * sc_sin_series(square) + low * (1.0 - 0.5 * square));
}

/* (cos r − 1 + r²/2) / r⁴ at x = r², for |r| ≤ π/4. Error of the fit: 4.7e-20, and 9.6e-11 for floats. */
static double sc_cos_series(double x) {
  const double x2 = x * x;
  return 0.0416666666666666 +
      (x * (-0.0013888888888874105 + x2 * (-2.755731434953029e-7 + x2 * -1.1359630042120857e-11)) +
          x2 * (0.000024801587289471776 + x2 * 2.087572291351192e-9));
}

static sc_exact_sum_result sc_cosine_of_remainder(double high, double low) {
  const double square = high * high;
  const double leading = 1.0 - 0.5 * square;
  const double lost = 1.0 - leading - 0.5 * square;
  return sc_exact_sum(leading, lost + (square * square * sc_cos_series(square) - high * low));
}

/* The value of an odd function at x, given its value at |x|. Zeros keep their sign. */
static double sc_odd_value(double x, double atMagnitude) {
  return x < 0.0 ? -atMagnitude : x == 0.0 ? x : atMagnitude;
}

static double sc_quotient(double high, double low, double estimate_part, double residual_part) {
  const double estimate = high / estimate_part;
  const sc_exact_sum_result product = sc_exact_product(estimate, estimate_part);
  const double residual = high - product.high - product.low + (low - estimate * residual_part);
  return estimate + residual / estimate_part;
}

/* tan x for every x, within 1 ulp: the quotient of the unrounded sine and cosine. */
sc_status sc_tan(double x, double *result) {
  sc_reduce_huge_result angle = SC_ZERO;
  SC_TRY(sc_reduce_angle(sc_abs(x), &angle));
  const sc_exact_sum_result sine = sc_sine_of_remainder(angle.high, angle.low);
  const sc_exact_sum_result cosine = sc_cosine_of_remainder(angle.high, angle.low);
  *result = sc_odd_value(x,
      (int32_t)sc_uint32((uint32_t)angle.quadrant & 1u) == 0
          ? sc_quotient(sine.high, sine.low, cosine.high, cosine.low)
          : -sc_quotient(cosine.high, cosine.low, sine.high, sine.low));
  return SC_OK;
}

/* tan(π·alpha/2), accurate next to its zeros and its pole. */
sc_status sc_tangentOf(double alpha, double *result) {
  const bool isMiddle = alpha > 0.5 && alpha < 1.5;
  double turns = 0.0;
  if (isMiddle) {
    const double turns_part = alpha - 1.0;
    turns = sc_is_truthy(turns_part) ? turns_part : -1e-40;
  } else {
    turns = alpha < 1.0 ? alpha : alpha - 2.0;
  }
  double tangent = 0.0;
  SC_TRY(sc_tan(1.5707963267948966 * turns, &tangent));
  *result = isMiddle ? -1.0 / tangent : tangent;
  return SC_OK;
}

/* sin x for |x| ≤ π/2, with none of the reduction that larger angles need. */
double sc_acuteSine(double x) {
  const bool isSmall = sc_abs(x) < 0.7853981633974483;
  const double r = isSmall ? x : 1.5707963267948966 - sc_abs(x);
  const double square = r * r;
  if (isSmall) {
    return r + r * square * sc_sin_series(square);
  }
  const double cosine = 1.0 - square * (0.5 - square * sc_cos_series(square));
  return x < 0.0 ? -cosine : cosine;
}

static bool sc_is_ordinary(double x) {
  return x > 1e-300 && x < 1e+300;
}

/* (2 atanh s − 2s) / s³ at x = s², for |s| ≤ 0.201. Error of the fit: 1.5e-19, and 2.9e-9 for floats. */
static double sc_log_series(double x) {
  const double x2 = x * x;
  const double x4 = x2 * x2;
  return 0.666666666666666 +
      (x * 0.40000000000060115 + x2 * (0.2857142855502431 + x * 0.22222224385094408)) +
      x4 * ((0.1317083928578606 + x * 0.13861470570079196) * x2 +
          (0.18181660677710176 + x * 0.1539127869025329));
}

/* What the logarithm has beyond exponent × LN2_HIGH + fraction. */
static double sc_remainder(int32_t exponent, double fraction) {
  const double s = fraction / (2.0 + fraction);
  const double square = s * s;
  const double quadratic = 0.5 * fraction * fraction;
  const double rest = s * quadratic + (double)exponent * -4.2009150726810846e-11;
  return s * square * sc_log_series(square) + rest - quadratic;
}

static double sc_log_of_reduced(sc_reduce_ordinary_result reduced) {
  return (double)reduced.exponent * 0.6931471806019545 +
      (reduced.fraction + sc_remainder(reduced.exponent, reduced.fraction));
}

static sc_reduce_ordinary_result sc_reduce_ordinary(double x) {
  const double power = sc_power_into(x, 0.75);
  return (sc_reduce_ordinary_result){.exponent = -sc_exponent(power), .fraction = x * power - 1.0};
}

/* The given logarithm of x if x is positive and finite, else what every logarithm is there. */
static double sc_log_or_limit(double x, double logarithm) {
  const double limit = x > 0.0 ? x : x == 0.0 ? -SC_INFINITY : SC_NAN;
  return x > 0.0 && (SC_HAS_VECTORS != 0 ? x < SC_INFINITY : sc_is_finite(x)) ? logarithm : limit;
}

/* An exact factor that takes any positive number away from the ends of the range. */
static double sc_lift_for(double x) {
  return (SC_HAS_VECTORS != 0 ? x < 1.0 : sc_exponent(x) < 0)
      ? 18446744073709552000.0
      : 5.421010862427522e-20;
}

/* Exact for a positive, finite x. */
static sc_reduce_ordinary_result sc_reduce_for_log(double x) {
  const double lift = sc_lift_for(x);
  const sc_reduce_ordinary_result fields = sc_reduce_ordinary(x * lift);
  return (sc_reduce_ordinary_result){
      .exponent = fields.exponent - sc_exponent(lift), .fraction = fields.fraction};
}

/* log(x / 2^twos) for a positive, finite x. That quotient is never rounded, nor out of range. */
static double sc_log_over_power_of_two(double x, int32_t twos) {
  const sc_reduce_ordinary_result fields = sc_reduce_for_log(x);
  return sc_log_of_reduced(
      (sc_reduce_ordinary_result){.exponent = fields.exponent - twos, .fraction = fields.fraction});
}

/* Apart from the shortcut, which V8 inlines only while it is short. */
static double sc_any_log(double x) {
  return sc_log_or_limit(x, sc_log_over_power_of_two(x, 0));
}

/* log x for every x, within 1 ulp: x = 2^k (1 + f), and the series of 2 atanh(f / (2 + f)). */
double sc_log(double x) {
  if (SC_HAS_VECTORS != 0 && sc_is_ordinary(x)) {
    return sc_log_of_reduced(sc_reduce_ordinary(x));
  }
  return sc_any_log(x);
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

/* a times the error of Stirling's formula at x = 1 / a, for a ≥ 1. Error of the fit: 2.7e-20, and 4.2e-8 for floats. */
static double sc_stirling_ratio(double x) {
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

/*
 * log Γ(a) for a ≥ 0, within 8 ulp: a rational function times the zeros at 1 and 2 below 8, and
 * Stirling's formula above. NaN for a negative a.
 */
double sc_logGamma(double a) {
  if (a < 0.5) {
    return sc_log_gamma1p(a) - sc_log(a);
  }
  if (a < 8.0) {
    return sc_log_gamma1p(a - 1.0);
  }
  return (a - 0.5) * (sc_log(a) - 1.0) + (0.4189385332046728 + sc_stirling_ratio(1.0 / a) / a);
}

/* a (a (log a − ψ(a)) − ½) at x = 1 / a, for a ≥ 1. Error of the fit: 2.1e-19, and 2.4e-9 for floats. */
static double sc_digamma_ratio(double x) {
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
static double sc_digamma_excess(double a) {
  const double shifted = a < 1.0 ? a + 1.0 : a;
  const double excess = 0.5 + sc_digamma_ratio(1.0 / shifted) / shifted;
  const double ratio = a / shifted;
  return a < 1.0 ? 1.0 + a * sc_log(ratio) + ratio * excess : excess;
}

/*
 * ψ(a), the slope of log Γ, for a ≥ 0: log a less a rational function. Within 4 ulp of the larger
 * of itself and 1. NaN for a negative a.
 */
double sc_digamma(double a) {
  return a == 0.0 ? -SC_INFINITY : sc_log(a) - sc_digamma_excess(a) / a;
}

/* (log Γ(a + h) − log Γ(a)) / h, for positive a and a + h; the digamma function at h = 0. */
double sc_logGammaSlope(double a, double h) {
  if (sc_abs(h) > 0.125 * a) {
    return (sc_logGamma(a + h) - sc_logGamma(a)) / h;
  }
  double mean = 0.0;
  mean = 0.0 + 0.28444444444444444 * sc_digamma(a + h * 0.5);
  mean += 0.23931433524968324 * sc_digamma(a + h * 0.7692346550528415);
  mean += 0.23931433524968324 * sc_digamma(a + h * 0.23076534494715845);
  mean += 0.11846344252809454 * sc_digamma(a + h * 0.9530899229693319);
  mean += 0.11846344252809454 * sc_digamma(a + h * 0.04691007703066802);
  return mean;
}

/* log E[X], where h = 1 / c. E[Xʳ] is Γ(1 + rh) Γ(k − rh) / Γ(k), if k > rh. */
double sc_burrLogMean(double h, double k) {
  return k > h ? h * (sc_logGammaSlope(1.0, h) - sc_logGammaSlope(k, -h)) : SC_INFINITY;
}

/* eˣ − 1 − x for |x| ≤ ½ log 2. Error of the fit: 5.4e-18, and 3.6e-9 for floats. */
static double sc_exp_bend(double x) {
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
static double sc_exp_near_zero(double high, double low) {
  const double bend = sc_exp_bend(high + low);
  const double linear = 1.0 + high;
  const double lost = 1.0 - linear + high;
  return linear + (bend + (lost + low));
}

/* 2^k, given WHOLE_SHIFT + k, whose last bits are those of k. */
static double sc_power_in(double shifted) {
  return sc_power_of_two_int(sc_low_word(shifted));
}

/* The same bits as exp, for |x| ≤ EXP_RANGE. */
static double sc_ordinary_exp(double x) {
  const double shifted = x * 1.4426950408889634 + 6755399441055744.0;
  const double k = shifted - 6755399441055744.0;
  return sc_exp_near_zero(x - k * 0.6931471806019545, k * 4.2009150726810846e-11) *
      sc_power_in(shifted);
}

/* Beyond these eˣ has overflowed or vanished. NaN passes through. */
static double sc_clamp_exponent(double x) {
  return sc_at_least(sc_at_most(x, 710.0), -746.0);
}

/*
 * What rounds x log₂e to k, and leaves in the sum an exponent that is in range even where k is not.
 * It is even, so that ties go the same way whichever it is.
 */
static double sc_shift_for(bool isNegative) {
  return isNegative ? 6755399441055808.0 : 6755399441055742.0;
}

/* y × 2^k with one rounding, for y near 1, given shiftFor(isNegative) + k. */
static double sc_scale(double y, double shifted, bool isNegative) {
  return y * sc_power_in(shifted) * (isNegative ? 5.421010862427522e-20 : 4.0);
}

static double sc_exp_by_sign(double x) {
  const double bounded = sc_clamp_exponent(x);
  const bool isNegative = x < 0.0;
  const double shift = sc_shift_for(isNegative);
  const double shifted = bounded * 1.4426950408889634 + shift;
  const double k = shifted - shift;
  return sc_scale(sc_exp_near_zero(bounded - k * 0.6931471806019545, k * 4.2009150726810846e-11),
      shifted, isNegative);
}

/* The same bits, in doubles. The sign is read from k, which a small core keeps in one register. */
static double sc_exp_by_word(double x) {
  const double bounded = sc_clamp_exponent(x);
  const double shifted = bounded * 1.4426950408889634 + 6755399441055744.0;
  const double k = shifted - 6755399441055744.0;
  const int32_t twos = (int32_t)sc_low_word(shifted);
  const double y = sc_exp_near_zero(bounded - k * 0.6931471806019545, k * 4.2009150726810846e-11);
  const int32_t lift = sc_int32(twos < 0 ? 64 : -2);
  return y * sc_power_of_two_int((uint32_t)twos + (uint32_t)lift) *
      sc_power_of_two_int((uint32_t)-lift);
}

static double sc_any_exp(double x) {
  return SC_HAS_VECTORS != 0 ? sc_exp_by_sign(x) : sc_exp_by_word(x);
}

/* eˣ for every x, within 1 ulp: x = k log 2 + r, and a polynomial in r. */
double sc_exp(double x) {
  return SC_HAS_VECTORS != 0 && sc_abs(x) < 700.0 ? sc_ordinary_exp(x) : sc_any_exp(x);
}

/* Reduces 1 + x, if that is ordinary, without rounding it. */
static sc_reduce_ordinary_result sc_reduce_ordinary_one_plus(double x) {
  const double power = sc_power_into(1.0 + x, 0.75);
  return (sc_reduce_ordinary_result){
      .exponent = -sc_exponent(power), .fraction = x * power + (power - 1.0)};
}

/* Reduces 1 + x without rounding that sum. */
static sc_reduce_ordinary_result sc_reduce_one_plus(double x) {
  const double fourfold = sc_power_into(1.0 + x, 3.0);
  const double power = fourfold * 0.25;
  return (sc_reduce_ordinary_result){
      .exponent = 2 - sc_exponent(fourfold), .fraction = x * power + (power - 1.0)};
}

/* log(1 + x) for every x, within 1 ulp, by the method of log. */
double sc_log1p(double x) {
  if (SC_HAS_VECTORS != 0 && sc_is_ordinary(1.0 + x) && x != 0.0) {
    return sc_log_of_reduced(sc_reduce_ordinary_one_plus(x));
  }
  return x == 0.0 ? x : sc_log_or_limit(1.0 + x, sc_log_of_reduced(sc_reduce_one_plus(x)));
}

/* The log-density at x = eᵗ, without log(ck). */
double sc_burrLogKernel(double t, double c, double k) {
  const double power = t > 0.0 ? -(1.0 + c * k) * t : c == 1.0 ? 0.0 : (c - 1.0) * t;
  return power - (k + 1.0) * sc_log1p(sc_exp(-sc_abs(c * t)));
}

/* A factor for both ends that keeps their difference finite. */
double sc_shrinkage(double from, double to) {
  return sc_is_finite(to - from) ? 1.0 : 0.5;
}

/* How far x has come on the way from one end to the other, in either direction. */
double sc_shareOf(double x, double from, double to) {
  const double shrink = sc_shrinkage(from, to);
  return (shrink * x - shrink * from) / (shrink * to - shrink * from);
}

double sc_logWidth(double from, double to) {
  const double shrink = sc_shrinkage(from, to);
  return sc_log(sc_abs(shrink * to - shrink * from)) - sc_log(shrink);
}

/* The logarithm of `shareOf`, for x between the ends: accurate next to both. */
double sc_logShareOf(double x, double from, double to) {
  const double share = sc_shareOf(x, from, to);
  if (share > 0.5) {
    return sc_log1p(0.0 - sc_shareOf(x, to, from));
  }
  return share < 2.2250738585072014e-308
      ? sc_logWidth(from, x) - sc_logWidth(from, to)
      : sc_log(share);
}

/* The density of a mass that is spread evenly between two ends. */
double sc_densityOf(double mass, double from, double to) {
  const double shrink = sc_shrinkage(from, to);
  return shrink * mass / (shrink * to - shrink * from);
}

double sc_midpoint(double from, double to) {
  return from + (0.5 * to - 0.5 * from);
}

/*
 * The point that has come `share` of the way up from `lower`, with `rest` to go. It is measured
 * from the nearer end, and the midpoint keeps the two halves in order.
 */
double sc_pointAt(double share, double rest, double lower, double upper) {
  const double shrink = sc_shrinkage(lower, upper);
  const double width = shrink * upper - shrink * lower;
  const double stretch = 1.0 / shrink;
  const double middle = lower + 0.5 * stretch * width;
  return share <= rest
      ? sc_min(lower + share * stretch * width, middle)
      : sc_max(upper - rest * stretch * width, middle);
}

double sc_clamp(double x, double lower, double upper) {
  return x <= lower ? lower : x >= upper ? upper : x;
}

/* The logarithm of a probability whose complement is also known. */
double sc_logOfTail(double tail, double complement) {
  return tail > 0.5 ? sc_log1p(0.0 - complement) : sc_log(tail);
}

/* `inside` on the closed interval, `outside` beyond it, and NaN for NaN. */
double sc_onInterval(double x, double lower, double upper, double inside, double outside) {
  return x < lower || x > upper ? outside : sc_is_nan(x) ? x : inside;
}

/* eˣ − 1 for every x, within 1.5 ulp: reduced as in exp, with 2^k − 1 formed first. */
double sc_expm1(double x) {
  const double bounded = sc_at_least(sc_at_most(x, 710.0), -40.0);
  const double shifted = bounded * 1.4426950408889634 + 6755399441055743.0;
  const double k = shifted - 6755399441055743.0;
  const double high = bounded - k * 0.6931471806019545;
  const double low = k * -4.2009150726810846e-11;
  const double r = high - low;
  const double power = sc_power_in(shifted);
  const double constant = power - 0.5;
  const double linear = power * high;
  const double sum = constant + linear;
  const double rest = constant - sum + linear + power * (sc_exp_bend(r) - low);
  return sc_abs(x) < 1e-17 ? x : 2.0 * (sum + rest);
}

/* scale × (exp(ky) − 1) / k, with its limit at k = 0. */
double sc_scaledGrowth(double scale, double k, double y) {
  return k == 0.0 || sc_abs(k * y) < 1e-17 ? scale * y : scale * sc_expm1(k * y) / k;
}

/* −(1 + k)y, the logarithm of sigma times the slope of exp(−y). At k = −1 it is 0 up to the end. */
double sc_logSlope(double k, double y) {
  return k == -1.0 && y == SC_INFINITY ? 0.0 : -(1.0 + k) * y;
}

/*
 * log Γ(a + 1) − log(√(2πa) (a / e)ᵃ) for a ≥ 0, which is about 1 / 12a. Within 8 ulp from 1 up,
 * where it is a rational function, and within 8 ulp of the larger of itself and 1 below.
 */
double sc_stirlingError(double a) {
  if (a < 1.0) {
    return sc_log_gamma1p(a) - (a + 0.5) * sc_log(a) + a - 0.9189385332046728;
  }
  const double inverse = 1.0 / a;
  return sc_stirling_ratio(inverse) * inverse;
}

static bool sc_is_shape(double a) {
  return a > 0.0 && a < SC_INFINITY;
}

/* (a + b) x − a, to full precision however close x is to the mean. */
static double sc_beta_gap(const sc_beta_shape_result *fields, double x, double y) {
  const double near = x < y ? x : y;
  const sc_exact_sum_result second_fields = sc_exact_product(fields->total.high, near);
  const double gap = (second_fields.high - (x < y ? fields->a : fields->b) / fields->unit +
      (second_fields.low + fields->total.low * near)) *
      fields->unit;
  return x < y ? gap : -gap;
}

static sc_status sc_small_shape_tail_of_bool(double a, bool isUpper, double b, double logPowerA,
    double base, double rest, double logDecayB, double x, sc_empty_tail_result *result) {
  double term = 1.0;
  double sum = 0.0;
  for (int32_t n = 1; n <= 200; n++) {
    term *= x * (((double)n - b) / (double)n);
    sum += term * (a / (a + (double)n));
    if ((int32_t)sc_uint32((uint32_t)n & 3u) == 0 && sc_abs(term) <= 9.992007221626409e-17) {
      const bool isTiny = x < 1e-300;
      const double logPowerResult = logPowerA *
          (sc_log(x * (isTiny ? 18446744073709552000.0 : 1.0) * base) -
              (isTiny ? 44.3614195558365 : 0.0)) +
          rest;
      const double logTail = logPowerResult + sc_log1p(sum);
      const double rate = a * sc_exp(logDecayB * sc_log1p(-x)) / (1.0 + sum);
      if (logTail < -0.6931471805599453) {
        *result = (sc_empty_tail_result){
            .isUpper = isUpper, .exponent = logTail, .factor = 1.0, .slope = rate};
        return SC_OK;
      }
      const double change = sc_expm1(logTail);
      *result = (sc_empty_tail_result){
          .isUpper = !isUpper, .exponent = 0.0, .factor = sc_abs(change),
          .slope = rate * (1.0 + change)};
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* r − 1 − log r for r between TINY and HUGE, given both r − 1 and r, by the method of log1pmx. */
static double sc_unit_deviance(double excess, double ratio) {
  const bool isNear = excess > -0.5;
  const double power = sc_power_into(isNear ? 1.0 + excess : ratio, 0.75);
  const int32_t exponent = -sc_exponent(power);
  const double fraction = (isNear ? excess : ratio) * power + (isNear ? power - 1.0 : -1.0);
  return excess - ((double)exponent * 0.6931471806019545 + fraction) -
      sc_remainder(exponent, fraction);
}

/* `deviance`, for a caller that knows gap = mean − k, and mean / k = x / p, better than the mean. */
static double sc_deviance_by_gap(double k, double gap, double x, double p) {
  const double excess = gap / k;
  const double ratio = x / p;
  if (excess > 1e+300) {
    return gap;
  }
  if (excess <= -0.5 && ratio < 1e-300) {
    return gap - k * (sc_log(x) - sc_log(p));
  }
  return k * sc_unit_deviance(excess, ratio);
}

static double sc_depth_at(const sc_beta_shape_result *fields, double x, double y, double gap) {
  return sc_deviance_by_gap(fields->a, gap, x, fields->p) +
      sc_deviance_by_gap(fields->b, -gap, y, fields->q);
}

/* Whether `saddleTail` applies, given an h² that is small enough, and the deviance. */
static bool sc_is_near_saddle(double variance, double depth) {
  return variance * depth <= 0.125;
}

static double sc_signed_offset(double variance, double depth, bool isUpper) {
  return (isUpper ? 1.0 : -1.0) * sc_sqrt(2.0 * depth) * sc_sqrt(variance);
}

static double sc_beta_coefficients(double p, double q, int32_t n) {
  const int32_t first = (int32_t)sc_uint32((uint32_t)n >> 1u) *
      (int32_t)sc_uint32((uint32_t)sc_int32(n - 1) >> 1u) +
      n - 1;
  double sum = 0.0;
  for (int32_t k = (int32_t)sc_uint32((uint32_t)n >> 1u); k >= 0; k--) {
    sum = sum * (p * q) + sc_saddle_polynomials[first + k];
  }
  return (int32_t)sc_uint32((uint32_t)n & 1u) != 0 ? (q - p) * sum : sum;
}

/* Passes on the coefficients of the expansion's series in w, from the highest. */
static void sc_each_saddle_term_with_p(double p, double q, double variance, double *sum, double w) {
  double next = 0.0;
  double afterNext = 0.0;
  for (int32_t n = 22; n >= 1; n--) {
    const double term =
        sc_beta_coefficients(p, q, n) + (double)sc_int32(n + 1) * variance * afterNext;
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
static sc_empty_tail_result sc_saddle_tail_with_p(double p, double q, double variance, double peak,
    double depth, bool isUpper) {
  const double w = sc_signed_offset(variance, depth, isUpper);
  double sum = 0.0;
  sc_each_saddle_term_with_p(p, q, variance, &sum, w);
  const double factor = sc_normal_part(depth) + (isUpper ? peak : -peak) * variance * sum;
  return (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = -depth, .factor = factor, .slope = peak};
}

static sc_fraction_weights_result sc_fraction_weights(double a, double b, int32_t n) {
  const double shrink = 1.0 / (1.0 + b);
  const double inverse = 1.0 / (a + (double)sc_int32(2 * n - 1));
  const double left = (b - (double)n) * shrink;
  const double inverses = inverse + 1.0 / (a + (double)sc_int32(2 * (n + 1) - 1));
  return (sc_fraction_weights_result){
      .square = (a + (double)sc_int32(n - 1)) * inverse * (shrink + left * inverse) *
          (left * (double)n),
      .start = 0.5 * (a - 1.0) * inverses, .stride = (a + (double)n) * inverses * (double)n};
}

static sc_fraction_term_result sc_terms_of_terms_parts(const sc_terms_parts *prepared, int32_t n) {
  const sc_fraction_weights_result weights = sc_fraction_weights(prepared->a, prepared->b, n);
  return (sc_fraction_term_result){
      .numerator = weights.square * prepared->square,
      .denominator = weights.start * prepared->start + weights.stride * prepared->stride};
}

/* Two steps of Wallis's recurrence for the denominators, and the change that they make. */
static sc_advance_result sc_advance(double value_part, double lastBelowPart, double from_last_below,
    double determinant, double numerator, double denominator, double below_part,
    double even_denominator) {
  const double lastBelow = denominator * lastBelowPart + numerator * from_last_below;
  const double below = even_denominator * lastBelow + below_part * lastBelowPart;
  const double halfway = determinant * numerator;
  return (sc_advance_result){
      .value = value_part + halfway * even_denominator / (below * lastBelowPart), .below = below,
      .lastBelow = lastBelow, .determinant = halfway * below_part};
}

/* Whether the last term counted beside an earlier value, which spares the wait for a division. */
static bool sc_is_unsettled(double earlier, const sc_advance_result *fields) {
  return sc_abs(fields->determinant) >
      sc_abs(9.992007221626409e-17 * earlier * (fields->below * fields->lastBelow));
}

/* first + a₁ / (b₁ + a₂ / (b₂ + …)). The terms must be scaled so that their products stay in range. */
static sc_status sc_continued_fraction(double first, const sc_terms_parts *terms, double *result) {
  double value = first;
  double below = 1.0;
  double lastBelow = 0.0;
  double determinant = 1.0;
  for (int32_t n = 1; n < 200; n += 2) {
    const sc_fraction_term_result termsResult = sc_terms_of_terms_parts(terms, n);
    const sc_fraction_term_result second_terms_result = sc_terms_of_terms_parts(terms, n + 1);
    const sc_advance_result to = sc_advance(value, below, lastBelow, determinant,
        termsResult.numerator, termsResult.denominator, second_terms_result.numerator,
        second_terms_result.denominator);
    if (!sc_is_unsettled(value, &to)) {
      *result = to.value;
      return SC_OK;
    }
    value = to.value;
    below = to.below;
    lastBelow = to.lastBelow;
    determinant = to.determinant;
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* The tail that is `ratio` times the density peak × exp(exponent). */
static sc_empty_tail_result sc_tail_from_ratio(bool isUpper, double exponent, double peak,
    double ratio) {
  const double factor = peak * ratio;
  if (factor < 1e-300) {
    return (sc_empty_tail_result){
        .isUpper = isUpper, .exponent = exponent + sc_log(peak), .factor = ratio, .slope = 1.0};
  }
  return (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = exponent, .factor = factor, .slope = peak};
}

/* Both tails at any x. */
static sc_status sc_beta_tail(const sc_beta_shape_result *shape, double x, double y,
    sc_empty_tail_result *result) {
  if (!(x > 0.0) || !(y > 0.0)) {
    *result = (sc_empty_tail_result){
        .isUpper = x > 0.0, .exponent = -SC_INFINITY, .factor = sc_is_nan(x) ? x : 1.0,
        .slope = 1.0};
    return SC_OK;
  }
  const double gap = sc_beta_gap(shape, x, y);
  const bool isUpper = gap > y - x;
  const double near = isUpper ? shape->b : shape->a;
  const double far = isUpper ? shape->a : shape->b;
  const double distance = isUpper ? y : x;
  if (near < 0.5) {
    const sc_small_power_law_result fields = isUpper ? shape->nearOne : shape->nearZero;
    return sc_small_shape_tail_of_bool(near, isUpper, far, near, fields.base, fields.rest, far,
        distance, result);
  }
  const double depth = sc_depth_at(shape, x, y, gap);
  const double variance = 1.0 / shape->a + 1.0 / shape->b;
  if (variance <= 0.02 && sc_is_near_saddle(variance, depth)) {
    *result = sc_saddle_tail_with_p(shape->p, shape->q, variance, shape->peak, depth, gap > 0.0);
    return SC_OK;
  }
  const double shortfall = isUpper ? gap : -gap;
  const double unit = 1.0 / (shortfall + 2.0);
  const double scaled = distance * (1.0 + far) * unit;
  const double start = (shortfall + 1.0) * unit;
  double continuedFractionResult = 0.0;
  SC_TRY(sc_continued_fraction(near / (near + 1.0) * start,
      SC_TEMPORARY(sc_terms_parts,
          {
              .a = near, .b = far, .unit = unit, .square = scaled * scaled, .start = start,
              .stride = (1.0 + (isUpper ? x : y)) * unit}),
      &continuedFractionResult));
  *result = sc_tail_from_ratio(isUpper, -depth, shape->peak, unit / continuedFractionResult);
  return SC_OK;
}

/* aᵃ e⁻ᵃ / Γ(a): the greatest value of x times the gamma density. */
static double sc_gamma_peak(double a) {
  return a < 1.0
      ? a * sc_exp(a * sc_log(a) - a - sc_log_gamma1p(a))
      : sc_sqrt(a) / 2.5066282746310007 * sc_exp(-sc_stirlingError(a));
}

/* pᵃ qᵇ / B(a, b): the greatest value of xy times the beta density. */
static double sc_beta_peak(double a, double b) {
  const double small = sc_min(a, b);
  const double large = sc_max(a, b);
  const double ratio = large < 1.0
      ? sc_gamma_peak(large) / sc_gamma_peak(a + b)
      : sc_exp(sc_stirlingError(a + b) - sc_stirlingError(large)) / sc_sqrt(1.0 + small / large);
  return sc_gamma_peak(small) * ratio;
}

/* stirlingError(b + step) − stirlingError(b) for b ≥ 10, by Horner's rule for a divided difference. */
static double sc_stirling_change(double b, double step) {
  const double from = 1.0 / b;
  const double to = 1.0 / (b + step);
  double value = 0.0;
  double slope = 0.0;
  slope = 0.0 * to * to + 0.0;
  value = 0.0 * from * from + -0.029550653594771242;
  slope = slope * to * to + value;
  value = value * from * from + 0.00641025641025641;
  slope = slope * to * to + value;
  value = value * from * from + -0.0019175269175269176;
  slope = slope * to * to + value;
  value = value * from * from + 0.0008417508417508417;
  slope = slope * to * to + value;
  value = value * from * from + -0.0005952380952380953;
  slope = slope * to * to + value;
  value = value * from * from + 0.0007936507936507937;
  slope = slope * to * to + value;
  value = value * from * from + -0.002777777777777778;
  slope = slope * to * to + value;
  value = value * from * from + 0.08333333333333333;
  return -step * from * to * (value + to * (from + to) * slope);
}

/*
 * Γ(b + a) / Γ(b) as baseᵃ × exp(rest), for a ≤ 1. The error of `rest` shrinks with a, as that of
 * a difference of log Γ would not.
 */
static sc_small_power_law_result sc_rising_factorial(double b, double a) {
  double base = b;
  double first = 0.0;
  double excess = 0.0;
  if (b < 10.0) {
    first = a < b * 1e+300 ? sc_log1p(a / b) : sc_log(a) - sc_log(b);
    base = b + 1.0;
    int32_t k = 2;
    while (true) {
      if (k > 10 || !(base < 10.0)) {
        break;
      }
      excess += a / base * (1.0 + excess);
      base = b + (double)k;
      k++;
    }
  }
  const double ratio = a / base;
  const double growth = ratio < 1e-17 ? (a - 0.5) * ratio : (base + a - 0.5) * sc_log1p(ratio) - a;
  return (sc_small_power_law_result){
      .base = base, .rest = growth + sc_stirling_change(base, a) - sc_log1p(excess) - first};
}

static sc_small_power_law_result sc_small_power_law(double a, double b) {
  const sc_small_power_law_result fields = sc_rising_factorial(b, a);
  return (sc_small_power_law_result){.base = fields.base, .rest = fields.rest - sc_log_gamma1p(a)};
}

static sc_beta_shape_result sc_beta_shape(double a, double b) {
  const double unit = a + b > 1e+290 ? 18446744073709552000.0 : 1.0;
  const sc_exact_sum_result total = sc_exact_sum(a / unit, b / unit);
  return (sc_beta_shape_result){
      .a = a, .b = b, .p = a / unit / total.high, .q = b / unit / total.high,
      .peak = sc_beta_peak(a, b), .total = total, .unit = unit,
      .nearZero = a < 0.5
          ? sc_small_power_law(a, b)
          : ((sc_small_power_law_result){.base = 1.0, .rest = 0.0}),
      .nearOne = b < 0.5
          ? sc_small_power_law(b, a)
          : ((sc_small_power_law_result){.base = 1.0, .rest = 0.0})};
}

static sc_status sc_beta_tail_at(double x, double a, double b, sc_empty_tail_result *result) {
  bool isUpper = false;
  double exponent = 0.0;
  double factor = 0.0;
  double slope = 0.0;
  if (sc_is_shape(a) && sc_is_shape(b)) {
    sc_empty_tail_result betaTailResult = SC_ZERO;
    SC_TRY(sc_beta_tail(SC_TEMPORARY(sc_beta_shape_result, sc_beta_shape(a, b)), x, 1.0 - x,
        &betaTailResult));
    isUpper = betaTailResult.isUpper;
    exponent = betaTailResult.exponent;
    factor = betaTailResult.factor;
    slope = betaTailResult.slope;
  } else {
    isUpper = false;
    exponent = -SC_INFINITY;
    factor = SC_NAN;
    slope = 1.0;
  }
  *result = (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = exponent, .factor = factor, .slope = slope};
  return SC_OK;
}

static double sc_tail_value_not_is_upper(const sc_empty_tail_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return !tail->isUpper ? value : 1.0 - value;
}

/*
 * Iₓ(a, b), the regularised incomplete beta function, for every x: by a continued fraction, a
 * series next to a small shape, or Temme's uniform expansion near the peak of two large ones. The
 * relative error of a value v is below 64 (1 + |log v|) × 2⁻⁵², for shapes from 10⁻³⁰⁰ up.
 */
sc_status sc_betaLower(double x, double a, double b, double *result) {
  sc_empty_tail_result betaTailAtResult = SC_ZERO;
  SC_TRY(sc_beta_tail_at(x, a, b, &betaTailAtResult));
  *result = sc_tail_value_not_is_upper(&betaTailAtResult);
  return SC_OK;
}

static double sc_tail_value_is_upper(const sc_empty_tail_result *tail) {
  const double value = tail->factor * sc_exp(tail->exponent);
  return tail->isUpper ? value : 1.0 - value;
}

/* 1 − Iₓ(a, b), with the method and the relative error of betaLower. */
sc_status sc_betaUpper(double x, double a, double b, double *result) {
  sc_empty_tail_result betaTailAtResult = SC_ZERO;
  SC_TRY(sc_beta_tail_at(x, a, b, &betaTailAtResult));
  *result = sc_tail_value_is_upper(&betaTailAtResult);
  return SC_OK;
}

/* The chance that an event of probability `chance` happens at most `most` times in the trials. */
static double sc_at_most_of_double(double most, double trials, double chance, double complement) {
  double ways = 1.0;
  double power = 1.0;
  double sum = 1.0;
  double k = 1.0;
  while (true) {
    if (!(k <= most)) {
      break;
    }
    ways = ways * (trials - k + 1.0) / k;
    power *= chance;
    sum = sum * complement + ways * power;
    k += 1.0;
  }
  double i = most;
  while (true) {
    if (!(i < trials)) {
      break;
    }
    sum *= complement;
    i += 1.0;
  }
  return sum;
}

/*
 * The chance that the successes come first, I_p(successes, failures), or else that the failures
 * do. Few trials are summed term by term, which is exact for a coin's 11/16, so that a quantile
 * at such a probability falls on the right side of its tie.
 */
sc_status sc_raceTail(double p, double successes, double failures, bool successesWin,
    double *result) {
  if (p == 0.5 && successes == failures) {
    *result = 0.5;
    return SC_OK;
  }
  const double trials = successes + failures - 1.0;
  if (trials > 50.0 || !sc_is_integer(successes)) {
    if (successesWin) {
      return sc_betaLower(p, successes, failures, result);
    } else {
      return sc_betaUpper(p, successes, failures, result);
    }
  }
  const bool isWinRare = p * failures < (1.0 - p) * successes;
  const double rare = isWinRare
      ? sc_at_most_of_double(failures - 1.0, trials, 1.0 - p, p)
      : sc_at_most_of_double(successes - 1.0, trials, p, 1.0 - p);
  *result = isWinRare == successesWin ? rare : 1.0 - rare;
  return SC_OK;
}

/* For x ≥ 0: the power series, then Hankel's expansion. All the terms of both are positive. */
static double sc_scaled_bessel(double x) {
  const bool isSmall = x < 25.0;
  const double base = isSmall ? 0.25 * x * x : 0.125 / x;
  double term = 1.0;
  double sum = 1.0;
  int32_t k = 1;
  while (true) {
    if (k > 60 || !(term > 1e-18 * sum)) {
      break;
    }
    term *= isSmall
        ? base / (double)sc_int32(k * k)
        : base * (double)sc_int32(2 * k - 1) * (double)sc_int32(2 * k - 1) / (double)k;
    sum += term;
    k++;
  }
  if (isSmall) {
    return sum * sc_exp(-x);
  }
  return sum / 2.5066282746310002 / sc_sqrt(x);
}

/*
 * exp(−|x|)·I₀(x), the scaled modified Bessel function, for any x. By the power series below 25
 * and Hankel's expansion above; the relative error is under 4e-15.
 */
double sc_scaledBesselI0(double x) {
  return sc_scaled_bessel(sc_abs(x));
}

/* k log(k / mean) + mean − k for k > 0 and mean ≥ 0, within 8 ulp: nothing cancels near k = mean. */
double sc_deviance(double k, double mean) {
  return sc_deviance_by_gap(k, mean - k, mean, k);
}

double sc_poissonMass(double k, double mean) {
  return k == 0.0 ? sc_exp(-mean) : sc_gamma_peak(k) / k * sc_exp(-sc_deviance(k, mean));
}

double sc_logPoissonMass(double k, double mean) {
  return k == 0.0 ? 0.0 - mean : sc_log(sc_gamma_peak(k) / k) - sc_deviance(k, mean);
}

/* x rounded to a third of its bits, so that its cube is exact. */
static double sc_leading_third(double x) {
  return sc_shorten(x, x * 68719476737.0);
}

/* (2 atanh s − 2s − 2s³/3) / s⁵ at x = s², for |s| ≤ 0.08. Error of the fit: 8.0e-24, and 3.6e-12 for floats. */
static double sc_fine_log_series(double x) {
  const double x2 = x * x;
  return 0.3999999999999998 +
      (x * (0.28571428571473617 + x2 * (0.18181831939725399 + x2 * 0.13622161155680726)) +
          x2 * (0.22222222186682755 + x2 * 0.15381810375462474));
}

/*
 * log x to about 67 bits, or 32 in floats, for a positive, finite x. The high part is a leading half.
 *
 * With x = 2^k m and c the nearest of three centres, log(m / c) = 2 atanh s for
 * s = (m − c) / (m + c). That is 2 atanh t + 2 atanh((s − t) / (1 − st)), where t is s cut so
 * short that its cube is exact, and the second atanh is so small that two terms give it.
 */
static sc_exact_sum_result sc_fine_log(double x) {
  const sc_reduce_ordinary_result fields = sc_reduce_for_log(x);
  const bool isBelow = fields.fraction < -0.1;
  const bool isAbove = fields.fraction > 0.14;
  const double centre = isBelow ? 0.8125 : isAbove ? 1.3125 : 1.0;
  const double baseHigh = (double)fields.exponent * 0.6931471806019545 +
      (isBelow ? -0.20763936638832092 : isAbove ? 0.2719337120652199 : 0.0);
  const double baseLow = (double)fields.exponent * -4.2009150726810846e-11 +
      (isBelow ? 1.6100764212361214e-9 : isAbove ? 3.418421879681279e-9 : 0.0);
  const double offset = fields.fraction - (centre - 1.0);
  const double total = offset + 2.0 * centre;
  const double t = sc_leading_third(offset / total);
  const double offsetHigh = sc_leading_half(offset);
  const double residual = offset - 2.0 * centre * t - t * offsetHigh - t * (offset - offsetHigh);
  const double small = 2.0 * residual / (total - t * offset);
  const double correction = small + small * small * small * 0.08333333333333333;
  const double square = t * t;
  const double cube = square * t;
  const double cubic = sc_leading_half(cube * 0.6666666666666666);
  const double cubicLow = (2.0 * cube - 3.0 * cubic) * 0.3333333333333333;
  const double rest =
      correction + (cube * square * sc_fine_log_series(square) + (cubicLow + baseLow));
  const double high = sc_leading_half(baseHigh + 2.0 * t + cubic + rest);
  return (sc_exact_sum_result){.high = high, .low = baseHigh - high + 2.0 * t + cubic + rest};
}

/* The logarithm to base 2 of exp(x + correction). Only in floats can a correction move its k. */
static double sc_twos_in(double x) {
  return x * 1.4426950408889634;
}

/* (eˣ − 1 − x − x²/2) / x³ for |x| ≤ ½ log 2. Error of the fit: 5.5e-20, and 9.8e-11 for floats. */
static double sc_fine_exp_series(double x) {
  const double x2 = x * x;
  return 0.16666666666666685 +
      (x * (0.04166666666666669 +
          x2 * (0.0013888888888869571 +
              x2 * (0.00002480158735675782 +
                  x2 * (2.7557245395865704e-7 + x2 * 2.0923721938936185e-9)))) +
          x2 * (0.0083333333333167 +
              x2 * (0.00019841269897153126 +
                  x2 * (0.000002755723414187489 + x2 * 2.5112273228144908e-8))));
}

/*
 * exp(x + correction) within 0.55 ulp (1 ulp if subnormal), so that a result which the format
 * holds comes out exactly. The correction is at most the low half of x.
 */
static double sc_fine_exp(double x, double correction) {
  const double bounded = sc_clamp_exponent(x);
  const double kept = bounded == x ? correction : 0.0;
  const bool isNegative = x < 0.0;
  const double shift = sc_shift_for(isNegative);
  const double shifted = sc_twos_in(bounded) + shift;
  const double k = shifted - shift;
  const double high = bounded - k * 0.6931471806019545;
  const double low = kept - k * -4.2009150726810846e-11;
  const double r = high + low;
  const double rHigh = sc_leading_half(r);
  const double rLow = high - rHigh + low;
  const double quadratic = 0.5 * rHigh * rHigh;
  const double first = 1.0 + rHigh;
  const double second = first + quadratic;
  const double lost = 1.0 - first + rHigh + (first - second + quadratic);
  const double rest = rLow + 0.5 * rLow * (r + rHigh) + r * r * r * sc_fine_exp_series(r);
  return sc_scale(second + (lost + rest), shifted, isNegative);
}

/* base^y for a base of zero or more and y ≠ 0. */
static double sc_power_of_magnitude(double base, double y) {
  const double bounded = y > 100000000000000000000.0
      ? 100000000000000000000.0
      : y < -100000000000000000000.0
      ? -100000000000000000000.0
      : y;
  const double yHigh = sc_leading_half(bounded);
  const sc_exact_sum_result a = sc_fine_log(base);
  const double low = bounded - yHigh;
  const double high = a.high * yHigh;
  const double correction = a.high * low + a.low * (yHigh + low);
  const double limit =
      (base - 1.0) * bounded > 0.0 ? SC_INFINITY : (base - 1.0) * bounded < 0.0 ? 0.0 : SC_NAN;
  return base > 0.0 && base < SC_INFINITY ? sc_fine_exp(high, correction) : limit;
}

/* x^y for y ≠ 0. It only chooses between numbers, since an early return keeps a loop from vectorising. */
static double sc_signed_power(double x, double y) {
  const double base = sc_abs(x);
  const double magnitude = sc_power_of_magnitude(base, y);
  const double ofFraction = x < 0.0 && x > -SC_INFINITY ? SC_NAN : magnitude;
  const double ofEven = base == 1.0 && sc_abs(y) == SC_INFINITY ? SC_NAN : magnitude;
  return sc_floor(y) != y
      ? ofFraction
      : sc_floor(0.5 * y) == 0.5 * y
      ? ofEven
      : x + 1.0 / x < 0.0
      ? -magnitude
      : magnitude;
}

/*
 * x to the power y, with ECMAScript's special cases: exp(y log x) in extra precision. Within
 * 0.6 ulp (1 ulp if subnormal), and exact whenever the true value is a double. In floats the error
 * grows to 1.5 ulp at the ends of the range.
 */
double sc_pow(double x, double y) {
  return y == 2.0 ? x * x : y == 0.0 ? 1.0 : sc_signed_power(x, y);
}

/* A plain product, which is exact for a fair coin. */
static double sc_few_trials_mass(double k, double trials, double p) {
  double mass = 1.0;
  double j = 1.0;
  while (true) {
    if (!(j <= k)) {
      break;
    }
    mass = mass * (trials - j + 1.0) / j;
    j += 1.0;
  }
  for (int32_t i = 0; (double)i < trials; i++) {
    mass *= SC_CHOOSE((double)i < k, p, 1.0 - p);
  }
  return mass;
}

/* pᵃ (1 − p)ᵇ / B(a, b) is peak × exp(−depth). */
static sc_beta_term_result sc_beta_term(double a, double b, double p) {
  const sc_beta_shape_result shape = sc_beta_shape(a, b);
  const double y = 1.0 - p;
  return (sc_beta_term_result){
      .peak = shape.peak, .depth = sc_depth_at(&shape, p, y, sc_beta_gap(&shape, p, y))};
}

double sc_binomialMass(double k, double trials, double p) {
  if (trials <= 50.0) {
    return sc_few_trials_mass(k, trials, p);
  }
  if (k == 0.0) {
    return sc_exp(trials * sc_log1p(-p));
  }
  if (k == trials) {
    return sc_pow(p, trials);
  }
  const sc_beta_term_result fields = sc_beta_term(k, trials - k, p);
  return (fields.peak / k + fields.peak / (trials - k)) * sc_exp(-fields.depth);
}

double sc_logBinomialMass(double k, double trials, double p) {
  if (k == 0.0) {
    return trials * sc_log1p(0.0 - p);
  }
  if (k == trials) {
    return trials * sc_log(p);
  }
  const sc_beta_term_result fields = sc_beta_term(k, trials - k, p);
  return sc_log(fields.peak / k + fields.peak / (trials - k)) - fields.depth;
}

double sc_negativeBinomialMass(double k, double r, double p) {
  if (k == 0.0) {
    return sc_pow(p, r);
  }
  const sc_beta_term_result fields = sc_beta_term(r, k, p);
  return fields.peak / k * sc_exp(-fields.depth);
}

double sc_logNegativeBinomialMass(double k, double r, double p) {
  if (k == 0.0) {
    return r * sc_log(p);
  }
  const sc_beta_term_result fields = sc_beta_term(r, k, p);
  return sc_log(fields.peak) - sc_log(k) - fields.depth;
}

/* log₂ x for every x, within 0.51 ulp, from fineLog. Exact at powers of two. */
double sc_log2(double x) {
  const sc_exact_sum_result a = sc_fine_log(x);
  return sc_log_or_limit(x,
      a.high * 1.4426950514316559 + (a.high * -1.0542692476429138e-8 + a.low * 1.4426950408889634));
}

/* log₁₀ x for every x, within 0.51 ulp, from fineLog. Exact at powers of ten. */
double sc_log10(double x) {
  const sc_exact_sum_result a = sc_fine_log(x);
  return sc_log_or_limit(x,
      a.high * 0.4342944845557213 + (a.high * -2.6524694553078553e-9 + a.low * 0.4342944819032518));
}

/* eˣ / 2, which is finite a little further than eˣ. */
static double sc_half_exp(double x) {
  return sc_fine_exp(x - 0.6931471806019545, 4.2009150726810846e-11);
}

/* sinh x for every x, within 2 ulp, from expm1. */
double sc_sinh(double x) {
  const double a = sc_abs(x);
  if (a > 20.0) {
    return sc_odd_value(x, sc_half_exp(a));
  }
  const double t = sc_expm1(a);
  return sc_odd_value(x, a < 1.0 ? t - 0.5 * t * t / (t + 1.0) : 0.5 * (t + t / (t + 1.0)));
}

/* cosh x for every x, within 1.5 ulp, from exp. */
double sc_cosh(double x) {
  const double a = sc_abs(x);
  if (a > 20.0) {
    return sc_half_exp(a);
  }
  const double grown = sc_exp(a);
  return a < 0.5 ? 1.0 + 0.5 * (grown - 1.0) * (grown - 1.0) / grown : 0.5 * grown + 0.5 / grown;
}

/* tanh x for every x, within 2.5 ulp, from expm1. */
double sc_tanh(double x) {
  const double a = sc_abs(x);
  const double t = sc_expm1(2.0 * a);
  const double share = (a < 0.55 ? t : 2.0) / (t + 2.0);
  return sc_odd_value(x, a < 0.55 ? share : 1.0 - share);
}

/* asinh x for every x, within 2 ulp, from log1p. */
double sc_asinh(double x) {
  const double a = sc_abs(x);
  const double excess = a > 1000000000.0 ? a - 1.0 : a + a * a / (1.0 + sc_sqrt(1.0 + a * a));
  return sc_odd_value(x, sc_log1p(excess) + (a > 1000000000.0 ? 0.6931471805599453 : 0.0));
}

/* acosh x for x ≥ 1, within 2 ulp, from log1p. */
double sc_acosh(double x) {
  const double t = x - 1.0;
  const double excess = x > 1000000000.0 ? t : t + sc_sqrt(2.0 * t + t * t);
  return x < 1.0 ? SC_NAN : sc_log1p(excess) + (x > 1000000000.0 ? 0.6931471805599453 : 0.0);
}

/* atanh x for |x| ≤ 1, within 2 ulp, from log1p. */
double sc_atanh(double x) {
  const double a = sc_abs(x);
  const double ratio = 2.0 * a / (1.0 - a);
  return sc_odd_value(x, 0.5 * sc_log1p(a < 0.5 ? 2.0 * a + a * ratio : ratio));
}

/*
 * √(x² + y²) with no overflow or underflow on the way, within 0.51 ulp (1 ulp if subnormal):
 * a square root, and one Newton step on the exact residual. Infinity wins over NaN.
 */
double sc_hypot(double x, double y) {
  const double a = sc_abs(x);
  const double b = sc_abs(y);
  const double larger = a > b ? a : b;
  const double smaller = a > b ? b : a;
  const double scale =
      larger > 1e+120 ? 2.409919865102884e-181 : larger < 1e-120 ? 4.149515568880993e+180 : 1.0;
  const sc_exact_sum_result major = sc_exact_product(larger * scale, larger * scale);
  const sc_exact_sum_result minor = sc_exact_product(smaller * scale, smaller * scale);
  const double sum = major.high + minor.high;
  const double root = sc_sqrt(sum);
  const sc_exact_sum_result square = sc_exact_product(root, root);
  const double lost = major.high - sum + minor.high + (major.low + minor.low - square.low);
  const double refined = root + (sum - square.high + lost) / (2.0 * root);
  if (a == SC_INFINITY || b == SC_INFINITY) {
    return SC_INFINITY;
  }
  return sum == 0.0 ? 0.0 : refined / scale;
}

/* turns × π/2 + factor × angle, where turns is a multiple of ½ and the factor is ±1 or ±2. */
static double sc_after_quarter_turns_double_turns(double turns, int32_t factor, double high,
    double low) {
  const double base = turns * 1.5707963267948966;
  const double sum = base + (double)factor * high;
  const double lost = base - sum + (double)factor * high;
  return sum + (lost + (turns * 6.123233995736766e-17 + (double)factor * low));
}

/* (atan r − r) / r³ at x = r², for |r| ≤ ½. Error of the fit: 2.0e-19, and 2.4e-10 for floats. */
static double sc_atan_series(double x) {
  const double x2 = x * x;
  return -0.33333333333333315 +
      (x * (0.19999999999993434 +
          x2 * (0.1111111106931989 +
              x2 * (0.07692277456606891 +
                  x2 * (0.058778075545431664 +
                      x2 * (0.045894980592121284 + x2 * 0.023658164028982184))))) +
          x2 * (-0.1428571428497678 +
              x2 * (-0.09090907690905278 +
                  x2 * (-0.0666622347404974 +
                      x2 * (-0.05230020514187901 +
                          x2 * (-0.037120464868096496 + x2 * -0.00836806747096868))))));
}

/* The angle in [0, π] of a point at this height and distance to the right or the left. */
static double sc_angle_of_not_is_left(double height, int32_t distance) {
  const bool isSteep = height > (double)distance;
  const double slope =
      (isSteep ? (double)distance : height) / (isSteep ? height : (double)distance);
  const bool isDiagonal = slope > 0.5;
  const double t = isDiagonal ? (slope - 1.0) / (slope + 1.0) : slope;
  const double turns = isDiagonal ? 0.5 : isSteep ? 1.0 : 0.0;
  return sc_after_quarter_turns_double_turns(turns, !isSteep ? 1 : -1, t,
      t * (t * t) * sc_atan_series(t * t));
}

/* atan x for every x, within 1.5 ulp: a polynomial about the nearest multiple of π/4. */
double sc_atan(double x) {
  return sc_odd_value(x, sc_angle_of_not_is_left(sc_abs(x), 1));
}

/* The angle in [0, π] of a point at this height and distance to the right or the left. */
static double sc_angle_of(double height, double distance, bool isLeft) {
  const bool isSteep = height > distance;
  const double slope = (isSteep ? distance : height) / (isSteep ? height : distance);
  const bool isDiagonal = slope > 0.5;
  const double t = isDiagonal ? (slope - 1.0) / (slope + 1.0) : slope;
  const double turns = isDiagonal ? 0.5 : isSteep ? 1.0 : 0.0;
  return sc_after_quarter_turns_double_turns(isLeft ? 2.0 - turns : turns,
      isSteep == isLeft ? 1 : -1, t, t * (t * t) * sc_atan_series(t * t));
}

/* The angle of the point (x, y), within 2 ulp, with ECMAScript's special cases. */
double sc_atan2(double y, double x) {
  const double height = sc_abs(y);
  const double distance = sc_abs(x);
  const bool isTie = height == distance;
  const bool isLeft = x < 0.0 || 1.0 / x < 0.0;
  const double angle =
      sc_angle_of(isTie ? (y == 0.0 ? 0.0 : 1.0) : height, isTie ? 1.0 : distance, isLeft);
  return y < 0.0 || 1.0 / y < 0.0 ? -angle : angle;
}

/* (asin r − r) / r³ at x = r², for |r| ≤ ½. Error of the fit: 9.8e-19, and 2.8e-10 for floats. */
static double sc_asin_series(double x) {
  const double x2 = x * x;
  return 0.16666666666666763 +
      (x * (0.07499999999970271 +
          x2 * (0.03038194268428026 +
              x2 * (0.017351600491428185 +
                  x2 * (0.01139781819267345 +
                      x2 * (0.0036839649202657708 + x2 * -0.02107407482361941))))) +
          x2 * (0.0446428571751093 +
              x2 * (0.02237221563951232 +
                  x2 * (0.013980956443545755 +
                      x2 * (0.01078628780754156 +
                          x2 * (0.021761235708371324 + x2 * 0.032674873822041435))))));
}

/* asin a for a ≤ ½, and above that asin √((1 − a) / 2), which is half of acos a. */
static sc_exact_sum_result sc_reduced_arcsine(double a) {
  const double square = a > 0.5 ? 0.5 - 0.5 * a : a * a;
  const double high = a > 0.5 ? sc_sqrt(square) : a;
  const sc_exact_sum_result product = sc_exact_product(high, high);
  const double lost =
      a > 0.5 && a < 1.0 ? (square - product.high - product.low) / (2.0 * high) : 0.0;
  return (sc_exact_sum_result){.high = high, .low = lost + high * square * sc_asin_series(square)};
}

/* turns × π/2 + factor × angle, where turns is a multiple of ½ and the factor is ±1 or ±2. */
static double sc_after_quarter_turns_int_turns(int32_t turns, double factor, double high,
    double low) {
  const double base = (double)turns * 1.5707963267948966;
  const double sum = base + factor * high;
  const double lost = base - sum + factor * high;
  return sum + (lost + ((double)turns * 6.123233995736766e-17 + factor * low));
}

/* asin x for |x| ≤ 1, within 1 ulp: a polynomial, after halving the angle above ½. */
double sc_asin(double x) {
  const double a = sc_abs(x);
  const sc_exact_sum_result reducedArcsineResult = sc_reduced_arcsine(a);
  return sc_odd_value(x,
      sc_after_quarter_turns_int_turns(a > 0.5 ? 1 : 0, a > 0.5 ? -2.0 : 1.0,
          reducedArcsineResult.high, reducedArcsineResult.low));
}

/* acos x for |x| ≤ 1, within 1 ulp, by the method of asin. */
double sc_acos(double x) {
  const double a = sc_abs(x);
  const int32_t turns = sc_int32(a > 0.5 ? (x < 0.0 ? 2 : 0) : 1);
  const int32_t factor = sc_int32(a > 0.5 ? 2 : -1);
  const sc_exact_sum_result reducedArcsineResult = sc_reduced_arcsine(a);
  return sc_after_quarter_turns_int_turns(turns, x < 0.0 ? -(double)factor : (double)factor,
      reducedArcsineResult.high, reducedArcsineResult.low);
}

/* A step in s that takes the logarithm of the tail to be exponential in s, as it is far out. */
static double sc_longStep(double miss, double rate, double score) {
  const double newton = -miss / rate;
  const double growth = (score - rate) * newton;
  const double bounded = growth > -1.0 ? growth : 0.0;
  return newton * (6.0 / (2.0 + bounded + 4.0 * sc_sqrt(1.0 + bounded)));
}

/* log(1 − eˣ) for x ≤ 0, within 2 ulp: through expm1 above −log 2, and log1p below. */
double sc_log1mexp(double x) {
  return x > -0.6931471805599453 ? sc_log(-sc_expm1(x)) : sc_log1p(-sc_exp(x));
}

/* log(1 + eˣ) for every x, within 2 ulp: max(x, 0) + log1p(exp(−|x|)). */
double sc_log1pexp(double x) {
  return (x > 0.0 ? x : 0.0) + sc_log1p(sc_exp(-sc_abs(x)));
}

/* log(eᵃ + eᵇ) for every a and b, within 2 ulp of the largest of 1, |a| and |b|. */
double sc_logAddExp(double a, double b) {
  const double gap = a == b ? 0.0 : sc_abs(a - b);
  return (a > b ? a : b) + sc_log1p(sc_exp(-gap));
}

/* a (a² ψ′(a) − a − ½) at x = 1 / a, for a ≥ 1. Error of the fit: 4.3e-22, and 6.4e-9 for floats. */
static double sc_trigamma_ratio(double x) {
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
static double sc_trigamma_excess(double a) {
  const double shifted = a < 1.0 ? a + 1.0 : a;
  const double excess = 0.5 + sc_trigamma_ratio(1.0 / shifted) / shifted;
  const double ratio = a / shifted;
  return a < 1.0 ? 1.0 / shifted + ratio * ratio * excess : excess;
}

/* ψ′(a) for a ≥ 0, within 4 ulp, from a rational function. NaN for a negative a. */
double sc_trigamma(double a) {
  return a < 0.0 ? SC_NAN : (1.0 + sc_trigamma_excess(a) / a) / a;
}

/* (log Γ(a + 2h) − 2 log Γ(a + h) + log Γ(a)) / h², for positive a and a + 2h; trigamma at h = 0. */
double sc_logGammaBend(double a, double h) {
  if (sc_abs(h) > 0.125 * a) {
    return (sc_logGamma(a + 2.0 * h) - 2.0 * sc_logGamma(a + h) + sc_logGamma(a)) / h / h;
  }
  double mean = 0.0;
  const double at = a + h;
  mean = 0.0 + 0.08090864197530864 * sc_trigamma(at);
  const double second_at = a + h * 1.2692346550528415;
  mean += 0.06807163313768767 * sc_trigamma(second_at);
  const double third_at = a + h * 0.7307653449471585;
  mean += 0.06807163313768767 * sc_trigamma(third_at);
  const double fourth_at = a + h * 1.453089922969332;
  mean += 0.03369626809688023 * sc_trigamma(fourth_at);
  const double fifth_at = a + h * 0.5469100770306681;
  mean += 0.03369626809688023 * sc_trigamma(fifth_at);
  mean += 0.06807163313768767 * sc_trigamma(second_at);
  const double sixth_at = a + h * 1.538469310105683;
  mean += 0.05727135105599778 * sc_trigamma(sixth_at);
  mean += 0.05727135105599778 * sc_trigamma(at);
  const double seventh_at = a + h * 1.7223245780221734;
  mean += 0.02835 * sc_trigamma(seventh_at);
  const double eighth_at = a + h * 0.8161447320835096;
  mean += 0.02835 * sc_trigamma(eighth_at);
  mean += 0.06807163313768767 * sc_trigamma(third_at);
  mean += 0.05727135105599778 * sc_trigamma(at);
  const double ninth_at = a + h * 0.46153068989431695;
  mean += 0.05727135105599778 * sc_trigamma(ninth_at);
  const double at_2 = a + h * 1.1838552679164904;
  mean += 0.02835 * sc_trigamma(at_2);
  const double at_3 = a + h * 0.2776754219778265;
  mean += 0.02835 * sc_trigamma(at_3);
  mean += 0.03369626809688023 * sc_trigamma(fourth_at);
  mean += 0.02835 * sc_trigamma(seventh_at);
  mean += 0.02835 * sc_trigamma(at_2);
  const double at_4 = a + h * 1.9061798459386639;
  mean += 0.014033587215607159 * sc_trigamma(at_4);
  mean += 0.014033587215607159 * sc_trigamma(at);
  mean += 0.03369626809688023 * sc_trigamma(fifth_at);
  mean += 0.02835 * sc_trigamma(eighth_at);
  mean += 0.02835 * sc_trigamma(at_3);
  mean += 0.014033587215607159 * sc_trigamma(at);
  const double at_5 = a + h * 0.09382015406133609;
  mean += 0.014033587215607159 * sc_trigamma(at_5);
  return mean;
}

/*
 * Γ(a) for a ≥ 0, within 8 ulp and exact at whole numbers up to 23: a product down to [1, 2), or
 * Stirling's formula. NaN for a negative a.
 */
double sc_gammaFunction(double a) {
  if (!(a >= 0.0)) {
    return SC_NAN;
  }
  if (a < 1.0) {
    return sc_exp(sc_log_gamma1p(a)) / sc_abs(a);
  }
  if (a > 172.0) {
    return SC_INFINITY;
  }
  if (a > 23.0) {
    const double root = sc_pow(a, 0.5 * a - 0.25);
    return 2.5066282746310007 * sc_exp(sc_stirlingError(a)) * (root * sc_exp(-a)) * root;
  }
  double product = 1.0;
  for (int32_t k = 1; k < 23 && a - (double)k >= 1.0; k++) {
    product *= a - (double)k;
  }
  return product * sc_exp(sc_log_gamma1p(a - sc_floor(a)));
}

/*
 * log B(a, b) for positive, finite a and b, within 32 ulp of the larger of itself and 1, unless a
 * tiny shape cancels a huge one. The large terms of Stirling's formula are cancelled by hand.
 */
double sc_logBeta(double a, double b) {
  const double small = sc_min(a, b);
  const double large = sc_max(a, b);
  if (large < 2.0) {
    return sc_logGamma(small) + (sc_logGamma(large) - sc_logGamma(a + b));
  }
  const double growth = sc_log1p(small / large);
  const double correction = sc_stirlingError(large) - sc_stirlingError(a + b);
  if (small < 8.0) {
    return sc_logGamma(small) - small * sc_log(a + b) +
        (small - (large - 0.5) * growth + correction);
  }
  const double rest =
      0.9189385332046728 - 0.5 * sc_log(large) + sc_stirlingError(small) + correction;
  return (small - 0.5) * (sc_log(small / large) - growth) - large * growth + rest;
}

/* log(1 + x) − x for every x, within 6 ulp: the linear terms cancel exactly. */
double sc_log1pmx(double x) {
  if (SC_HAS_VECTORS != 0 && sc_is_ordinary(1.0 + x)) {
    const sc_reduce_ordinary_result near = sc_reduce_ordinary_one_plus(x);
    return (double)near.exponent * 0.6931471806019545 + near.fraction - x +
        sc_remainder(near.exponent, near.fraction);
  }
  const sc_reduce_ordinary_result reduced = sc_reduce_one_plus(x);
  const double linear = (double)reduced.exponent * 0.6931471806019545 + reduced.fraction - x;
  return x == SC_INFINITY
      ? -SC_INFINITY
      : sc_log_or_limit(1.0 + x, linear + sc_remainder(reduced.exponent, reduced.fraction));
}

/*
 * exp(x + correction) within 1 ulp, for an x that needs no clamping and a small correction.
 * A caller that knows the sign of x saves the test for a subnormal result.
 */
static double sc_exp_in_range(double x, double correction, bool isNegative) {
  const double shift = sc_shift_for(isNegative);
  const double shifted = sc_twos_in(x) + shift;
  const double k = shifted - shift;
  return sc_scale(
      sc_exp_near_zero(x - k * 0.6931471806019545, correction - k * -4.2009150726810846e-11),
      shifted, isNegative);
}

/* exp(factor × x²) for x ≥ 0, without rounding the square. The factor is a power of two. */
static double sc_exp_of_square(double factor, double x) {
  const double high = x + 6442450944.0 - 6442450944.0;
  return sc_exp_in_range(factor * high * high, factor * (x - high) * (x + high), factor < 0.0);
}

/* min(|x|, limit), or NaN for NaN. */
static double sc_magnitude_up_to(double limit, double x) {
  const double magnitude = sc_abs(x);
  return magnitude > limit ? limit : magnitude;
}

/* The standard normal density for every z, within 2.5 ulp: z² is kept in two parts. */
double sc_normalPdf(double z) {
  return 0.3989422804014327 * sc_exp_of_square(-0.5, sc_magnitude_up_to(38.62, z));
}

/* (Φ(z) − ½) / z at x = z², for |z| ≤ 1. Error of the fit: 2.1e-17, and 4.1e-8 for floats. */
static double sc_central_series(double x) {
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

static double sc_outer_above(double x) {
  const double x2 = x * x;
  return 0.5000000018513827 +
      (x * (0.7582181519340766 +
          x2 * (0.264896926823948 + x2 * (0.019021520887033645 + x2 * 0.0002876666358643638))) +
          x2 * (0.5649469498790144 +
              x2 * (0.0848714459363853 +
                  x2 * (0.002930040785548701 + x2 * 0.000014296296238946254))));
}

static double sc_bell_even(double x) {
  return 0.02840744441804624 + x * (0.00007887004556172957 + x * 2.342523483845918e-8);
}

static double sc_bell_odd(double x) {
  return 0.25 + x * (0.0018935277711782386 + x * 0.0000019704050463712847);
}

/*
 * exp(−a²/2) × above / below × last / BELL_UNIT, for |a| ≤ LAST_ROOT_Z, with one division. With
 * a² = 4k log 2 + w exactly, the bell is 2^k twice, times (1 − t) / (1 + t) for t = tanh(w / 4).
 */
static double sc_bell_times(double a, double above, double below, double last) {
  const double shifted = 6755399441055808.0 - a * a * 0.36067376022224085;
  const double k = 6755399441055808.0 - shifted;
  const double high = a + 6442450944.0 - 6442450944.0;
  const double w =
      high * high - k * 2.772588722407818 + ((a - high) * (a + high) - k * -1.6803660290724338e-10);
  const double square = w * w;
  const double even = square * sc_bell_even(square);
  const double odd = w * sc_bell_odd(square);
  const double power = sc_power_in(shifted);
  return (1.0 + (even - odd)) * (above * power) / ((1.0 + (even + odd)) * below) * (last * power);
}

static double sc_outer_rest(double x) {
  const double x2 = x * x;
  return 0.9999999991008792 +
      (x * (1.0610067532671466 +
          x2 * (0.19840822337941608 + x2 * (0.007272847768826771 + x2 * 0.000035835497752015865))) +
          x2 * (0.575883622127185 + x2 * (0.04623784854276965 + x2 * 0.000721073434208515)));
}

/* Φ(z) for |z| ≥ 1, from the smaller tail, which is exp(−z²/2) times one rational function. */
static double sc_cdf_from_tail(double z) {
  const double a = sc_at_most(sc_abs(z), 38.62);
  const double above = sc_outer_above(a);
  const double tail = sc_bell_times(a, above,
      sc_outer_rest(a) + above * (1.798241543026042e-9 + a * 2.5066282746229227),
      2.938735877055719e-39);
  return z > 0.0 ? 1.0 - tail : tail;
}

/* Φ(z) for every z, within 8 ulp. Most arguments are within 1 of zero, and need only a polynomial. */
double sc_normalCdf(double z) {
  const double square = z * z;
  return square < 1.0 ? 0.5 + z * sc_central_series(square) : sc_cdf_from_tail(z);
}

/* log Φ(z) for every z, within 8 ulp, also where Φ(z) underflows or rounds to 1. */
double sc_normalLogCdf(double z) {
  return z < 0.0 ? sc_log(sc_normal_scaled_tail(-z)) - 0.5 * z * z : sc_log1p(-sc_normalCdf(-z));
}

static double sc_fit_from_table_is_central(double x) {
  const double x2 = x * x;
  const double above = (((378091817861.4227 * x2 + (266430464367.0134 + x * 590367304391.7032)) *
      x2 +
      (3510305113.2351766 + x * 46744530827.1043)) *
      x2 +
      (1501766.1674661348 + x * 113972903.77008423)) *
      x2 +
      (6.326149861729981 + x * 6730.464082969942);
  const double below = ((((564519668920.7443 + x * 185973300169.7947) * x2 +
      (143281380883.043 + x * 461167445458.7501)) *
      x2 +
      (1171600343.3851972 + x * 19269554137.79244)) *
      x2 +
      (353160.00025425595 + x * 31724845.519184113)) *
      x2 +
      (1.0 + x * 1330.038477166171);
  const double quotient = above / below;
  return 0.7695071746854549 + x * -0.028647756292428772 + quotient;
}

static double sc_fit_by_choices_is_central(double x) {
  const double x2 = x * x;
  const double above = (((378091817861.4227 * x2 + (266430464367.0134 + x * 590367304391.7032)) *
      x2 +
      (3510305113.2351766 + x * 46744530827.1043)) *
      x2 +
      (1501766.1674661348 + x * 113972903.77008423)) *
      x2 +
      (6.326149861729981 + x * 6730.464082969942);
  const double below = ((((564519668920.7443 + x * 185973300169.7947) * x2 +
      (143281380883.043 + x * 461167445458.7501)) *
      x2 +
      (1171600343.3851972 + x * 19269554137.79244)) *
      x2 +
      (353160.00025425595 + x * 31724845.519184113)) *
      x2 +
      (1.0 + x * 1330.038477166171);
  const double quotient = above / below;
  return 0.7695071746854549 + x * -0.028647756292428772 + quotient;
}

/*
 * For the z with Φ(z) = p: z / (p − ½) at x = p (1 − p) if p is central, and otherwise |z| at
 * x = √−log(2 min(p, 1 − p)). The two fits have one form, whose steps lanes and small cores need once.
 */
static double sc_inverse_ratio_is_central(double x) {
  return SC_HAS_VECTORS != 0 || SC_HAS_VECTORS == 0
      ? sc_fit_from_table_is_central(x)
      : sc_fit_by_choices_is_central(x);
}

/*
 * log(x / y) − twos log 2 within 2 ulp, for positive x and y whose quotient is well in range.
 * That quotient is never rounded: with x brought next to y, this is 2 atanh((x − y) / (x + y)).
 */
static double sc_log_of_quotient(double x, int32_t y, int32_t twos) {
  const double power = sc_power_into(x, (double)y * 0.7071067811865476);
  const double near = x * power;
  const double s = (near - (double)y) / (near + (double)y);
  const double square = s * s;
  const int32_t k = sc_exponent(power) + twos;
  return 2.0 * s + (s * square * sc_log_series(square) - (double)k * -4.2009150726810846e-11) -
      (double)k * 0.6931471806019545;
}

/* √−log(2 tail), for a tail in (0, ½]. At 0 it is still finite. */
static double sc_root_of_depth(double tail) {
  return sc_sqrt(-sc_log_of_quotient(tail * 18446744073709552000.0, 1, 63));
}

/* What multiplies the outer fit: its sign, or all of the result at the ends and beyond them. */
static double sc_outer_factor(double p, double tail) {
  const double size = tail > 0.0 ? 1.0 : tail == 0.0 ? SC_INFINITY : SC_NAN;
  return p < 0.5 ? -size : size;
}

static double sc_fit_from_table(bool isCentral, double x) {
  const int32_t at = sc_int32(isCentral ? 0 : 20);
  const double x2 = x * x;
  const double above = (((sc_terms_of_double[at + 10] * x2 +
      (sc_terms_of_double[at + 8] + x * sc_terms_of_double[at + 9])) *
      x2 +
      (sc_terms_of_double[at + 6] + x * sc_terms_of_double[at + 7])) *
      x2 +
      (sc_terms_of_double[at + 4] + x * sc_terms_of_double[at + 5])) *
      x2 +
      (sc_terms_of_double[at + 2] + x * sc_terms_of_double[at + 3]);
  const double below = ((((sc_terms_of_double[at + 18] + x * sc_terms_of_double[at + 19]) * x2 +
      (sc_terms_of_double[at + 16] + x * sc_terms_of_double[at + 17])) *
      x2 +
      (sc_terms_of_double[at + 14] + x * sc_terms_of_double[at + 15])) *
      x2 +
      (sc_terms_of_double[at + 12] + x * sc_terms_of_double[at + 13])) *
      x2 +
      (1.0 + x * sc_terms_of_double[at + 11]);
  const double quotient = above / below;
  return sc_terms_of_double[at] + x * sc_terms_of_double[at + 1] + quotient;
}

static double sc_fit_by_choices(bool isCentral, double x) {
  const double x2 = x * x;
  const double above = ((((isCentral ? 378091817861.4227 : -0.0000023603397973110723) * x2 +
      ((isCentral ? 266430464367.0134 : -0.022737180636296137) +
          x * (isCentral ? 590367304391.7032 : -0.000475130744315184))) *
      x2 +
      ((isCentral ? 3510305113.2351766 : -1.805294329812962) +
          x * (isCentral ? 46744530827.1043 : -0.35071065958794057))) *
      x2 +
      ((isCentral ? 1501766.1674661348 : -1.8235623018330567) +
          x * (isCentral ? 113972903.77008423 : -2.7340633522098563))) *
      x2 +
      ((isCentral ? 6.326149861729981 : -0.0030953844472142657) +
          x * (isCentral ? 6730.464082969942 : -1.379734105883105));
  const double below = (((((isCentral ? 564519668920.7443 : 0.00012827598665787694) +
      x * (isCentral ? 185973300169.7947 : 4.900245199416865e-7)) *
      x2 +
      ((isCentral ? 143281380883.043 : 0.16105645612467104) +
          x * (isCentral ? 461167445458.7501 : 0.0078718150721964))) *
      x2 +
      ((isCentral ? 1171600343.3851972 : 3.3612493836203226) +
          x * (isCentral ? 19269554137.79244 : 1.2122681039034595))) *
      x2 +
      ((isCentral ? 353160.00025425595 : 4.016499813824583) +
          x * (isCentral ? 31724845.519184113 : 3.986338638364542))) *
      x2 +
      (1.0 + x * (isCentral ? 1330.038477166171 : 2.0871456933725123));
  const double quotient = above / below;
  return (isCentral ? 0.7695071746854549 : -0.0009141754121533337) +
      x * (isCentral ? -0.028647756292428772 : 1.4142134045640449) + quotient;
}

/*
 * For the z with Φ(z) = p: z / (p − ½) at x = p (1 − p) if p is central, and otherwise |z| at
 * x = √−log(2 min(p, 1 − p)). The two fits have one form, whose steps lanes and small cores need once.
 */
static double sc_inverse_ratio(bool isCentral, double x) {
  return SC_HAS_VECTORS != 0 || SC_HAS_VECTORS == 0
      ? sc_fit_from_table(isCentral, x)
      : sc_fit_by_choices(isCentral, x);
}

static double sc_any_inverse(double p, double product) {
  const bool isCentral = product > 0.022;
  const double tail = p < 0.5 ? p : 1.0 - p;
  const double x = isCentral ? product : sc_root_of_depth(tail);
  const double factor = isCentral ? p - 0.5 : sc_outer_factor(p, tail);
  return factor * sc_inverse_ratio(isCentral, x);
}

/*
 * The z with Φ(z) = p, for every p in [0, 1], within 8 ulp. For most p it is p − ½ times a rational
 * function of p (1 − p), and in the tails another of √−log(2 min(p, 1 − p)).
 */
double sc_normalInverse(double p) {
  const double product = p * (1.0 - p);
  if (SC_HAS_VECTORS != 0 && product > 0.022) {
    return (p - 0.5) * sc_inverse_ratio_is_central(product);
  }
  return sc_any_inverse(p, product);
}

/* 1 − erf x for every x, within 8 ulp, as exp(−x²) times a rational function. */
double sc_erfc(double x) {
  const double a = sc_magnitude_up_to(27.31, x);
  const double tail =
      sc_exp_of_square(-1.0, a) * (2.0 * sc_scaled_tail_ratio(1.4142135623730951 * a));
  return x < 0.0 ? 2.0 - tail : tail;
}

/* erf r / r − 1 at x = r², for |r| ≤ 1. Error of the fit: 1.3e-19, and 1.2e-9 for floats. */
static double sc_erf_series(double x) {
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
double sc_erf(double x) {
  const double a = sc_abs(x);
  if (a < 1.0) {
    return x + x * sc_erf_series(x * x);
  }
  const double tail = sc_erfc(a);
  return x < 0.0 ? tail - 1.0 : 1.0 - tail;
}

/* exp(x²) erfc x for every x, within 8 ulp, by the rational function of erfc. */
double sc_erfcx(double x) {
  const double a = sc_abs(x);
  const double scaled = a > 10000000000.0
      ? 0.5641895835477563 / a
      : 2.0 * sc_scaled_tail_ratio(1.4142135623730951 * a);
  return x < 0.0 ? 2.0 * sc_exp_of_square(1.0, sc_magnitude_up_to(26.64, x)) - scaled : scaled;
}

/* ∛x for every x, within 0.55 ulp and exact at cubes: exp(log |x| / 3) in extra precision. */
double sc_cbrt(double x) {
  const double magnitude = sc_abs(x);
  const sc_exact_sum_result a = sc_fine_log(magnitude);
  const double high = a.high * 0.3333333358168602;
  const double low = a.high * -2.483526865641276e-9 + a.low * 0.3333333333333333;
  return magnitude < SC_INFINITY ? sc_odd_value(x, sc_fine_exp(high, low)) : x;
}

/* v exp(step) for a small step, with one rounding. */
double sc_lastMove(double v, double step) {
  return v +
      v * (step *
          (1.0 +
              step *
                  (0.5 +
                      step *
                          (0.16666666666666666 +
                              step * (0.041666666666666664 + step * 0.008333333333333333)))));
}

/* The move from u that crosses `newton` times the density there, by reversion of the series. */
static sc_move_from_result sc_move_from_u0(sc_law fields, double newton) {
  const double reach = newton / (1.0 + fields.share * 0.0);
  const double slope = (fields.score - 1.0 - fields.decay * 0.0) * reach;
  const double bend =
      (fields.decay * newton + slope * (1.0 + fields.share + 2.0 * fields.share * 0.0)) * reach;
  const double square = slope * slope;
  return (sc_move_from_result){
      .length = newton * (1.0 - 0.5 * slope + (square + square + bend) * 0.16666666666666666),
      .spread = newton * newton + square + sc_abs(bend)};
}

static sc_add_term_result sc_add_term(sc_law fields, double u, double lastTerm, double term_part,
    double height, double mean, int32_t n) {
  const double rise = fields.score - 1.0 - (double)sc_int32(n - 1) * (1.0 + fields.share);
  const double fall = fields.decay + (double)sc_int32(n - 2) * fields.share;
  const double term = (rise * u * lastTerm - fall * (u * u) * term_part) * (1.0 / (double)n);
  return (sc_add_term_result){
      .term = term, .lastTerm = lastTerm, .height = height + term,
      .mean = mean + term * (1.0 / (double)sc_int32(n + 1))};
}

/* The move from u that crosses `newton` times the density there, by reversion of the series. */
static sc_move_from_result sc_move_from(sc_law fields, double u, double newton) {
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
static double sc_shortMove(double score, double decay, double share, double newton) {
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

static sc_status sc_small_shape_tail_with_log_factorial(double a, double logTailPart,
    double logFactorial, double x, sc_empty_tail_result *result) {
  double term = 1.0;
  double sum = 0.0;
  for (int32_t n = 1; n <= 200; n++) {
    term *= x * (-1.0 / (double)n);
    sum += term * (a / (a + (double)n));
    if ((int32_t)sc_uint32((uint32_t)n & 3u) == 0 && sc_abs(term) <= 9.992007221626409e-17) {
      const double logTail = logTailPart * sc_log(x) - logFactorial + sc_log1p(sum);
      const double rate = a * sc_exp(-x) / (1.0 + sum);
      if (logTail < -0.6931471805599453) {
        *result = (sc_empty_tail_result){
            .isUpper = false, .exponent = logTail, .factor = 1.0, .slope = rate};
        return SC_OK;
      }
      const double change = sc_expm1(logTail);
      *result = (sc_empty_tail_result){
          .isUpper = true, .exponent = 0.0, .factor = sc_abs(change),
          .slope = rate * (1.0 + change)};
      return SC_OK;
    }
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* Passes on the coefficients of the expansion's series in w, from the highest. */
static void sc_each_saddle_term_by_saddle_limits(double variance, double *sum, double w) {
  double next = 0.0;
  double afterNext = 0.0;
  for (int32_t n = 22; n >= 1; n--) {
    const double term = sc_saddle_limits[n - 1] + (double)sc_int32(n + 1) * variance * afterNext;
    *sum = *sum * w + term;
    afterNext = next;
    next = term;
  }
}

/* The tail on the far side of a point from the peak, by the uniform expansion. */
static sc_empty_tail_result sc_saddle_tail_by_saddle_limits(double variance, double peak,
    double depth, bool isUpper) {
  const double w = sc_signed_offset(variance, depth, isUpper);
  double sum = 0.0;
  sc_each_saddle_term_by_saddle_limits(variance, &sum, w);
  const double factor = sc_normal_part(depth) + (isUpper ? peak : -peak) * variance * sum;
  return (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = -depth, .factor = factor, .slope = peak};
}

static sc_fraction_term_result sc_upper_ratio_at(double a, double unit, int32_t n) {
  return (sc_fraction_term_result){
      .numerator = (double)n * (sc_at_most(a, 1e+300) - (double)n) * (unit * unit),
      .denominator = 1.0 + (double)sc_int32(2 * n) * unit};
}

/* first + a₁ / (b₁ + a₂ / (b₂ + …)). The terms must be scaled so that their products stay in range. */
static sc_status sc_continued_fraction_first1(double a, double unit, double *result) {
  double value = 1.0;
  double below = 1.0;
  double lastBelow = 0.0;
  double determinant = 1.0;
  for (int32_t n = 1; n < 200; n += 2) {
    const sc_fraction_term_result upperRatioResult = sc_upper_ratio_at(a, unit, n);
    const sc_fraction_term_result second_upper_ratio_result = sc_upper_ratio_at(a, unit, n + 1);
    const sc_advance_result to = sc_advance(value, below, lastBelow, determinant,
        upperRatioResult.numerator, upperRatioResult.denominator,
        second_upper_ratio_result.numerator, second_upper_ratio_result.denominator);
    if (!sc_is_unsettled(value, &to)) {
      *result = to.value;
      return SC_OK;
    }
    value = to.value;
    below = to.below;
    lastBelow = to.lastBelow;
    determinant = to.determinant;
  }
  return sc_fail(SC_NO_CONVERGENCE);
}

/* The upper tail over xᵃ e⁻ˣ / Γ(a). */
static sc_status sc_upper_ratio(double a, double x, double *result) {
  const double unit = 1.0 / (x - a + 1.0);
  double continuedFractionResult = 0.0;
  SC_TRY(sc_continued_fraction_first1(a, unit, &continuedFractionResult));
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
    return sc_small_shape_tail_with_log_factorial(shape->a, shape->a, shape->logFactorial, x,
        result);
  }
  const double depth = sc_deviance(shape->a, x);
  if (1.0 / shape->a <= 0.05 && sc_is_near_saddle(1.0 / shape->a, depth)) {
    *result = sc_saddle_tail_by_saddle_limits(1.0 / shape->a, shape->peak, depth, x > shape->a);
    return SC_OK;
  }
  double ratio = 0.0;
  if (isUpper) {
    SC_TRY(sc_upper_ratio(shape->a, x, &ratio));
  } else {
    SC_TRY(sc_lower_ratio(shape->a, x, &ratio));
  }
  *result = sc_tail_from_ratio(isUpper, -depth, shape->peak, ratio);
  return SC_OK;
}

static sc_gamma_shape_result sc_gamma_shape(double a) {
  const bool isSmall = a < 0.5;
  return (sc_gamma_shape_result){
      .a = a, .peak = sc_gamma_peak(a), .logFactorial = isSmall ? sc_log_gamma1p(a) : 0.0,
      .reach = isSmall ? 1.5 - a : 0.5 + sc_sqrt(a)};
}

static sc_status sc_gamma_tail_at(double x, double a, sc_empty_tail_result *result) {
  bool isUpper = false;
  double exponent = 0.0;
  double factor = 0.0;
  double slope = 0.0;
  if (sc_is_shape(a)) {
    sc_empty_tail_result gammaTailResult = SC_ZERO;
    SC_TRY(sc_gamma_tail(SC_TEMPORARY(sc_gamma_shape_result, sc_gamma_shape(a)), x,
        &gammaTailResult));
    isUpper = gammaTailResult.isUpper;
    exponent = gammaTailResult.exponent;
    factor = gammaTailResult.factor;
    slope = gammaTailResult.slope;
  } else {
    isUpper = false;
    exponent = -SC_INFINITY;
    factor = SC_NAN;
    slope = 1.0;
  }
  *result = (sc_empty_tail_result){
      .isUpper = isUpper, .exponent = exponent, .factor = factor, .slope = slope};
  return SC_OK;
}

/*
 * P(a, x), the regularised incomplete gamma function, for every x: by its series, Legendre's
 * continued fraction, or Temme's uniform expansion near the peak of a large shape. The relative
 * error of a value v is below 64 (1 + |log v|) × 2⁻⁵², for shapes from 10⁻³⁰⁰ up.
 */
sc_status sc_gammaLower(double x, double a, double *result) {
  sc_empty_tail_result gammaTailAtResult = SC_ZERO;
  SC_TRY(sc_gamma_tail_at(x, a, &gammaTailAtResult));
  *result = sc_tail_value_not_is_upper(&gammaTailAtResult);
  return SC_OK;
}

/* Q(a, x) = 1 − P(a, x), with the method and the relative error of gammaLower. */
sc_status sc_gammaUpper(double x, double a, double *result) {
  sc_empty_tail_result gammaTailAtResult = SC_ZERO;
  SC_TRY(sc_gamma_tail_at(x, a, &gammaTailAtResult));
  *result = sc_tail_value_is_upper(&gammaTailAtResult);
  return SC_OK;
}

static double sc_tail_log_not_is_upper(const sc_empty_tail_result *tail) {
  return !tail->isUpper
      ? tail->exponent + sc_log(tail->factor)
      : sc_log1p(0.0 - sc_tail_value_is_upper(tail));
}

/*
 * log P(a, x), also where that underflows or rounds to 1. The relative error of a result r is below
 * 64 (1 + max(0, −log |r|)) × 2⁻⁵².
 */
sc_status sc_logGammaLower(double x, double a, double *result) {
  sc_empty_tail_result gammaTailAtResult = SC_ZERO;
  SC_TRY(sc_gamma_tail_at(x, a, &gammaTailAtResult));
  *result = sc_tail_log_not_is_upper(&gammaTailAtResult);
  return SC_OK;
}

static double sc_tail_log_is_upper(const sc_empty_tail_result *tail) {
  return tail->isUpper
      ? tail->exponent + sc_log(tail->factor)
      : sc_log1p(0.0 - sc_tail_value_not_is_upper(tail));
}

/* log Q(a, x), with the range and the error of logGammaLower. */
sc_status sc_logGammaUpper(double x, double a, double *result) {
  sc_empty_tail_result gammaTailAtResult = SC_ZERO;
  SC_TRY(sc_gamma_tail_at(x, a, &gammaTailAtResult));
  *result = sc_tail_log_is_upper(&gammaTailAtResult);
  return SC_OK;
}

/*
 * log Iₓ(a, b), also where that underflows or rounds to 1. The relative error of a result r is
 * below 64 (1 + max(0, −log |r|)) × 2⁻⁵².
 */
sc_status sc_logBetaLower(double x, double a, double b, double *result) {
  sc_empty_tail_result betaTailAtResult = SC_ZERO;
  SC_TRY(sc_beta_tail_at(x, a, b, &betaTailAtResult));
  *result = sc_tail_log_not_is_upper(&betaTailAtResult);
  return SC_OK;
}

/* log(1 − Iₓ(a, b)), with the range and the error of logBetaLower. */
sc_status sc_logBetaUpper(double x, double a, double b, double *result) {
  sc_empty_tail_result betaTailAtResult = SC_ZERO;
  SC_TRY(sc_beta_tail_at(x, a, b, &betaTailAtResult));
  *result = sc_tail_log_is_upper(&betaTailAtResult);
  return SC_OK;
}

/* log Γ(1 + a) for a ≥ 0. */
static double sc_log_factorial(double a) {
  return a < 7.0 ? sc_log_gamma1p(a) : sc_logGamma(a + 1.0);
}

/* The lower tail starts as xᵃ / Γ(1 + a), and that series can be inverted. */
static sc_gamma_guide_result sc_gamma_guide(double a) {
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

/* z / d at x = √(d + ¼), where d = −log 2Φ(−z) is at most 745. Error of the fit: 8.6e-5. */
static double sc_rough_quantile_ratio(double x) {
  const double x2 = x * x;
  const double above = 1.3661993811003714 + (x * 2.5382029502192203 + x2 * 0.22577547898198327);
  const double below =
      1.0 + (x * (1.3606319424821018 + x2 * 0.15980024060313022) + x2 * 1.7903823583241645);
  return above / below;
}

static double sc_saddle_offset_offset_with_spread(double spread, double shift, double stretch,
    double bend, double logLower, double logUpper) {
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

/* Newton's step on the tail itself, as a share of v. */
static double sc_newton_move(const sc_empty_tail_result *tail, double scale, bool isUpper,
    double target) {
  const double value = tail->factor * scale;
  const double excess = (tail->isUpper == isUpper ? value : 1.0 - value) - target;
  return (isUpper ? excess : -excess) / (tail->slope * scale);
}

/* The scale is exp(tail.exponent), and is read only if the tail is not the one wanted. */
static sc_compare_result sc_compare(const sc_empty_tail_result *tail, double scale, bool isUpper,
    double target) {
  const bool isDirect = tail->isUpper == isUpper;
  const double factor = isDirect ? tail->factor : 1.0 - tail->factor * scale;
  const double slope = isDirect ? tail->slope : tail->slope * scale;
  const bool isVast = factor > target * 1e+300;
  return (sc_compare_result){
      .offset = (isDirect ? tail->exponent : 0.0) + (isVast ? 415.88830833596717 : 0.0),
      .ratio = factor * (isVast ? 2.409919865102884e-181 : 1.0) / target,
      .rate = (isUpper ? -slope : slope) / factor};
}

/* Products and quotients of three such numbers stay in range. */
static bool sc_is_moderate(double x) {
  return x > 1e-90 && x < 1e+90;
}

static sc_status sc_search_of_gamma_shape_result(const sc_gamma_shape_result *shape, double a,
    bool isUpper, double target, double guess, double *result) {
  double low = 5e-324;
  double high = 1.7976931348623157e+308;
  double v = sc_at_least(sc_at_most(guess, 1.7976931348623157e+308), 5e-324);
  for (int32_t count = 0; count < 200; count++) {
    sc_empty_tail_result gammaTailResult = SC_ZERO;
    SC_TRY(sc_gamma_tail(shape, v, &gammaTailResult));
    const double score = a - v;
    const bool isLifted = target <= 1e-300 && gammaTailResult.isUpper == isUpper;
    const double scale = sc_exp(gammaTailResult.exponent + (isLifted ? 415.88830833596717 : 0.0));
    const double newton = sc_newton_move(&gammaTailResult, scale, isUpper,
        isLifted ? target * 4.149515568880993e+180 : target);
    const double move = sc_shortMove(score, v, 0.0, newton);
    if (!sc_is_nan(move)) {
      *result = v + v * move;
      return SC_OK;
    }
    const sc_compare_result fields = sc_compare(&gammaTailResult, scale, isUpper, target);
    const double miss = fields.offset + sc_log(fields.ratio);
    const double next = v * sc_exp(sc_longStep(miss, fields.rate, score));
    if (count < 4 && sc_is_moderate(next)) {
      v = next;
      continue;
    }
    if (sc_abs(miss) < 4.440892098500626e-16) {
      *result = v;
      return SC_OK;
    }
    if (sc_abs(miss / fields.rate) < 1.1102230246251565e-16) {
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
static sc_status sc_invert_tail_of_gamma_guide_result(const sc_gamma_guide_result *guide,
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
      ? sc_saddle_offset_offset_with_spread(guide->outset.spread, guide->outset.shift,
          guide->outset.stretch, guide->outset.bend, logLower, logUpper)
      : 0.0;
  if (!sc_is_nan(exactLog)) {
    *result = (sc_root_from_log_result){.value = sc_exp(exactLog), .logValue = exactLog};
    return SC_OK;
  }
  const double power = sc_exp(exponent);
  const double share = power / (guide->a + 1.0);
  double value = 0.0;
  SC_TRY(sc_search_of_gamma_shape_result(shape, a, isUpper, target,
      power * (region > 0 ? 1.0 + share * (1.0 + share * guide->quadratic) : guide->centre),
      &value));
  *result = (sc_root_from_log_result){
      .value = value, .logValue = value > 1e-300 && value < 1e+300 ? 0.0 : sc_log(value)};
  return SC_OK;
}

static sc_status sc_gamma_point(double lower, double upper, double a, double *result) {
  if (sc_is_shape(a)) {
    const sc_gamma_shape_result shape = sc_gamma_shape(a);
    const sc_gamma_guide_result guide = sc_gamma_guide(a);
    sc_root_from_log_result gammaQuantileResult = SC_ZERO;
    SC_TRY(sc_invert_tail_of_gamma_guide_result(&guide, &shape, a, lower, upper,
        &gammaQuantileResult));
    *result = gammaQuantileResult.value;
    return SC_OK;
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

/*
 * The x with P(a, x) = p, by safeguarded steps on the smaller tail, and a last one by the density's
 * series. It is within 4 ulp of a point where that tail is p to within the error of gammaLower.
 */
sc_status sc_gammaLowerInverse(double p, double a, double *result) {
  return sc_gamma_point(p, 1.0 - p, a, result);
}

/* The x with Q(a, x) = q, with the method and the error of gammaLowerInverse. */
sc_status sc_gammaUpperInverse(double q, double a, double *result) {
  return sc_gamma_point(1.0 - q, q, a, result);
}

/* The inverse of the power law that the lower tail starts as, and the scale on which it fails. */
static sc_near_end_result sc_near_end(double a, double b, double base, double rest_part,
    double logScale) {
  const double rest = a < 0.5 ? rest_part : -sc_log(a) - logScale;
  const double logBase = a < 0.5 ? sc_log(base) : 0.0;
  return (sc_near_end_result){
      .rest = rest, .a = a, .logBase = logBase,
      .logRate = b > 1.0 ? sc_log((a + b) / (a + 1.0)) : 0.0};
}

static sc_beta_guide_result sc_beta_guide(const sc_beta_shape_result *fields) {
  const double logScale = sc_logBeta(fields->a, fields->b);
  const sc_near_end_result zero =
      sc_near_end(fields->a, fields->b, fields->nearZero.base, fields->nearZero.rest, logScale);
  const sc_near_end_result one =
      sc_near_end(fields->b, fields->a, fields->nearOne.base, fields->nearOne.rest, logScale);
  const double variance = 1.0 / fields->a + 1.0 / fields->b;
  const double spread = sc_sqrt(variance);
  const double c1 = sc_beta_coefficients(fields->p, fields->q, 1);
  const double c2 = sc_beta_coefficients(fields->p, fields->q, 2);
  const double c3 = sc_beta_coefficients(fields->p, fields->q, 3);
  const double c4 = sc_beta_coefficients(fields->p, fields->q, 4);
  const double c5 = sc_beta_coefficients(fields->p, fields->q, 5);
  const double cube = c1 * c1 * c1 / 3.0;
  const double shift = variance * (c1 + variance * (2.0 * c3 - cube));
  const double stretch = 1.0 + variance * (c2 - 0.5 * c1 * c1);
  const double bend = variance * (c3 - c1 * c2 + cube);
  const double d1 = c1 / 2.0;
  const double d2 = c2 / 3.0;
  const double d3 = c3 / 4.0;
  const double d4 = c4 / 5.0;
  const double d5 = c5 / 6.0;
  const bool isPeaked = variance <= 2.5;
  const double reach = isPeaked ? 0.3 * variance - 2.5 : -0.7;
  const double centre = isPeaked ? fields->a / fields->b : (fields->a + 1.0) / (fields->b + 1.0);
  const double logMedianTail = fields->a == fields->b ? -0.6931471805599453 : SC_NAN;
  return (sc_beta_guide_result){
      .isPeaked = isPeaked,
      .outset = {
          .zero = zero, .one = one, .reach = reach, .logMedianTail = logMedianTail,
          .isPeaked = isPeaked,
          .offset = {
              .spread = spread, .shift = shift, .stretch = stretch, .bend = bend, .d1 = d1,
              .d2 = d2, .d3 = d3, .d4 = d4, .d5 = d5}},
      .a = fields->a, .b = fields->b, .centre = centre};
}

/*
 * The odds x / (1 − x) at the given lower and upper tails, of which the smaller is taken to be
 * exact. Odds keep the digits of both x and 1 − x.
 */
static sc_prepared_beta_odds_quantile sc_beta_odds_quantile(double a, double b) {
  const sc_beta_shape_result shape = sc_beta_shape(a, b);
  const sc_beta_guide_result guide = sc_beta_guide(&shape);
  return (sc_prepared_beta_odds_quantile){.guide = guide, .shape = shape};
}

static double sc_saddle_offset_offset_with_prepared(const sc_prepared_saddle_offset *prepared,
    double logLower, double logUpper) {
  const bool isLow = logLower < logUpper;
  const double depth = -0.6931471805599453 - (isLow ? logLower : logUpper);
  const double normal = depth * sc_rough_quantile_ratio(sc_sqrt(depth + 0.25)) *
      (isLow ? -prepared->spread : prepared->spread);
  const double corrected = prepared->shift + normal * (prepared->stretch + normal * prepared->bend);
  const double capped = corrected < 2.5 ? corrected : 2.5;
  const double w = capped > -2.5 ? capped : -2.5;
  return w *
      (1.0 +
          w * (prepared->d1 +
              w * (prepared->d2 + w * (prepared->d3 + w * (prepared->d4 + w * prepared->d5)))));
}

static sc_outset_result sc_beta_guide_outset(const sc_beta_guide_outset_parts *prepared,
    double logLower, double logUpper) {
  const double logX = (logLower - prepared->zero.rest) / prepared->zero.a - prepared->zero.logBase;
  const double logY = (logUpper - prepared->one.rest) / prepared->one.a - prepared->one.logBase;
  const bool isLow = logX + prepared->zero.logRate < logY + prepared->one.logRate;
  const double nearness = isLow ? logX + prepared->zero.logRate : logY + prepared->one.logRate;
  const double exactLog = nearness < -40.0 ? (isLow ? logX : -logY) : SC_NAN;
  const bool isNear = nearness < prepared->reach;
  return (sc_outset_result){
      .exactLog = logLower == prepared->logMedianTail ? 0.0 : exactLog,
      .region = isNear ? (isLow ? 1 : -1) : 0,
      .exponent = isNear
          ? (isLow ? logX : logY)
          : prepared->isPeaked
          ? sc_saddle_offset_offset_with_prepared(&prepared->offset, logLower, logUpper)
          : 0.0};
}

static sc_status sc_search_of_beta_shape_result(const sc_beta_shape_result *shape, bool isUpper,
    double target, double guess, double *result) {
  double low = 5e-324;
  double high = 1.7976931348623157e+308;
  double v = sc_at_least(sc_at_most(guess, 1.7976931348623157e+308), 5e-324);
  for (int32_t count = 0; count < 200; count++) {
    const double y = 1.0 / (1.0 + v);
    const double x = v * y;
    sc_empty_tail_result betaTailResult = SC_ZERO;
    SC_TRY(sc_beta_tail(shape, x, y, &betaTailResult));
    const double score = -sc_beta_gap(shape, x, y);
    const bool isLifted = target <= 1e-300 && betaTailResult.isUpper == isUpper;
    const double scale = sc_exp(betaTailResult.exponent + (isLifted ? 415.88830833596717 : 0.0));
    const double newton = sc_newton_move(&betaTailResult, scale, isUpper,
        isLifted ? target * 4.149515568880993e+180 : target);
    const double move = sc_shortMove(score, (shape->b + 1.0) * x, x, newton);
    if (!sc_is_nan(move)) {
      *result = v + v * move;
      return SC_OK;
    }
    const sc_compare_result fields = sc_compare(&betaTailResult, scale, isUpper, target);
    const double miss = fields.offset + sc_log(fields.ratio);
    const double next = v * sc_exp(sc_longStep(miss, fields.rate, score));
    if (count < 4 && sc_is_moderate(next)) {
      v = next;
      continue;
    }
    if (sc_abs(miss) < 4.440892098500626e-16) {
      *result = v;
      return SC_OK;
    }
    if (sc_abs(miss / fields.rate) < 1.1102230246251565e-16) {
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
static sc_status sc_invert_tail_of_beta_guide_result(const sc_beta_guide_result *guide,
    const sc_beta_shape_result *shape, double lower, double upper,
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
  const sc_outset_result fields = sc_beta_guide_outset(&guide->outset, logLower, logUpper);
  if (!sc_is_nan(fields.exactLog)) {
    *result = (sc_root_from_log_result){
        .value = sc_exp(fields.exactLog), .logValue = fields.exactLog};
    return SC_OK;
  }
  const double power = sc_exp(fields.exponent);
  const double odds = power *
      (1.0 + power * (guide->a + guide->b) / ((fields.region > 0 ? guide->a : guide->b) + 1.0));
  double value = 0.0;
  SC_TRY(sc_search_of_beta_shape_result(shape, isUpper, target,
      fields.region == 0 ? guide->centre * power : fields.region > 0 ? odds : 1.0 / odds, &value));
  *result = (sc_root_from_log_result){
      .value = value, .logValue = value > 1e-300 && value < 1e+300 ? 0.0 : sc_log(value)};
  return SC_OK;
}

/* The x whose odds x / (1 − x) are given. */
static double sc_from_odds(double odds) {
  return odds > 1.0 ? 1.0 - 1.0 / (1.0 + odds) : odds / (1.0 + odds);
}

static sc_status sc_beta_point(double lower, double upper, double a, double b, double *result) {
  if (sc_is_shape(a) && sc_is_shape(b)) {
    const sc_prepared_beta_odds_quantile captured = sc_beta_odds_quantile(a, b);
    sc_root_from_log_result betaOddsQuantileResult = SC_ZERO;
    SC_TRY(sc_invert_tail_of_beta_guide_result(&captured.guide, &captured.shape, lower, upper,
        &betaOddsQuantileResult));
    *result = sc_from_odds(betaOddsQuantileResult.value);
    return SC_OK;
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

/* The x with Iₓ(a, b) = p, with the method and the error of gammaLowerInverse. */
sc_status sc_betaLowerInverse(double p, double a, double b, double *result) {
  return sc_beta_point(p, 1.0 - p, a, b, result);
}

/* The x with 1 − Iₓ(a, b) = q, with the method and the error of gammaLowerInverse. */
sc_status sc_betaUpperInverse(double q, double a, double b, double *result) {
  return sc_beta_point(1.0 - q, q, a, b, result);
}

/* The chi-square quantile with p below it, with the error of gammaLowerInverse. */
sc_status sc_chiSquareInverse(double p, double degrees, double *result) {
  double gammaLowerInverseResult = 0.0;
  SC_TRY(sc_gammaLowerInverse(p, degrees / 2.0, &gammaLowerInverseResult));
  *result = 2.0 * gammaLowerInverseResult;
  return SC_OK;
}

/* The chi-square quantile with q above it, with the error of gammaLowerInverse. */
sc_status sc_chiSquareInverseUpper(double q, double degrees, double *result) {
  double gammaUpperInverseResult = 0.0;
  SC_TRY(sc_gammaUpperInverse(q, degrees / 2.0, &gammaUpperInverseResult));
  *result = 2.0 * gammaUpperInverseResult;
  return SC_OK;
}

/* eᵗ × scale, for a positive scale. */
double sc_expTimes(double t, double scale) {
  if (SC_HAS_VECTORS != 0 && sc_abs(t) < 700.0) {
    return sc_ordinary_exp(t) * scale;
  }
  const bool isFar = sc_abs(t) > 700.0;
  const double factor = sc_exp(isFar ? t / 2.0 : t);
  const double second = isFar ? factor : 1.0;
  return factor * scale * second;
}

/* The quantile of Student's t with p below it, with the error of betaLowerInverse. */
sc_status sc_studentInverse(double p, double nu, double *result) {
  if (sc_is_shape(nu)) {
    const double inner_nu = sc_at_least(sc_at_most(nu, 1e+200), 1e-323);
    const sc_prepared_beta_odds_quantile oddsAt = sc_beta_odds_quantile(0.5, inner_nu / 2.0);
    const double root = sc_sqrt(inner_nu);
    const double beyond = 2.0 * sc_min(p, 1.0 - p);
    sc_root_from_log_result betaOddsQuantileResult = SC_ZERO;
    SC_TRY(sc_invert_tail_of_beta_guide_result(&oddsAt.guide, &oddsAt.shape, 1.0 - beyond, beyond,
        &betaOddsQuantileResult));
    const double t = betaOddsQuantileResult.value > 1e+300
        ? sc_expTimes(0.5 * (betaOddsQuantileResult.logValue + sc_log(inner_nu)), 1.0)
        : root * sc_sqrt(betaOddsQuantileResult.value);
    *result = p < 0.5 ? -t : t;
    return SC_OK;
  } else {
    *result = SC_NAN;
    return SC_OK;
  }
}

/* sin x for every x, within 1 ulp: exact reduction to |r| ≤ π/4, and a polynomial. */
sc_status sc_sin(double x, double *result) {
  sc_reduce_huge_result reduceAngleResult = SC_ZERO;
  SC_TRY(sc_reduce_angle(sc_abs(x), &reduceAngleResult));
  const int32_t quadrant = reduceAngleResult.quadrant;
  const double value = (int32_t)sc_uint32((uint32_t)quadrant & 1u) == 0
      ? sc_sine_of_remainder(reduceAngleResult.high, reduceAngleResult.low).high
      : sc_cosine_of_remainder(reduceAngleResult.high, reduceAngleResult.low).high;
  *result = sc_odd_value(x, (int32_t)sc_uint32((uint32_t)quadrant & 2u) == 0 ? value : -value);
  return SC_OK;
}

/* cos x for every x, within 1 ulp, by the method of sin. */
sc_status sc_cos(double x, double *result) {
  sc_reduce_huge_result reduceAngleResult = SC_ZERO;
  SC_TRY(sc_reduce_angle(sc_abs(x), &reduceAngleResult));
  const int32_t quadrant = reduceAngleResult.quadrant + 1;
  const double value = (int32_t)sc_uint32((uint32_t)quadrant & 1u) == 0
      ? sc_sine_of_remainder(reduceAngleResult.high, reduceAngleResult.low).high
      : sc_cosine_of_remainder(reduceAngleResult.high, reduceAngleResult.low).high;
  *result = (int32_t)sc_uint32((uint32_t)quadrant & 2u) == 0 ? value : -value;
  return SC_OK;
}

/* eᵗ / scale, for a positive scale. */
double sc_expOver(double t, double scale) {
  if (SC_HAS_VECTORS != 0 && sc_abs(t) < 700.0) {
    return sc_ordinary_exp(t) / scale;
  }
  const bool isFar = sc_abs(t) > 700.0;
  const double factor = sc_exp(isFar ? t / 2.0 : t);
  const double second = isFar ? factor : 1.0;
  return factor / scale * second;
}

/* For GCC's link-time optimisation on Arm: see soft-add.h. */
#ifdef SC_MEND_OWNER
SC_MEND_OWNER(sc)
SC_MEND_EXPORTED(sc, sc_acos)
SC_MEND_EXPORTED(sc, sc_acosh)
SC_MEND_EXPORTED(sc, sc_acuteSine)
SC_MEND_EXPORTED(sc, sc_asin)
SC_MEND_EXPORTED(sc, sc_asinh)
SC_MEND_EXPORTED(sc, sc_atan)
SC_MEND_EXPORTED(sc, sc_atan2)
SC_MEND_EXPORTED(sc, sc_atanh)
SC_MEND_EXPORTED(sc, sc_betaLower)
SC_MEND_EXPORTED(sc, sc_betaLowerInverse)
SC_MEND_EXPORTED(sc, sc_betaUpper)
SC_MEND_EXPORTED(sc, sc_betaUpperInverse)
SC_MEND_EXPORTED(sc, sc_binomialMass)
SC_MEND_EXPORTED(sc, sc_burrLogKernel)
SC_MEND_EXPORTED(sc, sc_burrLogMean)
SC_MEND_EXPORTED(sc, sc_cbrt)
SC_MEND_EXPORTED(sc, sc_chiSquareInverse)
SC_MEND_EXPORTED(sc, sc_chiSquareInverseUpper)
SC_MEND_EXPORTED(sc, sc_clamp)
SC_MEND_EXPORTED(sc, sc_cos)
SC_MEND_EXPORTED(sc, sc_cosh)
SC_MEND_EXPORTED(sc, sc_densityOf)
SC_MEND_EXPORTED(sc, sc_deviance)
SC_MEND_EXPORTED(sc, sc_digamma)
SC_MEND_EXPORTED(sc, sc_erf)
SC_MEND_EXPORTED(sc, sc_erfc)
SC_MEND_EXPORTED(sc, sc_erfcx)
SC_MEND_EXPORTED(sc, sc_exp)
SC_MEND_EXPORTED(sc, sc_expOver)
SC_MEND_EXPORTED(sc, sc_expTimes)
SC_MEND_EXPORTED(sc, sc_expm1)
SC_MEND_EXPORTED(sc, sc_gammaFunction)
SC_MEND_EXPORTED(sc, sc_gammaLower)
SC_MEND_EXPORTED(sc, sc_gammaLowerInverse)
SC_MEND_EXPORTED(sc, sc_gammaUpper)
SC_MEND_EXPORTED(sc, sc_gammaUpperInverse)
SC_MEND_EXPORTED(sc, sc_hypot)
SC_MEND_EXPORTED(sc, sc_lastMove)
SC_MEND_EXPORTED(sc, sc_log)
SC_MEND_EXPORTED(sc, sc_log10)
SC_MEND_EXPORTED(sc, sc_log1mexp)
SC_MEND_EXPORTED(sc, sc_log1p)
SC_MEND_EXPORTED(sc, sc_log1pexp)
SC_MEND_EXPORTED(sc, sc_log1pmx)
SC_MEND_EXPORTED(sc, sc_log2)
SC_MEND_EXPORTED(sc, sc_logAddExp)
SC_MEND_EXPORTED(sc, sc_logBeta)
SC_MEND_EXPORTED(sc, sc_logBetaLower)
SC_MEND_EXPORTED(sc, sc_logBetaUpper)
SC_MEND_EXPORTED(sc, sc_logBinomialMass)
SC_MEND_EXPORTED(sc, sc_logGamma)
SC_MEND_EXPORTED(sc, sc_logGammaBend)
SC_MEND_EXPORTED(sc, sc_logGammaLower)
SC_MEND_EXPORTED(sc, sc_logGammaSlope)
SC_MEND_EXPORTED(sc, sc_logGammaUpper)
SC_MEND_EXPORTED(sc, sc_logNegativeBinomialMass)
SC_MEND_EXPORTED(sc, sc_logOfTail)
SC_MEND_EXPORTED(sc, sc_logPoissonMass)
SC_MEND_EXPORTED(sc, sc_logShareOf)
SC_MEND_EXPORTED(sc, sc_logSlope)
SC_MEND_EXPORTED(sc, sc_logWidth)
SC_MEND_EXPORTED(sc, sc_midpoint)
SC_MEND_EXPORTED(sc, sc_negativeBinomialMass)
SC_MEND_EXPORTED(sc, sc_normalCdf)
SC_MEND_EXPORTED(sc, sc_normalInverse)
SC_MEND_EXPORTED(sc, sc_normalLogCdf)
SC_MEND_EXPORTED(sc, sc_normalPdf)
SC_MEND_EXPORTED(sc, sc_onInterval)
SC_MEND_EXPORTED(sc, sc_pointAt)
SC_MEND_EXPORTED(sc, sc_poissonMass)
SC_MEND_EXPORTED(sc, sc_pow)
SC_MEND_EXPORTED(sc, sc_raceTail)
SC_MEND_EXPORTED(sc, sc_scaledBesselI0)
SC_MEND_EXPORTED(sc, sc_scaledGrowth)
SC_MEND_EXPORTED(sc, sc_shareOf)
SC_MEND_EXPORTED(sc, sc_shrinkage)
SC_MEND_EXPORTED(sc, sc_sin)
SC_MEND_EXPORTED(sc, sc_sinh)
SC_MEND_EXPORTED(sc, sc_stirlingError)
SC_MEND_EXPORTED(sc, sc_studentInverse)
SC_MEND_EXPORTED(sc, sc_tan)
SC_MEND_EXPORTED(sc, sc_tangentOf)
SC_MEND_EXPORTED(sc, sc_tanh)
SC_MEND_EXPORTED(sc, sc_trigamma)
SC_MEND(sc, sc_column_sum)
SC_MEND(sc, sc_nearest_whole)
SC_MEND(sc, sc_exact_sum)
SC_MEND(sc, sc_shorten)
SC_MEND(sc, sc_leading_half)
SC_MEND(sc, sc_exact_product)
SC_MEND(sc, sc_reduce_huge)
SC_MEND(sc, sc_reduce_angle)
SC_MEND(sc, sc_sin_series)
SC_MEND(sc, sc_sine_of_remainder)
SC_MEND(sc, sc_cos_series)
SC_MEND(sc, sc_cosine_of_remainder)
SC_MEND(sc, sc_odd_value)
SC_MEND(sc, sc_quotient)
SC_MEND(sc, sc_is_ordinary)
SC_MEND(sc, sc_log_series)
SC_MEND(sc, sc_remainder)
SC_MEND(sc, sc_log_of_reduced)
SC_MEND(sc, sc_reduce_ordinary)
SC_MEND(sc, sc_log_or_limit)
SC_MEND(sc, sc_lift_for)
SC_MEND(sc, sc_reduce_for_log)
SC_MEND(sc, sc_log_over_power_of_two)
SC_MEND(sc, sc_any_log)
SC_MEND(sc, sc_log_gamma_ratio)
SC_MEND(sc, sc_log_gamma1p)
SC_MEND(sc, sc_stirling_ratio)
SC_MEND(sc, sc_digamma_ratio)
SC_MEND(sc, sc_digamma_excess)
SC_MEND(sc, sc_exp_bend)
SC_MEND(sc, sc_exp_near_zero)
SC_MEND(sc, sc_power_in)
SC_MEND(sc, sc_ordinary_exp)
SC_MEND(sc, sc_clamp_exponent)
SC_MEND(sc, sc_shift_for)
SC_MEND(sc, sc_scale)
SC_MEND(sc, sc_exp_by_sign)
SC_MEND(sc, sc_exp_by_word)
SC_MEND(sc, sc_any_exp)
SC_MEND(sc, sc_reduce_ordinary_one_plus)
SC_MEND(sc, sc_reduce_one_plus)
SC_MEND(sc, sc_is_shape)
SC_MEND(sc, sc_beta_gap)
SC_MEND(sc, sc_small_shape_tail_of_bool)
SC_MEND(sc, sc_unit_deviance)
SC_MEND(sc, sc_deviance_by_gap)
SC_MEND(sc, sc_depth_at)
SC_MEND(sc, sc_is_near_saddle)
SC_MEND(sc, sc_signed_offset)
SC_MEND(sc, sc_beta_coefficients)
SC_MEND(sc, sc_each_saddle_term_with_p)
SC_MEND(sc, sc_scaled_tail_ratio)
SC_MEND(sc, sc_normal_scaled_tail)
SC_MEND(sc, sc_normal_part)
SC_MEND(sc, sc_saddle_tail_with_p)
SC_MEND(sc, sc_fraction_weights)
SC_MEND(sc, sc_terms_of_terms_parts)
SC_MEND(sc, sc_advance)
SC_MEND(sc, sc_is_unsettled)
SC_MEND(sc, sc_continued_fraction)
SC_MEND(sc, sc_tail_from_ratio)
SC_MEND(sc, sc_beta_tail)
SC_MEND(sc, sc_gamma_peak)
SC_MEND(sc, sc_beta_peak)
SC_MEND(sc, sc_stirling_change)
SC_MEND(sc, sc_rising_factorial)
SC_MEND(sc, sc_small_power_law)
SC_MEND(sc, sc_beta_shape)
SC_MEND(sc, sc_beta_tail_at)
SC_MEND(sc, sc_tail_value_not_is_upper)
SC_MEND(sc, sc_tail_value_is_upper)
SC_MEND(sc, sc_at_most_of_double)
SC_MEND(sc, sc_scaled_bessel)
SC_MEND(sc, sc_leading_third)
SC_MEND(sc, sc_fine_log_series)
SC_MEND(sc, sc_fine_log)
SC_MEND(sc, sc_twos_in)
SC_MEND(sc, sc_fine_exp_series)
SC_MEND(sc, sc_fine_exp)
SC_MEND(sc, sc_power_of_magnitude)
SC_MEND(sc, sc_signed_power)
SC_MEND(sc, sc_few_trials_mass)
SC_MEND(sc, sc_beta_term)
SC_MEND(sc, sc_half_exp)
SC_MEND(sc, sc_after_quarter_turns_double_turns)
SC_MEND(sc, sc_atan_series)
SC_MEND(sc, sc_angle_of_not_is_left)
SC_MEND(sc, sc_angle_of)
SC_MEND(sc, sc_asin_series)
SC_MEND(sc, sc_reduced_arcsine)
SC_MEND(sc, sc_after_quarter_turns_int_turns)
SC_MEND(sc, sc_longStep)
SC_MEND(sc, sc_trigamma_ratio)
SC_MEND(sc, sc_trigamma_excess)
SC_MEND(sc, sc_exp_in_range)
SC_MEND(sc, sc_exp_of_square)
SC_MEND(sc, sc_magnitude_up_to)
SC_MEND(sc, sc_central_series)
SC_MEND(sc, sc_outer_above)
SC_MEND(sc, sc_bell_even)
SC_MEND(sc, sc_bell_odd)
SC_MEND(sc, sc_bell_times)
SC_MEND(sc, sc_outer_rest)
SC_MEND(sc, sc_cdf_from_tail)
SC_MEND(sc, sc_fit_from_table_is_central)
SC_MEND(sc, sc_fit_by_choices_is_central)
SC_MEND(sc, sc_inverse_ratio_is_central)
SC_MEND(sc, sc_log_of_quotient)
SC_MEND(sc, sc_root_of_depth)
SC_MEND(sc, sc_outer_factor)
SC_MEND(sc, sc_fit_from_table)
SC_MEND(sc, sc_fit_by_choices)
SC_MEND(sc, sc_inverse_ratio)
SC_MEND(sc, sc_any_inverse)
SC_MEND(sc, sc_erf_series)
SC_MEND(sc, sc_move_from_u0)
SC_MEND(sc, sc_add_term)
SC_MEND(sc, sc_move_from)
SC_MEND(sc, sc_shortMove)
SC_MEND(sc, sc_small_shape_tail_with_log_factorial)
SC_MEND(sc, sc_each_saddle_term_by_saddle_limits)
SC_MEND(sc, sc_saddle_tail_by_saddle_limits)
SC_MEND(sc, sc_upper_ratio_at)
SC_MEND(sc, sc_continued_fraction_first1)
SC_MEND(sc, sc_upper_ratio)
SC_MEND(sc, sc_pair_weight)
SC_MEND(sc, sc_lower_ratio)
SC_MEND(sc, sc_gamma_tail)
SC_MEND(sc, sc_gamma_shape)
SC_MEND(sc, sc_gamma_tail_at)
SC_MEND(sc, sc_tail_log_not_is_upper)
SC_MEND(sc, sc_tail_log_is_upper)
SC_MEND(sc, sc_log_factorial)
SC_MEND(sc, sc_gamma_guide)
SC_MEND(sc, sc_rough_quantile_ratio)
SC_MEND(sc, sc_saddle_offset_offset_with_spread)
SC_MEND(sc, sc_newton_move)
SC_MEND(sc, sc_compare)
SC_MEND(sc, sc_is_moderate)
SC_MEND(sc, sc_search_of_gamma_shape_result)
SC_MEND(sc, sc_invert_tail_of_gamma_guide_result)
SC_MEND(sc, sc_gamma_point)
SC_MEND(sc, sc_near_end)
SC_MEND(sc, sc_beta_guide)
SC_MEND(sc, sc_beta_odds_quantile)
SC_MEND(sc, sc_saddle_offset_offset_with_prepared)
SC_MEND(sc, sc_beta_guide_outset)
SC_MEND(sc, sc_search_of_beta_shape_result)
SC_MEND(sc, sc_invert_tail_of_beta_guide_result)
SC_MEND(sc, sc_from_odds)
SC_MEND(sc, sc_beta_point)
SC_MEND_END
#endif

