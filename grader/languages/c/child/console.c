/* What a call prints, to standard output or to a file. */
#include <string.h>

#include "harness.h"

long console_writes;

static int is_kept, site;
static size_t room;
static struct text first, last;

void console_forget(void) {
  first.length = last.length = 0;
  site = 0;
}

/* Standard error is shown to the student, but holds no answer. A terminal shows no null character. */
long grade_write(int descriptor, const void *buffer, size_t size) {
  console_writes += descriptor != 2 && size > 0;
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

void console_begin(int is_captured, size_t output_room) {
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
