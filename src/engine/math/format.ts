/** What depends on the format of a number. Each value is given for floats, then for doubles. */
import { IS_SINGLE } from '../intrinsics.js';

/** The bits of a significand, with the leading one. */
export const PRECISION = IS_SINGLE ? 24 : 53;

/** The gap between 1 and the next number. */
export const EPSILON = IS_SINGLE ? 1.1920928955078125e-7 : 2.220446049250313e-16;

export const SMALLEST = IS_SINGLE ? 1.401298464324817e-45 : 5e-324;
export const SMALLEST_NORMAL = IS_SINGLE ? 1.1754943508222875e-38 : 2.2250738585072014e-308;
export const LARGEST = IS_SINGLE ? 3.4028234663852886e38 : 1.7976931348623157e308;

/** The exponent of SMALLEST_NORMAL. */
export const LEAST_EXPONENT = IS_SINGLE ? -126 : -1022;

/** Between these a number is some eight decades from losing bits and from overflow. */
export const TINY = IS_SINGLE ? 1e-30 : 1e-300;
export const HUGE = IS_SINGLE ? 1e30 : 1e300;

/** Above this, a probability or a variance has all its digits with room to spare. */
export const NEAR_UNDERFLOW = IS_SINGLE ? 1e-32 : 1e-290;

/** The square roots of TINY and HUGE. */
export const ROOT_TINY = IS_SINGLE ? 1e-15 : 1e-150;
export const ROOT_HUGE = IS_SINGLE ? 1e15 : 1e150;

/** Within this factor of 1, products and quotients of three numbers stay in range. */
export const MODERATE = IS_SINGLE ? 1e9 : 1e90;

/** 2^PRECISION: up to here every whole number is held exactly. */
export const LAST_WHOLE = IS_SINGLE ? 16777216 : 9007199254740992;

/** What messages call a number. */
export const NUMBER_NAME = IS_SINGLE ? 'float' : 'double';

/** What ends the message of a search that failed, where rounding may be to blame. */
export const PRECISION_CAVEAT = IS_SINGLE ? ' (or floats are not enough to tell)' : '';

/** The square of a number below this is lost beside 1, so such a Newton step is the last. */
export const SQUARE_IS_LOST = IS_SINGLE ? 2e-4 : 1e-9;

/** e to this power is lost beside 1. */
export const NEGLIGIBLE_LOG = IS_SINGLE ? -20 : -40;

/** A term below this share of a sum is lost in its rounding. */
export const NEGLIGIBLE_SHARE = IS_SINGLE ? 1e-8 : 1e-17;

/** Within ±EXP_RANGE eˣ is a normal number. Beyond the other two it has vanished or overflowed. */
export const EXP_RANGE = IS_SINGLE ? 80 : 700;
export const EXP_VANISHES = IS_SINGLE ? -105 : -746;
export const EXP_OVERFLOWS = IS_SINGLE ? 89 : 710;

/** 2^LIFT_BITS, an exact factor that makes any subnormal number normal. */
export const LIFT_BITS = IS_SINGLE ? 32 : 64;
export const LIFT = IS_SINGLE ? 4294967296 : 18446744073709551616;

/** 2^±FAR_BITS, exact factors of which two bring any quotient into range. */
export const FAR_BITS = IS_SINGLE ? 76 : 600;
export const FAR_UP = IS_SINGLE ? 7.555786372591432e22 : 4.149515568880993e180;
export const FAR_DOWN = IS_SINGLE ? 1.3234889800848443e-23 : 2.409919865102884e-181;

/** 1.5 × 2^(PRECISION − 1): a sum with it has no bits left for a fraction. */
export const WHOLE_SHIFT = IS_SINGLE ? 12582912 : 6755399441055744;

/** Veltkamp's factors, 2ⁿ + 1, which round a number to a half and to a third of its bits. */
export const HALF_SPLITTER = IS_SINGLE ? 4097 : 134217729;
export const THIRD_SPLITTER = IS_SINGLE ? 65537 : 68719476737;

// Special functions

/** Within this factor of 1 a square and its rounding error are normal; SQUARE_LIFT brings others there. */
export const SQUARE_RANGE = IS_SINGLE ? 1e15 : 1e120;
export const SQUARE_LIFT = IS_SINGLE ? 1.2676506002282294e30 : 4.149515568880993e180;

