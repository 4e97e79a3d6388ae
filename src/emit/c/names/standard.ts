/** The names that C and C++ compilers know without a header, and so take amiss at file scope. */

const MATHS = `acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh drem erf erfc exp exp10 exp2
  expm1 fabs fdim finite floor fma fmax fmin fmod frexp gamma hypot ilogb isinf isnan j0 j1 jn ldexp lgamma
  llrint llround log log10 log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward pow pow10
  remainder remquo rint round roundeven scalb scalbln scalbn signbit significand sin sincos sinh sqrt tan tanh
  tgamma trunc y0 y1 yn cabs cacos cacosh carg casin casinh catan catanh ccos ccosh cexp cimag clog clog10 conj
  cpow cproj creal csin csinh csqrt ctan ctanh ffs`;

const OTHERS = `abort abs aligned_alloc alloca bcmp bcopy bzero calloc dcgettext dgettext execl execle execlp execv
  execve execvp exit fork fputc fputs free fread fopen fwrite gettext imaxabs index isalnum isalpha isascii
  isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit labs llabs longjmp malloc
  memalign posix_memalign putc putchar puts realloc rindex setjmp std toascii tolower toupper va_copy va_end va_start
  vfork`;

const KNOWN = new RegExp(
  `^((${MATHS.replace(/\s+/g, '|')})(f|l|ll|f\\d+x?|d\\d+|[fl]?_r)?|(${OTHERS.replace(/\s+/g, '|')})(_unlocked)?` +
    '|(str|stp|wcs|w?mem)[a-z]{2,8}|(isw|tow)[a-z]{4,6}|[a-z]{0,3}(printf|scanf)|fe(get|set|test|clear|raise|hold|update)[a-z]+)$',
);

export function isStandardName(name: string): boolean {
  return KNOWN.test(name);
}
