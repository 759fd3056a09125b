/* The process that a C or C++ submission is linked into. Its argument is the memory limit in bytes. */
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/personality.h>
#endif

#include "harness.h"

/* Room for a table of 5,001 by 5,001 long longs, and below it a gap that no frame can step over. */
enum { STACK_BYTES = 256 << 20, GUARD_BYTES = 1 << 20 };

static void *serve(void *stack) {
  faults_watch((char *)stack + GUARD_BYTES);
  channel_send(",\"done\":true");
  for (;;) {
    const char *line = channel_receive();
    struct grade_value request = json_parse(&line);
    if (strcmp(json_field(&request, "kind")->text, "load") == 0) load(&request);
    else call_all(&request);
    json_free(&request);
  }
  return NULL;
}

/* A read that strays past an array then finds the same addresses on every run. */
static void stop_randomising(char **words) {
#ifdef __linux__
  int persona = personality(0xffffffff);
  if (!(persona & ADDR_NO_RANDOMIZE) && personality((unsigned long)persona | ADDR_NO_RANDOMIZE) != -1 &&
      (personality(0xffffffff) & ADDR_NO_RANDOMIZE)) {
    execv(words[0], words);
  }
#else
  (void)words;
#endif
}

int main(int count, char **words) {
  pthread_attr_t attributes;
  pthread_t thread;
  if (count != 2) return 1;
  stop_randomising(words);
  channel_open();
  heap_open((size_t)strtoull(words[1], NULL, 10));
  char *stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (stack == MAP_FAILED || mprotect(stack, GUARD_BYTES, PROT_NONE) != 0) {
    fputs("out of memory", stderr);
    return 1;
  }
  state_save();
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack, STACK_BYTES);
  return pthread_create(&thread, &attributes, serve, stack) || pthread_join(thread, NULL);
}
