/*
 * What TypeScript cannot say: bit casts, square root, and JavaScript's rounding and conversions.
 *
 * The results have the same bits as the source's only while these hold:
 *   1. A double is IEEE 754 binary64, a float is binary32, and each operation rounds once, to nearest.
 *   2. No multiplication and addition are fused, and nothing is reordered.
 *   3. Subnormal numbers are not flushed to zero.
 *   4. Integers are two's complement: conversions to signed types wrap.
 * This file sets or checks all that a compiler shows of them. The rounding mode and 3 are
 * settings of the processor, whose defaults are right. The self-test checks the rest, by probe.h.
 * A file in single precision defines SC_SINGLE first. An sc_real is then a float.
 */
#ifndef SC_CORE_H
#define SC_CORE_H

#include <float.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "statcoder_status.h"

#if defined(__ARMCC_VERSION) && defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error "statcoder: Arm Compiler drops NaNs and infinities by default. Add -ffp-mode=full."
#endif
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    defined(__NO_SIGNED_ZEROS__) || defined(_M_FP_FAST) || defined(__ARM_FP_FAST) ||           \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "statcoder: -ffast-math, -Ofast and their parts change results. Add -fno-fast-math for this file."
#endif
#if !defined(SC_SINGLE) && defined(DBL_MANT_DIG) && DBL_MANT_DIG != 53
#error "statcoder: double must have 64 bits. Remove the flag that shortens it."
#endif
#if defined(FLT_EVAL_METHOD) && (FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD == 2)
#error "statcoder: excess precision changes results. On x86, add -msse2 -mfpmath=sse."
#endif
#if defined(SC_SINGLE) && defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 1
#error "statcoder: floats that are worked out as doubles change results."
#endif
#if defined(INT_MAX) && INT_MAX != 2147483647
#error "statcoder: int must have 32 bits."
#endif

#if defined(__clang__)
/* Clang has no macro for the parts of -ffast-math. It knows these pragmas on some processors only. */
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wunknown-pragmas"
#pragma clang diagnostic ignored "-Wignored-pragmas"
#pragma float_control(push)
#pragma float_control(except, on) /* statcoder: -ffast-math, -Ofast and their parts change results. Add -fno-fast-math for this file. */
#pragma float_control(pop)
#ifndef __OPTIMIZE__
/* For -fno-honor-nans and -fno-honor-infinities, where sc_check_flags cannot see them. */
#pragma float_control(precise, on)
#endif
#pragma clang diagnostic pop
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
/* No macro shows this flag without its parts, nor the parts before GCC 12. */
#pragma GCC optimize("no-unsafe-math-optimizations")
/* Nothing reads the exception flags, and a loop with a choice in it vectorises only without them. */
#pragma GCC optimize("fp-contract=off", "no-trapping-math")
/* GCC 12 turns 0.0 - (double)i and 0.0 - fabs(x) into negations, which give -0. This stops it. */
#pragma GCC optimize("rounding-math")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#else
#pragma STDC FP_CONTRACT OFF
#endif

#if defined(SC_SINGLE)
/* Every constant is a float already. */
#elif defined(__GNUC__) && !defined(__clang__) && !defined(__cplusplus)
__attribute__((unused)) static inline void sc_check_constants(void) {
  __extension__ _Static_assert(sizeof(__typeof__(0.1)) == sizeof(double),
      "statcoder: -fsingle-precision-constant changes results. "
      "Add -fno-single-precision-constant for this file.");
}
#else
typedef char sc_remove_fsingle_precision_constant[(sizeof(0.1) == sizeof(double)) ? 1 : -1];
#endif

#ifdef SC_SINGLE
typedef float sc_real;
typedef uint32_t sc_real_bits;
#define SC_FRACTION_WIDTH 23u
#define SC_SIGN_PLACE 31u
#define SC_EXPONENT_MASK 0xffu
#define SC_BIAS 127
/* From here on every number is whole. */
#define SC_ALL_WHOLE 8388608.0f
/* No array holds more elements than this. */
#define SC_MAX_LENGTH 16777215
#define SC_OF_REALS(function) function##f
#define SC_INEXACT(literal) literal##f
#else
typedef double sc_real;
typedef uint64_t sc_real_bits;
#define SC_FRACTION_WIDTH 52u
#define SC_SIGN_PLACE 63u
#define SC_EXPONENT_MASK 0x7ffu
#define SC_BIAS 1023
#define SC_ALL_WHOLE 4503599627370496.0
#define SC_MAX_LENGTH 268435456
#define SC_OF_REALS(function) function
#define SC_INEXACT(literal) literal
#endif
/* For what a float holds. Under rounding-math, GCC would round any other at run time, from a double. */
#define SC_REAL(constant) ((sc_real)(constant))
#define SC_LEADING_BIT ((sc_real_bits)1u << SC_FRACTION_WIDTH)
#define SC_FRACTION_BITS (SC_LEADING_BIT - 1u)