/** 2^−SHRINK_BITS. A number that has just overflowed is still vast after two such factors. */
export const SHRINK_BITS = IS_SINGLE ? 48 : 450;
export const SHRINK = IS_SINGLE ? 3.552713678800501e-15 : 3.4395525670743494e-136;

/** Up to this angle, the first three parts of π / 2 have exact products with its quarter turns. */
export const MODERATE_ANGLE = IS_SINGLE ? 1500 : 1e6;

/** The base of TWO_OVER_PI_DIGITS, in which a sum of four products of digits is exact. */
export const DIGIT_BITS = IS_SINGLE ? 10 : 24;
export const DIGIT_BASE = IS_SINGLE ? 1024 : 16777216;

/** Γ is exact at whole numbers up to the first, and has overflowed at the second. */
export const LAST_EXACT_GAMMA = IS_SINGLE ? 14 : 23;
export const GAMMA_OVERFLOWS = IS_SINGLE ? 36 : 172;

/** Up to here every binomial coefficient, and each product on the way to it, is exact. */
export const FEW_TRIALS = IS_SINGLE ? 23 : 50;

/** From here the smallest term of Hankel's expansion of I₀ is far below a rounding error. */
export const HANKEL_FROM = IS_SINGLE ? 12 : 25;

/** Up to this share of the distance to the pole of log Γ, five Gauss points are exact enough. */
export const GAUSS_REACH = IS_SINGLE ? 1 / 3 : 1 / 8;

/** The fourth power of a step this short is lost in rounding. */
export const LAST_QUARTIC_STEP = IS_SINGLE ? 0.01 : 1e-4;

/** More degrees of freedom change no tail that is in range, and would let t² / nu underflow. */
export const NORMAL_DEGREES = IS_SINGLE ? 1e20 : 1e200;

/** Below this shape a gamma draw can underflow. */
export const UNDERFLOWING_SHAPE = IS_SINGLE ? 0.3 : 0.1;

// Quadrature

/** The relative error that an integral or a long sum aims for. */
export const QUADRATURE_TOLERANCE = IS_SINGLE ? 3e-6 : 1e-12;

/** The narrowest panel, as a share of its interval: 2⁻²¹ or 2⁻⁴⁴. */
export const NARROWEST_PANEL = IS_SINGLE ? 4 * EPSILON : 256 * EPSILON;

/** The widest panel in the logarithm of a distance: a tail must show several before it underflows. */
export const WIDEST_LOG_PANEL = IS_SINGLE ? 4 : 16;

/** Two slopes of a log-log plot that are this close belong to one power law. */
export const SAME_SLOPE = IS_SINGLE ? 2e-5 : 1e-12;

/** Below this, 1 − cdf has lost too many digits. */
export const FAR_TAIL = IS_SINGLE ? 1e-2 : 1e-4;

// Truncation

/** A difference of tails that is this small a share of them has lost too many digits. */
export const CANCELLING_SHARE = IS_SINGLE ? 0.1 : 0.01;

/** So has a share of a tail that is smaller than this, once it is added to that tail. */
export const LEAST_TAIL_SHARE = IS_SINGLE ? 0.03 : 1e-3;

/** Beyond this relative error a shortcut is given up, however slow the alternative. */
export const GREATEST_ERROR = IS_SINGLE ? 1e-4 : 1e-9;

/** Here the hazard's change, and the rounding of differences of logarithms, both cost half the digits. */
export const STEEP_LOG_TAIL = IS_SINGLE ? -3e3 : -1e8;

/** The relative change in the log of such a tail over which its slope is taken. */
export const STEEP_CHANGE = IS_SINGLE ? 3e-3 : 1e-6;

/** Below these widths, in means, the closed forms of an Exponential's mean and variance cancel. */
export const NARROW_FOR_MEAN = IS_SINGLE ? 0.3 : 0.02;
export const NARROW_FOR_VARIANCE = IS_SINGLE ? 1 : 0.125;

// Fits. Each value of a log-likelihood here is per observation.

/** A tighter tolX or tolFun than these would only chase rounding. */
export const LEAST_TOL_X = IS_SINGLE ? 1e-5 : 0;
export const LEAST_TOL_FUN = IS_SINGLE ? 1e-7 : 0;

/** How far rounding may move a log-likelihood, beside 1 plus its size. */
export const LIKELIHOOD_NOISE = IS_SINGLE ? 1e-6 : 1e-14;

