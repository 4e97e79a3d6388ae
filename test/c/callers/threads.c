#include <pthread.h>
#include <stdlib.h>

#include "first.h"
#include "second.h"

#define CHECK(condition) \
  if (!(condition)) exit(__LINE__)

enum { CALLS = 1000 };

typedef struct {
  double seed;
  double shapes[CALLS];
} job;

static void *run(void *given) {
  job *const own = given;
  double workspace[first_shape_WORKSPACE_SIZE / 8 + 1];
  first_state state;
  first_state_init(&state);
  for (int i = 0; i < CALLS; i++) {
    CHECK(first_shape(&state, own->seed, &own->shapes[i], workspace, sizeof workspace) == first_OK);
  }
  return NULL;
}

int main(void) {
  static job jobs[2] = {{1, {0}}, {2, {0}}};
  pthread_t threads[2];
  for (int t = 0; t < 2; t++) CHECK(pthread_create(&threads[t], NULL, run, &jobs[t]) == 0);
  for (int t = 0; t < 2; t++) CHECK(pthread_join(threads[t], NULL) == 0);

  /* The other output, alone on this thread, must give what each thread got. */
  for (int t = 0; t < 2; t++) {
    double workspace[second_shape_WORKSPACE_SIZE / 8 + 1];
    second_state state;
    second_state_init(&state);
    for (int i = 0; i < CALLS; i++) {
      double shape;
      CHECK(second_shape(&state, jobs[t].seed, &shape, workspace, sizeof workspace) == second_OK);
      CHECK(shape == jobs[t].shapes[i] && shape != jobs[1 - t].shapes[i]);
    }
  }
  return 0;
}