#if defined(__GNUC__)
#define SC_INFINITY SC_OF_REALS(__builtin_inf)()
#define SC_NAN SC_OF_REALS(__builtin_nan)("")
#define sc_abs SC_OF_REALS(__builtin_fabs)
#define sc_copysign SC_OF_REALS(__builtin_copysign)
#define sc_memcpy __builtin_memcpy
#define sc_memset __builtin_memset
#else
#include <math.h>
#include <string.h>
#define SC_INFINITY SC_REAL(INFINITY)
#define SC_NAN SC_REAL(NAN)
#define sc_abs SC_OF_REALS(fabs)
#define sc_copysign SC_OF_REALS(copysign)
#define sc_memcpy memcpy
#define sc_memset memset
#endif

#if defined(__GNUC__)
#define SC_HELPER static inline __attribute__((unused))
#else
#define SC_HELPER static inline
#endif

/* Chooses between two forms of some loops, which give the same bits. Define it to choose yourself. */
#ifndef SC_HAS_VECTORS
#if defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__) && (defined(__SSE2__) || defined(__aarch64__))
#define SC_HAS_VECTORS 1
#else
#define SC_HAS_VECTORS 0
#endif
#endif

#if defined(__GNUC__) && !defined(__clang__) && SC_HAS_VECTORS
/* GCC would otherwise put the chains of SC_INTERLEAVED one after another again. */
#pragma GCC optimize("no-tree-ter")
#endif

/* Marks a function whose loop vectorises once its calls are inlined. GCC's copies lose the mark. */
#if defined(__clang__) && SC_HAS_VECTORS
#define SC_VECTORISED_ENTRY __attribute__((flatten))
#elif defined(__GNUC__) && SC_HAS_VECTORS
#define SC_VECTORISED_ENTRY __attribute__((flatten, noinline, noclone))
#else
#define SC_VECTORISED_ENTRY
#endif
#define SC_VECTORISED static SC_VECTORISED_ENTRY

/* Marks what such a loop calls. Clang flattens only one level, and GCC cannot flatten a clone. */
#if defined(__clang__) && SC_HAS_VECTORS
#define SC_IN_LOOP static inline __attribute__((always_inline, unused))
#elif defined(__GNUC__) && SC_HAS_VECTORS
#define SC_IN_LOOP SC_HELPER __attribute__((noclone))
#elif SC_HAS_VECTORS
#define SC_IN_LOOP SC_HELPER
#else
#define SC_IN_LOOP static
#endif

/* Marks a function whose structs stay out of memory if it is inlined early. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define SC_INLINE static inline __attribute__((always_inline))
#else
#define SC_INLINE static
#endif

/* Marks a function that would add more to its caller's stack than its call adds to the code. */
#if defined(__GNUC__) && defined(__OPTIMIZE_SIZE__)
#define SC_APART static __attribute__((noinline))
#else
#define SC_APART static
#endif

/* Marks a loop in which no pass touches an element that another pass writes. */
#if defined(__clang__) && SC_HAS_VECTORS
/* Clang takes this for an order to vectorise, and would warn where it then does not. */
#pragma clang diagnostic ignored "-Wpass-failed"
#define SC_INDEPENDENT _Pragma("clang loop vectorize(assume_safety)")
#elif defined(__GNUC__) && SC_HAS_VECTORS
#define SC_INDEPENDENT _Pragma("GCC ivdep")
#else
#define SC_INDEPENDENT
#endif

/*
 * The first marks a loop with a long chain of operations, and the second opens its body. Several
 * vectors at once then keep the processor busy. GCC has no way to ask for that, but it takes as many
 * passes together as fill a vector of the loop's narrowest type, so the loop keeps a narrow tally.
 */
