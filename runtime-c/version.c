#include "statcoder.h"

long sc_version(void) { return SC_VERSION; }
