/*
 * Copies the objects that are still in use out of a region, so that the rest of it can be used
 * again. Generated code knows the types, and visits each pointer that may lead there.
 *   1. A region is a run of blocks, each a header and then its contents.
 *   2. A block is copied once, so that two names for one object stay so.
 *   3. A pointer that leads elsewhere is left alone, so visiting it again does no harm.
 */
#ifndef SC_MOVING_H
#define SC_MOVING_H

#include "workspace.h"

typedef struct {
  /* Of the contents, in units of 8 bytes. */
  uint32_t words;
  /* Where the copy's contents start, in the same units; zero until there is a copy. */
  uint32_t copy;
} sc_header;

typedef struct {
  unsigned char *start;
  unsigned char *end;
} sc_region;

typedef struct {
  /* The regions that objects move out of. */
  sc_region first;
  sc_region second;
  unsigned char *start;
  sc_workspace to;
  bool overflowed;
} sc_mover;

/* As sc_take, for a block that can move. */
SC_HELPER void *sc_take_movable(sc_workspace *workspace, int32_t count, size_t item_size) {
  sc_workspace trial = *workspace;
  unsigned char *const place = (unsigned char *)sc_take(&trial, 1, sizeof(sc_header));
  unsigned char *const contents = (unsigned char *)sc_take(&trial, count, item_size);
  sc_header header = {0u, 0u};
  if (place == NULL || contents == NULL) {
    return NULL;
  }
  header.words = (uint32_t)(sc_bytes_between(contents, trial.next) / 8u);
  (void)sc_memcpy(place, &header, sizeof header);
  workspace->next = trial.next;
  return contents;
}

/* An empty view can point just past its block, but nothing points at a header. */
SC_HELPER bool sc_is_within(sc_region region, const void *pointer) {
  const uintptr_t address = (uintptr_t)(const unsigned char *)pointer;
  return address > (uintptr_t)region.start && address <= (uintptr_t)region.end;
}

SC_HELPER bool sc_must_move(const sc_mover *mover, const void *pointer) {
  return sc_is_within(mover->first, pointer) || sc_is_within(mover->second, pointer);
}

SC_HELPER void *sc_move_block(sc_mover *mover, void *contents) {
  unsigned char *const place = (unsigned char *)contents - sizeof(sc_header);
  sc_header header;
  (void)sc_memcpy(&header, place, sizeof header);
  if (header.copy == 0u) {
    unsigned char *const copy =
        (unsigned char *)sc_take_movable(&mover->to, (int32_t)header.words, 8u);
    if (copy == NULL) {
      mover->overflowed = true;
      return contents;
    }
    (void)sc_memcpy(copy, contents, (size_t)header.words * 8u);
    header.copy = (uint32_t)(sc_bytes_between(mover->start, copy) / 8u);
    (void)sc_memcpy(place, &header, sizeof header);
  }
  return &mover->start[(size_t)header.copy * 8u];
}

/* For a subarray, which can start anywhere in its block. */
SC_HELPER void *sc_move_view(sc_mover *mover, void *pointer) {
  unsigned char *const inside = (unsigned char *)pointer;
  unsigned char *end = sc_is_within(mover->first, pointer) ? mover->first.start : mover->second.start;
  unsigned char *contents;
  do {
    sc_header header;
    (void)sc_memcpy(&header, end, sizeof header);
    contents = &end[sizeof header];
    end = &contents[(size_t)header.words * 8u];
  } while (end < inside);
  unsigned char *const copy = (unsigned char *)sc_move_block(mover, contents);
  return &copy[sc_bytes_between(contents, inside)];
}

SC_HELPER sc_mover sc_start_moving(sc_region first, sc_region second, sc_region to) {
  sc_mover mover;
  mover.first = first;
  mover.second = second;
  mover.start = to.start;
  mover.to.next = to.start;
  mover.to.end = to.end;
  mover.to.lengths = NULL;
  mover.overflowed = false;
  return mover;
}

/* A loop compacts in two trips: up to the free space, then down to its mark. */
SC_HELPER sc_mover sc_start_trip(const sc_workspace *workspace, unsigned char *from,
                                 unsigned char *to) {
  const sc_region used = {from, workspace->next};
  const sc_region room = {to, workspace->end};
  return sc_start_moving(used, used, room);
}

#endif
