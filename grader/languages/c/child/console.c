/* Standard input and output. A whole program reads the case, also from any file that it opens. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>

#include "harness.h"

int console_has_read;
void (*reset_streams)(void);

static FILE *input, *output, *errors;
static const struct grade_value *typed;
static long position;
static int is_kept, is_draining, site;
static size_t room;
static struct text first, last;

void console_forget(void) {
  first.length = last.length = 0;
  site = 0;
}

long grade_read(int descriptor, void *buffer, size_t size) {
  (void)descriptor;
  if (is_draining) return 0;
  if (!typed) {
    meter_fail("\"cause\":\"stdin\",", "stopped: it reads standard input, but the grader passes the input as "
                                       "arguments: write a function that takes them and returns the answer");
  }
  size_t count = size < (size_t)(typed->length - position) ? size : (size_t)(typed->length - position);
  memcpy(buffer, typed->text + position, count);
  /* What was printed before a value is read is a prompt. */
  if (count > 0 && !isspace((unsigned char)typed->text[position])) console_forget();
  position += (long)count;
  console_has_read = 1;
  return (long)count;
}

/* Standard error is shown to the student, but holds no answer. A terminal shows no null character. */
long grade_write(int descriptor, const void *buffer, size_t size) {
  if (!is_kept || (descriptor == 2 && room > 0)) return (long)size;
  for (const char *next = buffer; next < (const char *)buffer + size; next++) text_add(&last, next, *next != '\0');
  site = room > 0 ? 0 : current_site();
  if (last.length > (room > 0 ? 4 * room : policy.max_output)) {
    if (first.length == 0) text_add(&first, last.bytes, room > 0 ? room : policy.max_output);
    memmove(last.bytes, last.bytes + last.length - room, room);
    last.length = room;
    is_kept = room > 0;
  }
  return (long)size;
}

#ifdef __linux__
typedef ssize_t done_bytes;
typedef size_t wanted_bytes;
#else
typedef int done_bytes, wanted_bytes;
#endif

static done_bytes on_read(void *cookie, char *buffer, wanted_bytes size) {
  return (done_bytes)grade_read((int)(intptr_t)cookie, buffer, (size_t)size);
}

static done_bytes on_write(void *cookie, const char *buffer, wanted_bytes size) {
  return (done_bytes)grade_write((int)(intptr_t)cookie, buffer, (size_t)size);
}

/* With no buffer, nothing is left over from one case for the next. */
static FILE *open_stream(intptr_t descriptor) {
#ifdef __linux__
  cookie_io_functions_t functions = {.read = on_read, .write = on_write};
  FILE *stream = fopencookie((void *)descriptor, descriptor ? "w" : "r", functions);
#else
  FILE *stream = funopen((void *)descriptor, descriptor ? NULL : on_read, descriptor ? on_write : NULL, NULL, NULL);
#endif
  if (!stream) _Exit(1);
  setvbuf(stream, NULL, _IONBF, 0);
  return stream;
}

void console_open(void) {
  input = open_stream(0);
  output = open_stream(1);
  errors = open_stream(2);
}

void console_begin(const struct grade_value *text, int is_captured, size_t output_room) {
  /* A character that was put back is still there. */
  for (is_draining = 1; is_draining;) is_draining = getc(input) != EOF;
  clearerr(input);
  stdin = input;
  stdout = output;
  stderr = errors;
  if (reset_streams) reset_streams();
  typed = text;
  position = console_has_read = 0;
  is_kept = is_captured || output_room > 0;
  room = output_room;
  console_forget();
}

void console_add_printed(struct text *outcome) {
  if (first.length + last.length == 0) return;
  if (first.length > 0) text_format(&first, "… (cut short)%s", room > 0 ? "\n…" : "");
  text_add(&first, last.bytes, last.length);
  text_format(outcome, ",\"outputSite\":%d,\"output\":", site);
  text_quote(outcome, first.bytes, first.length);
}

FILE *grade_fopen(const char *name, const char *mode) {
  (void)name;
  return !typed ? NULL : *mode == 'r' ? input : output;
}

FILE *grade_freopen(const char *name, const char *mode, FILE *stream) {
  (void)name, (void)mode;
  return stream;
}

char *grade_gets(char *buffer) {
  char *end = buffer;
  int next = getc(input);
  for (; next != EOF && next != '\n'; next = getc(input)) *end++ = (char)next;
  *end = '\0';
  return next == EOF && end == buffer ? NULL : buffer;
}