#if defined(__clang__) && SC_HAS_VECTORS
#define SC_INTERLEAVED _Pragma("clang loop interleave_count(4)")
#define SC_INTERLEAVE(index) ((void)0)
#elif defined(__GNUC__) && SC_HAS_VECTORS
/* That makes 16 doubles or 32 floats with AVX2 and AVX-512. */
#if defined(__AVX512F__) && !defined(SC_SINGLE)
typedef uint32_t sc_tally_type;
#elif defined(__AVX512F__) || !defined(SC_SINGLE)
typedef uint16_t sc_tally_type;
#else
typedef uint8_t sc_tally_type;
#endif
SC_HELPER sc_tally_type sc_keep_tally(sc_tally_type tally) {
  __asm__ volatile("" : : "r"(tally));
  return 0u;
}
#define SC_INTERLEAVED \
  for (sc_tally_type sc_tally = 0u, sc_once = 1u; sc_once != 0u; sc_once = sc_keep_tally(sc_tally))
#define SC_INTERLEAVE(index) (sc_tally ^= (sc_tally_type)(index))
#else
#define SC_INTERLEAVED
#define SC_INTERLEAVE(index) ((void)0)
#endif

#ifndef SC_SINGLE
#include "soft-add.h"
#endif

/* Gives a failure's status. Without the hint, GCC takes whatever follows many checks for rare code. */
#if defined(__GNUC__) && !defined(__clang__) && SC_HAS_VECTORS
__attribute__((cold, always_inline)) SC_HELPER sc_status sc_fail(sc_status status) { return status; }
#else
#define sc_fail(status) (status)
#endif

#define SC_FAIL_IF(test, status) \
  do {                           \
    if (test) {                  \
      return sc_fail(status);    \
    }                            \
  } while (0)

/* Passes a failure on to the caller, as an exception would. */
#define SC_TRY(call)                             \
  do {                                           \
    const sc_status sc_outcome = (call);         \
    SC_FAIL_IF(sc_outcome != SC_OK, sc_outcome); \
  } while (0)

/*
 * SC_ZERO is an initialiser that clears a whole struct. SC_TEMPORARY(type, initialiser) is the
 * address of a value that lasts until the end of its statement.
 */
#ifdef __cplusplus
template <typename Value>
static inline const Value *sc_address_of(const Value &value) {
  return &value;
}
#define SC_ZERO {}
#define SC_TEMPORARY(type, ...) sc_address_of<type>(__VA_ARGS__)
/* GCC and Clang take C's compound literals and designators in every version of C++. */
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif
#if defined(__clang__)
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wc99-extensions"
#pragma clang diagnostic ignored "-Wc++20-designator"
#elif defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wpedantic"
#pragma GCC diagnostic ignored "-Wc++20-extensions"
#endif
#else
#define SC_ZERO {0}
#define SC_TEMPORARY(type, ...) ((type[1]){__VA_ARGS__})
#endif

/*
 * Marks a pointer to const data that goes into an array's struct, whose member is not const because
 * other arrays of that type are written. The compiler has proved that nothing is stored through it.
 */
#if defined(__GNUC__)
#define SC_READ_ONLY(pointer) ((uintptr_t)(pointer))
#else
#define SC_READ_ONLY(pointer) (pointer)
#endif

#define SC_LENGTH(array) ((int32_t)sizeof(array) / (int32_t)sizeof((array)[0]))

typedef union {
  sc_real value;
  sc_real_bits bits;
} sc_real_cast;

SC_HELPER sc_real_bits sc_bits(sc_real x) {
  const sc_real_cast cast = {.value = x};
  return cast.bits;
}

SC_HELPER sc_real sc_from_bits(sc_real_bits bits) {
  const sc_real_cast cast = {.bits = bits};
  return cast.value;
}

#if defined(__clang__) && defined(__OPTIMIZE__) && defined(__has_attribute)
#if __has_attribute(error)
__attribute__((error("statcoder: -ffast-math, -Ofast and their parts change results. "
                     "Add -fno-fast-math for this file."))) void sc_refuse_flags(void);

