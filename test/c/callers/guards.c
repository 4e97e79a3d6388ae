#include <stdlib.h>
#include <string.h>

#include "out.h"

#define CHECK(condition) \
  if (!(condition)) exit(__LINE__)

static int is_untouched(const unsigned char *memory, size_t size) {
  for (size_t i = 0; i < size; i++) {
    if (memory[i] != 0xa5) return 0;
  }
  return 1;
}

static void check_bounded(void) {
  const double x[5] = {3, 1, 4, 2, 5};
  const size_t size = out_bounded_WORKSPACE_SIZE;
  /* Of the exact size, so that the sanitizer sees any overrun. */
  unsigned char *const room = memset(malloc(size), 0xa5, size);
  out_bounded_result sorted;
  CHECK(out_bounded(NULL, 4, &sorted, room, size) == out_NULL_POINTER);
  CHECK(out_bounded(x, 4, NULL, room, size) == out_NULL_POINTER);
  CHECK(out_bounded(x, 4, &sorted, NULL, size) == out_NULL_POINTER);
  CHECK(out_bounded(x, 5, &sorted, room, size) == out_INVALID_ARGUMENT);
  CHECK(out_bounded(x, (size_t)-1, &sorted, room, size) == out_INVALID_ARGUMENT);
  CHECK(out_bounded(x, 4, &sorted, room, size - 1) == out_WORKSPACE_TOO_SMALL);
  CHECK(out_bounded(x, 4, &sorted, room, 0) == out_WORKSPACE_TOO_SMALL);
  CHECK(out_bounded(x, 4, &sorted, room + 4, size) == out_WORKSPACE_MISALIGNED);
  CHECK(is_untouched(room, size));
  CHECK(out_bounded(NULL, 0, &sorted, room, size) == out_OK && sorted.length == 0);
  CHECK(out_bounded(x, 4, &sorted, room, size) == out_OK && sorted.data[3] == 4);
  free(room);
}

static void check_nested(void) {
  const double x[2] = {1, 2};
  double cells[3] = {1, 2, 3};
  out_scaled_rows_item rows[2] = {{{cells, 1}, 0}, {{cells, 3}, 1}};
  const size_t size = out_scaled_WORKSPACE_SIZE(2, 2, 3);
  unsigned char *const room = memset(malloc(size), 0xa5, size);
  out_scaled_result result;
  out_state state;
  out_state_init(&state);
  CHECK(out_scaled(NULL, x, 2, rows, 2, &result, room, size) == out_NULL_POINTER);
  CHECK(out_scaled(&state, x, 2, rows, 2, &result, room, size - 1) == out_WORKSPACE_TOO_SMALL);
  rows[0].unit = 2;
  CHECK(out_scaled(&state, x, 2, rows, 2, &result, room, size) == out_INVALID_ARGUMENT);
  rows[0].unit = 0;
  rows[0].cells.length = -1;
  CHECK(out_scaled(&state, x, 2, rows, 2, &result, room, size) == out_INVALID_ARGUMENT);
  rows[0].cells.length = 1;
  rows[0].cells.data = NULL;
  CHECK(out_scaled(&state, x, 2, rows, 2, &result, room, size) == out_NULL_POINTER);
  rows[0].cells.data = cells;
  CHECK(is_untouched(room, size));
  /* None of the refused calls has counted its rows. */
  CHECK(out_scaled(&state, x, 2, rows, 2, &result, room, size) == out_OK && result.x.data[1] == 4);
  CHECK(result.cells.data[1].data[2] == 4);
  free(room);
}

int main(void) {
  check_bounded();
  check_nested();
  CHECK(strcmp(out_status_code(out_WORKSPACE_TOO_SMALL), "workspace-too-small") == 0);
  CHECK(strcmp(out_status_message(-7), "unknown status") == 0);
  return 0;
}
