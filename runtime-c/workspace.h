/*
 * The caller's workspace, used as a stack.
 *   1. `next` and `end` are multiples of 8, and `next` never passes `end`.
 *   2. Every block takes at least 8 bytes, so that no two objects share an address.
 */
#ifndef SC_WORKSPACE_H
#define SC_WORKSPACE_H

#include "core.h"

typedef struct {
  unsigned char *next;
  unsigned char *end;
  /* The lengths of the arguments, where the room for a growing array depends on them. */
  const size_t *lengths;
} sc_workspace;

SC_HELPER size_t sc_bytes_between(const unsigned char *start, const unsigned char *end) {
  const ptrdiff_t bytes = end - start;
  return (size_t)bytes;
}

SC_HELPER sc_status sc_open(sc_workspace *workspace, void *memory, size_t size, size_t needed) {
  if (memory == NULL) {
    return SC_NULL_POINTER;
  }
  if ((uintptr_t)(unsigned char *)memory % 8u != 0u) {
    return SC_WORKSPACE_MISALIGNED;
  }
  if (size < needed) {
    return SC_WORKSPACE_TOO_SMALL;
  }
  workspace->next = (unsigned char *)memory;
  workspace->end = &workspace->next[size / 8u * 8u];
  return SC_OK;
}

/* Room for `count` items, or NULL. */
SC_HELPER void *sc_take(sc_workspace *workspace, int32_t count, size_t item_size) {
  unsigned char *const block = workspace->next;
  const uint64_t bytes = count > 0 ? (uint64_t)(uint32_t)count * item_size : 1u;
  if (bytes > sc_bytes_between(block, workspace->end)) {
    return NULL;
  }
  workspace->next = &block[((size_t)bytes + 7u) / 8u * 8u];
  return block;
}

/* The room for a growing array, given the bound on its length and the length that it starts with. */
SC_HELPER int32_t sc_capacity(size_t bound, int32_t length) {
  return sc_max_int(bound < (size_t)SC_MAX_LENGTH ? (int32_t)bound : SC_MAX_LENGTH, length);
}

#endif