/* Nothing calls this. Only a harmful flag lets the optimiser answer these without knowing x. */
__attribute__((used)) static void sc_check_flags(sc_real x) {
  const bool is_nan = x != x;
  const bool is_infinite = sc_abs(x) == SC_INFINITY;
  const bool keeps_sign = sc_bits(x + SC_REAL(0.0)) == sc_bits(x);
  const bool associates = sc_bits(x * SC_REAL(3.0) * SC_REAL(5.0)) == sc_bits(x * SC_REAL(15.0));
  const bool inverts = sc_bits(x / SC_REAL(10.0)) == sc_bits(x * SC_INEXACT(0.1));
  if (__builtin_constant_p(is_nan) || __builtin_constant_p(is_infinite) ||
      __builtin_constant_p(keeps_sign) || __builtin_constant_p(associates) ||
      __builtin_constant_p(inverts)) {
    sc_refuse_flags();
  }
}
#endif
#endif

/* test ? a : b. With vectors both sides are worked out, since a branch would stop a loop using them. */
#if SC_HAS_VECTORS
#define SC_CHOOSE sc_blend
#else
#define SC_CHOOSE(test, a, b) ((test) ? (a) : (b))
#endif

/*
 * x itself. In a loop GCC builds a chosen constant anew in each pass, and takes no minimum with one
 * in a single instruction. It cannot fold this factor of 1, so it holds the product as a variable.
 */
SC_HELPER sc_real sc_held(sc_real x) {
#if defined(__GNUC__) && !defined(__clang__) && SC_HAS_VECTORS
  const sc_real_bits bits = sc_bits(x);
  return __builtin_constant_p(bits) ? x * (SC_REAL(1.0) + SC_INEXACT(1e-30)) : x;
#else
  return x;
#endif
}

SC_HELPER sc_real sc_blend(bool test, sc_real a, sc_real b) {
  const sc_real_bits mask = 0u - (sc_real_bits)test;
  return sc_from_bits((sc_bits(sc_held(a)) & mask) | (sc_bits(sc_held(b)) & ~mask));
}

/* Each ends a composite expression, so that MISRA lets its value be cast to another kind of type. */
SC_HELPER int32_t sc_int32(int32_t value) { return value; }

SC_HELPER uint32_t sc_uint32(uint32_t value) { return value; }

SC_HELPER double sc_double(double value) { return value; }

SC_HELPER float sc_float(float value) { return value; }

/* JavaScript's >>, for fewer than 32 places. */
SC_HELPER int32_t sc_shift_right(int32_t value, uint32_t places) {
  const int64_t wide = value;
  return (int32_t)(uint32_t)((uint64_t)wide >> places);
}

#ifndef SC_SINGLE
SC_HELPER int32_t sc_high_word(double x) { return (int32_t)(uint32_t)(sc_bits(x) >> 32u); }

SC_HELPER uint32_t sc_low_word(double x) { return (uint32_t)sc_bits(x); }

SC_HELPER double sc_from_words(uint32_t high, uint32_t low) {
  return sc_from_bits(((uint64_t)high << 32u) | low);
}
#endif

typedef union {
  float value;
  uint32_t bits;
} sc_float_cast;

SC_HELPER int32_t sc_float_bits(float x) {
  const sc_float_cast cast = {.value = x};
  return (int32_t)cast.bits;
}

SC_HELPER float sc_from_float_bits(uint32_t bits) {
  const sc_float_cast cast = {.bits = bits};
  return cast.value;
}

SC_HELPER int32_t sc_exponent(sc_real x) {
  const sc_real_bits biased = (sc_bits(x) >> SC_FRACTION_WIDTH) & SC_EXPONENT_MASK;
  return (int32_t)biased - SC_BIAS;
}

SC_HELPER sc_real sc_significand(sc_real x) {
  return sc_from_bits((sc_bits(x) & SC_FRACTION_BITS) | ((sc_real_bits)SC_BIAS << SC_FRACTION_WIDTH));
}

/* 2^k, for a k that makes it normal. The sum leaves k in the low bits, and is defined for any k. */
SC_HELPER sc_real sc_power_of_two(sc_real k) {
  return sc_from_bits(sc_bits(k + (SC_ALL_WHOLE + SC_REAL(SC_BIAS))) << SC_FRACTION_WIDTH);
}

SC_HELPER sc_real sc_power_of_two_int(uint32_t k) {
  return sc_from_bits(((sc_real_bits)k << SC_FRACTION_WIDTH) + sc_bits(SC_REAL(1.0)));
}