/** A smaller difference of log-likelihoods says nothing about where the maximum is. */
export const LEAST_GAIN = IS_SINGLE ? 1e-7 : 1e-11;

/** A slope of a log-likelihood that is this small is as good as level. */
export const LEVEL_SLOPE = IS_SINGLE ? 5e-7 : 1e-9;

/** A Newton step this short is next to a maximum; along an endless ridge it stays near one. */
export const SHORT_NEWTON_STEP = IS_SINGLE ? 1e-2 : 1e-3;

/** The smallest trust region, and the least damping that changes a step. */
export const SMALLEST_RADIUS = IS_SINGLE ? 1e-6 : 1e-13;
export const LEAST_DAMPING = IS_SINGLE ? 1e-8 : 1e-16;
export const GREATEST_DAMPING = IS_SINGLE ? 1e16 : 1e24;

/** The step of a central difference, and the second difference, that balance rounding and truncation. */
export const DIFFERENCE_STEP = IS_SINGLE ? 0.25 : 2e-4;
export const TARGET_BEND = IS_SINGLE ? 1e-2 : 3e-8;
export const LONGEST_DIFFERENCE = IS_SINGLE ? 0.5 : 1e-2;

/** A step is kept unless one this many times longer would be better. */
export const KEPT_GROWTH = IS_SINGLE ? 1.5 : 4;

/** How much the extrapolation of differences magnifies rounding. */
export const NOISE_GAIN = IS_SINGLE ? 3 : 1;

/** With less than this share of an axis's curvature its own, differences need other axes. */
export const LEAST_OWN_CURVATURE = IS_SINGLE ? 0.1 : 1e-2;

/** Under this curvature, the rounding of the slope moves a maximum by more than a hundredth. */
export const LEAST_CURVATURE = IS_SINGLE ? 1e-5 : 0;

/** In standard errors: with four points, the delta method is then good to half the digits. */
export const DELTA_STEP = IS_SINGLE ? 1 / 4 : 1 / 32;

/** The step of a first difference that may straddle a kink. */
export const SCORE_STEP = IS_SINGLE ? 1e-3 : 1e-6;

/** Second differences between these two are clear of rounding, and still local. */
export const LEAST_CLEAR_BEND = IS_SINGLE ? 1e-4 : 1e-8;
export const GREATEST_LOCAL_BEND = IS_SINGLE ? 0.1 : 1e-2;

/** How many steps try a Hessian before its maximum is trusted. A float's long ones span more kinks. */
export const FIRST_TRIALS = IS_SINGLE ? 3 : 2;

/** The share of its tolerance within which a simplex must agree: with floats, about one rounding. */
export const SIMPLEX_SHARE = IS_SINGLE ? 1 / 8 : 1;

/** Next to a pole a log-likelihood falls by more than POLE_FALL within POLE_STEP. */
export const POLE_FALL = IS_SINGLE ? 3e-3 : 1e-7;
export const POLE_STEP = IS_SINGLE ? 1e-5 : 1e-10;

/** Around a maximum it falls by more than this within a long step. */
export const LEAST_FALL = IS_SINGLE ? 2e-5 : 1e-6;

/** Below this, a difference of terms of order one has lost too many digits for a fit. */
export const LEAST_PLAIN_DIFFERENCE = IS_SINGLE ? 0.25 : 1e-3;

/** Below this |kz|, the derivatives of log(1 + kz) / k are better from their series. */
export const TAIL_SERIES_RANGE = IS_SINGLE ? 0.1 : 0.01;

/** Past these a family's likelihood cannot be told from that of its limit. */
export const STUDENT_MOST_DEGREES = IS_SINGLE ? 1e3 : 1e7;
export const BURR_FARTHEST_LOG = IS_SINGLE ? 12 : 25;
export const RICIAN_FAINTEST = IS_SINGLE ? 0.03 : 0.003;
export const RICIAN_STRONGEST = IS_SINGLE ? 300 : 1e8;
export const TAIL_LEAST_BEND = IS_SINGLE ? -12 : -30;

/** A Beta sample's value below this is only known to be so. */
export const BETA_LEAST_VALUE = IS_SINGLE ? SMALLEST_NORMAL : 1.4916681462400413e-154;
export const BETA_LEAST_EXPONENT = IS_SINGLE ? -126 : -511;
