/* The statuses that libstatcoder and all generated code share. */
#ifndef STATCODER_STATUS_H
#define STATCODER_STATUS_H

typedef int sc_status;

enum {
  SC_OK = 0,
  SC_NULL_POINTER = 1,
  SC_INVALID_ARGUMENT = 2,
  SC_WORKSPACE_TOO_SMALL = 3,
  SC_WORKSPACE_MISALIGNED = 4,
  SC_INDEX_OUT_OF_RANGE = 5,
  /* From here on a status is a JavaScript error, which a catch in the source can take. */
  SC_INVALID_LENGTH = 6,
  SC_TYPE_ERROR = 7,
  SC_NO_CONVERGENCE = 8
};

#endif