/* The power of two that brings x into [least, 2 least), with `least` cut to its top 32 bits. */
SC_HELPER sc_real sc_power_into(sc_real x, sc_real least) {
  const sc_real_bits last_kept = (sc_real_bits)1u << (SC_SIGN_PLACE - 31u);
  const sc_real_bits cut = sc_bits(least) & ~(last_kept - 1u);
  const sc_real_bits below_two = sc_bits(SC_REAL(2.0)) - 1u;
  return sc_from_bits((cut + below_two - sc_bits(x)) & sc_bits(SC_INFINITY));
}

SC_HELPER bool sc_is_nan(sc_real x) { return x != x; }

/* Where doubles are in software a comparison is a call, and the exponent's bits are shorter. */
#if !defined(SC_SINGLE) && defined(__arm__) && !(defined(__ARM_FP) && ((__ARM_FP & 8) != 0))
SC_HELPER bool sc_is_finite(double x) { return ((uint32_t)(sc_bits(x) >> 32u) << 1u) < 0xffe00000u; }
#else
SC_HELPER bool sc_is_finite(sc_real x) { return sc_abs(x) < SC_INFINITY; }
#endif

#if !defined(SC_SINGLE) && defined(__GNUC__) && defined(__arm__) && \
    !(defined(__ARM_FP) && ((__ARM_FP & 8) != 0))
/* A bit at a time, as the C library does it, but in a third of its flash and without errno. */
__attribute__((const)) SC_HELPER double sc_sqrt(double x) {
  uint64_t rest = sc_bits(x);
  uint64_t root = 0u;
  uint32_t twice_field = 1024u;
  if ((rest - 1u) >= (sc_bits(SC_INFINITY) - 1u)) {
    return rest > sc_bits(-0.0) ? SC_NAN : x;
  }
  if (rest >= SC_LEADING_BIT) {
    twice_field = (uint32_t)(rest >> 52u) + 1023u;
    rest = (rest & SC_FRACTION_BITS) | SC_LEADING_BIT;
  }
  while (rest < SC_LEADING_BIT || (twice_field & 1u) != 0u) {
    rest <<= 1u;
    twice_field--;
  }
  for (uint64_t bit = SC_LEADING_BIT << 1u; bit != 0u; bit >>= 1u) {
    const uint64_t trial = (root << 1u) + bit;
    rest <<= 1u;
    if (trial <= rest) {
      rest -= trial;
      root += bit;
    }
  }
  /* The last bit decides the rounding, since no root lies halfway between two doubles. */
  return sc_from_bits(((uint64_t)((twice_field >> 1u) - 1u) << 52u) + ((root + 1u) >> 1u));
}
#elif defined(__GNUC__)
#define sc_sqrt SC_OF_REALS(__builtin_sqrt)
#else
#define sc_sqrt SC_OF_REALS(sqrt)
#endif

SC_HELPER bool sc_is_truthy(sc_real x) { return sc_abs(x) > SC_REAL(0.0); }

/* Object.is */
SC_HELPER bool sc_is_same(sc_real a, sc_real b) {
  return sc_bits(a) == sc_bits(b) || (sc_is_nan(a) && sc_is_nan(b));
}

SC_HELPER sc_real sc_floor(sc_real x) {
  const sc_real size = sc_abs(x);
  const sc_real nearest = sc_copysign(size + SC_ALL_WHOLE - SC_ALL_WHOLE, x);
  const sc_real below = nearest > x ? nearest - SC_REAL(1.0) : nearest;
  return size < SC_ALL_WHOLE ? below : x;
}

SC_HELPER sc_real sc_ceil(sc_real x) { return -sc_floor(-x); }

SC_HELPER sc_real sc_trunc(sc_real x) { return sc_copysign(sc_floor(sc_abs(x)), x); }

/* Math.round: halves go up, and a zero keeps the sign of x. */
SC_HELPER sc_real sc_round(sc_real x) {
  const sc_real below = sc_floor(x);
  return sc_copysign(x - below >= SC_REAL(0.5) ? below + SC_REAL(1.0) : below, x);
}

SC_HELPER bool sc_is_integer(sc_real x) { return x - sc_floor(x) == SC_REAL(0.0); }

