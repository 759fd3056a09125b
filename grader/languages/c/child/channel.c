/* The child's end of sandbox/protocol.ts, on descriptors of its own, so that nothing printed can reach it. */
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "harness.h"

struct text channel_outcomes;
static FILE *requests, *replies;
static double sent_at;

static double now(void) {
  struct timespec moment;
  clock_gettime(CLOCK_MONOTONIC, &moment);
  return (double)moment.tv_sec + (double)moment.tv_nsec / 1e9;
}

void channel_open(void) {
  int nothing[2];
  requests = fdopen(dup(0), "r");
  replies = fdopen(dup(1), "w");
  if (!requests || !replies || pipe(nothing) != 0) _Exit(1);
  close(nothing[1]);
  dup2(nothing[0], 0);
  dup2(2, 1);
}

char *channel_receive(void) {
  static char *line;
  static size_t room;
  if (getline(&line, &room, requests) <= 0) _Exit(0);
  return line;
}

int channel_is_due(void) { return now() - sent_at > policy.heartbeat_seconds; }

/* Each outcome that waits starts with a comma. With none, it still tells the parent that steps are being made. */
void channel_send(const char *fields) {
  fprintf(replies, "{\"outcomes\":[%s]%s}\n", channel_outcomes.length ? channel_outcomes.bytes + 1 : "", fields);
  if (fflush(replies) != 0) _Exit(0);
  channel_outcomes.length = 0;
  sent_at = now();
}
