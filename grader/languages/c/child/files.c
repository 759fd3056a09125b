/* The texts that a whole program is given, and how far it has read them. No name leads to a real file. */
#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "harness.h"

enum { MAX_NAMES = 256 };

/* The first is standard input, and each other belongs to a name. */
static struct source {
  const struct grade_value *text;
  size_t name_at;
  long furthest;
  int is_begun;
} sources[MAX_NAMES + 1];

struct grade_file files[MAX_FILES];
static int source_count, used_count, has_read_past_end;
static const struct grade_value *given;
static long tail_length;
static struct text names;
static char refusal[200];

static int is_space_at(const struct grade_value *text, long index) { return isspace((unsigned char)text->text[index]); }

void files_begin(const struct grade_value *arguments) {
  given = arguments;
  tail_length = given && given->length > 3 ? (long)given->items[3].number : 0;
  sources[0] = (struct source){.text = given ? given->items : NULL};
  source_count = 1;
  names.length = has_read_past_end = 0;
  files[0] = (struct grade_file){.is_open = 1, .source = given ? sources : NULL};
  files[1] = (struct grade_file){.is_open = 1, .descriptor = 1};
  files[2] = (struct grade_file){.is_open = 1, .descriptor = 2};
  used_count = STANDARD_FILES;
}

int files_are_given(void) { return given != NULL; }

void files_add_counts(struct text *outcome) {
  long unread = 0;
  int has_read = 0;
  for (const struct source *source = sources; source < sources + source_count; source++) {
    if (!source->is_begun) continue;
    has_read = 1;
    for (long i = source->furthest; i < source->text->length; i++) unread += !is_space_at(source->text, i);
  }
  if (has_read) text_format(outcome, ",\"hasRead\":true,\"unread\":%ld", unread);
  if (source_count > 1) text_format(outcome, ",\"filesRead\":%d", source_count - 1);
  if (has_read_past_end) text_format(outcome, ",\"hasReadPastEnd\":true");
}

const char *files_refusal(void) { return refusal; }

void files_forget_refusal(void) { *refusal = '\0'; }

/* A `main` that reads on its way to a function is a whole program, as it is when it reads standard input. */
void files_refuse_reading(const char *name) {
  meter_fail(meter.awaited >= 0 ? "\"cause\":\"stdin\"," : "\"cause\":\"access\",",
             "stopped: it reads the file %s, but a function that the grader calls has no access to files", name);
}

static struct source *source_named(const char *name) {
  for (int i = 1; i < source_count; i++) {
    if (strcmp(names.bytes + sources[i].name_at, name) == 0) return &sources[i];
  }
  if (source_count > MAX_NAMES) return NULL;
  long count = given->length > 2 ? given->items[2].length : 0;
  long index = (source_count < count ? source_count : count) - 1;
  sources[source_count] =
      (struct source){.text = count > 0 ? &given->items[2].items[index] : given->items, .name_at = names.length};
  text_add(&names, name, strlen(name) + 1);
  return &sources[source_count++];
}

int file_reopen(struct grade_file *file, const char *name, int is_read, int is_written) {
  struct source *source = is_read ? source_named(name) : NULL;
  if (is_read && !source) return 0;
  /* Standard error holds no answer, wherever it is sent. */
  *file = (struct grade_file){.is_open = 1, .source = source, .descriptor = file == &files[2] ? 2 : is_written != 0};
  return 1;
}

/* A refusal stops nothing yet, since code may open a file that it never needs. */
struct grade_file *file_open(const char *name, int is_read, int is_written) {
  if (!given) {
    snprintf(refusal, sizeof refusal,
             ", after it tried to open the file %.63s: a function that the grader calls has no access to files", name);
    errno = EACCES;
    return NULL;
  }
  int index = STANDARD_FILES;
  while (index < used_count && files[index].is_open) index++;
  if (index == MAX_FILES || !file_reopen(&files[index], name, is_read, is_written)) {
    errno = EMFILE;
    return NULL;
  }
  used_count += index == used_count;
  return &files[index];
}

void file_close(struct grade_file *file) {
  if (file >= files + STANDARD_FILES) *file = (struct grade_file){0};
}

long file_left(const struct grade_file *file) {
  return file->source && file->position < file->source->text->length ? file->source->text->length - file->position : 0;
}

int file_peek(struct grade_file *file) {
  if (!given) {
    meter_fail("\"cause\":\"stdin\",", "stopped: it reads standard input, but the grader passes the input as "
                                       "arguments: write a function that takes them and returns the answer");
  }
  if (file->source) file->source->is_begun = 1;
  return file_left(file) > 0 ? (unsigned char)file->source->text->text[file->position] : EOF;
}

long file_read(struct grade_file *file, char *buffer, size_t size) {
  if (file_peek(file) == EOF) return 0;
  size_t count = size < (size_t)file_left(file) ? size : (size_t)file_left(file);
  memcpy(buffer, file->source->text->text + file->position, count);
  file->position += (long)count;
  return (long)count;
}

/* White space drops nothing, since a program that waits for a key after its answer takes the last line break. */
void file_took(struct grade_file *file, long from) {
  if (!file->source || from >= file->position) return;
  const struct grade_value *text = file->source->text;
  if (file->position > file->source->furthest) file->source->furthest = file->position;
  while (from < file->position && is_space_at(text, from)) from++;
  if (from < file->position && from < text->length - tail_length) console_forget();
}

int file_is_after_token(const struct grade_file *file) {
  const struct grade_value *text = file->source ? file->source->text : NULL;
  return text && text->length > 0 && file->position == text->length && !is_space_at(text, text->length - 1);
}

/* A read that fails at white space may only have met an empty line, so printing in between does not end that run. */
void file_missed(struct grade_file *file) {
  if (!file->source) return;
  int next = file_peek(file);
  has_read_past_end |= next == EOF;
  if (file->misses == 0 || file->missed_at != file->position) {
    file->misses = 0;
    file->missed_at = file->position;
    file->writes_at_miss = console_writes;
  }
  int has_printed = file->writes_at_miss != console_writes;
  if (++file->misses >= policy.max_reads_at_end || (has_printed && !isspace(next))) siglongjmp(meter.escape, EXITED);
}

int file_put_back(struct grade_file *file, int letter) {
  if (!file->source || file->position == 0 || file->position > file->source->text->length) return EOF;
  file->source->furthest -= file->source->furthest == file->position;
  char *place = &file->source->text->text[--file->position];
  if (letter != EOF) *place = (char)letter;
  return (unsigned char)*place;
}

/* Standard input is like a terminal, where `rewind(stdin)` is a way to skip a line and brings nothing back. */
long file_seek(struct grade_file *file, long offset, int whence) {
  long end = file->source ? file->source->text->length : file->position;
  long place = offset + (whence == SEEK_SET ? 0 : whence == SEEK_CUR ? file->position : end);
  if (file->source == sources || place < 0) return -1;
  if (place != file->position) file->misses = 0;
  return file->position = place;
}

long file_write(struct grade_file *file, const char *bytes, size_t size) {
  return file->descriptor ? grade_write(file->descriptor, bytes, size) : 0;
}