SC_HELPER bool sc_is_index(sc_real index, int32_t length) {
  return index >= SC_REAL(0.0) && index < (sc_real)length && (sc_real)(int32_t)index == index;
}

SC_HELPER sc_real sc_sign(sc_real x) { return x > SC_REAL(0.0) ? SC_REAL(1.0) : x < SC_REAL(0.0) ? -SC_REAL(1.0) : x; }

/* The two choices differ only for a NaN or two zeros, where joining their bits gives NaN or -0. */
SC_HELPER sc_real sc_min(sc_real a, sc_real b) {
  return sc_from_bits(sc_bits(a < b ? a : b) | sc_bits(b < a ? b : a));
}

SC_HELPER sc_real sc_max(sc_real a, sc_real b) { return -sc_min(-a, -b); }

/* Math.min and Math.max, for a limit that is neither zero nor NaN. */
SC_HELPER sc_real sc_at_most(sc_real x, sc_real limit) { return limit < x ? limit : x; }

SC_HELPER sc_real sc_at_least(sc_real x, sc_real limit) { return limit > x ? limit : x; }

SC_HELPER int32_t sc_min_int(int32_t a, int32_t b) { return a < b ? a : b; }

SC_HELPER int32_t sc_max_int(int32_t a, int32_t b) { return a > b ? a : b; }

SC_HELPER int32_t sc_abs_int(int32_t a) { return a < 0 ? -a : a; }

/* x % y by long division, in which every step is exact. Each loop makes at most 2,098 passes. */
SC_HELPER sc_real sc_modulo(sc_real x, sc_real y) {
  const sc_real unit = sc_abs(y);
  sc_real rest = sc_abs(x);
  sc_real step = unit;
  if (!(rest < SC_INFINITY && unit > SC_REAL(0.0))) {
    return SC_NAN;
  }
  if (rest < unit) {
    return x;
  }
#if defined(UINTPTR_MAX) && UINTPTR_MAX > 0xffffffffu
  if (rest < SC_INEXACT(9e18) && (sc_real)(int64_t)rest == rest && (sc_real)(int64_t)unit == unit) {
    const int64_t whole = (int64_t)rest % (int64_t)unit;
    return sc_copysign((sc_real)whole, x);
  }
#endif
  int32_t doublings = 0;
  while (true) {
    const sc_real twice = step * SC_REAL(2.0);
    if (twice > rest) {
      break;
    }
    step = twice;
    doublings++;
  }
  for (int32_t i = 0; i <= doublings; i++) {
    if (rest >= step) {
      rest -= step;
    }
    step *= SC_REAL(0.5);
  }
  return sc_copysign(rest, x);
}

/* x >>> 0: the whole part modulo 2^32, and zero for what is not finite. */
SC_HELPER uint32_t sc_to_uint32(sc_real x) {
  const sc_real_bits significand = (sc_bits(x) & SC_FRACTION_BITS) | SC_LEADING_BIT;
  const int32_t shift = sc_exponent(x) - (int32_t)SC_FRACTION_WIDTH;
  const uint32_t places = (uint32_t)sc_abs_int(shift);
  uint32_t low = 0u;
  if (shift < 0 && places <= SC_FRACTION_WIDTH) {
    low = (uint32_t)(significand >> places);
  }
  if (shift >= 0 && shift < 32) {
    low = (uint32_t)significand << places;
  }
  return (sc_bits(x) >> SC_SIGN_PLACE) != 0u ? 0u - low : low;
}

/* What a Uint8ClampedArray stores: halves go to the even side. */
SC_HELPER uint8_t sc_to_clamped(sc_real x) {
  const sc_real nearest = x > SC_REAL(0.0) ? sc_at_most(x, SC_REAL(255.0)) + SC_ALL_WHOLE - SC_ALL_WHOLE : SC_REAL(0.0);
  return (uint8_t)nearest;
}

SC_HELPER int32_t sc_clz32(uint32_t word) {
#if defined(__GNUC__) && SC_HAS_VECTORS
  return (word == 0u) ? 32 : (int32_t)__builtin_clz(word);
#else
  int32_t zeros = 32;
  for (uint32_t rest = word; rest != 0u; rest >>= 1u) {
    zeros--;
  }
  return zeros;
#endif
}

#endif
