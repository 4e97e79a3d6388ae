/* The harness on the host. Each block is its own allocation, whose ends a sanitizer can watch. */
#include <stdio.h>
#include <stdlib.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

typedef struct sc_verify_block {
  struct sc_verify_block *next;
  void *bytes;
} sc_verify_block;

static sc_verify_block *sc_verify_blocks[SC_VERIFY_ALWAYS + 1];
static FILE *sc_verify_input;

static void *sc_verify_allocate(int lifetime, size_t size) {
  sc_verify_block *block = malloc(sizeof *block);
  if (!block) return NULL;
  block->next = sc_verify_blocks[lifetime];
  sc_verify_blocks[lifetime] = block;
  return block->bytes = malloc(size > 0 ? size : 1);
}

static void sc_verify_release(int lifetime) {
  while (sc_verify_blocks[lifetime]) {
    sc_verify_block *block = sc_verify_blocks[lifetime];
    sc_verify_blocks[lifetime] = block->next;
    free(block->bytes);
    free(block);
  }
}

static bool sc_verify_read(void *bytes, size_t size) {
  return fread(bytes, 1, size, sc_verify_input) == size;
}

static void sc_verify_write(const void *bytes, size_t size) { fwrite(bytes, 1, size, stdout); }

static void sc_verify_flush(void) { fflush(stdout); }

static void sc_verify_fail(const char *message) {
  fprintf(stderr, "%s\n", message);
  _Exit(1);
}

/* Read by the sanitizers, if they are linked in: what they find must fail the run. */
const char *__ubsan_default_options(void) { return "halt_on_error=1"; }
const char *__asan_default_options(void) { return "detect_leaks=0:allocator_may_return_null=1"; }

int main(void) {
#ifdef _WIN32
  _setmode(_fileno(stdout), _O_BINARY);
#endif
  sc_verify_input = fopen("calls.bin", "rb");
  if (!sc_verify_input) sc_verify_fail("cannot open calls.bin");
  sc_verify_answer_all();
  return 0;
}
