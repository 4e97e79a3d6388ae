// input: 1, 2
export function main(NULL: number, errno: number) {
  const [EOF, NAN, INFINITY, DBL_MAX, INT32_MAX] = [1, 2, 3, 4, 5].map((x) => x * errno);
  const [bool, size_t, int32_t, linux, unix, __LINE__, _Bool] = [
    NULL,
    EOF,
    NAN,
    errno,
    NULL,
    EOF,
    NAN,
  ];
  return {
    NULL,
    INFINITY,
    DBL_MAX,
    INT32_MAX,
    bool,
    size_t,
    int32_t,
    linux,
    unix,
    __LINE__,
    _Bool,
  };
}
