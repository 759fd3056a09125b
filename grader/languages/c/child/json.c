/* C has no JSON. This reads only what the parent writes, which has no spaces and no errors. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "harness.h"

static void *resized(void *block, size_t size) {
  void *larger = realloc(block, size);
  if (!larger) {
    fputs("out of memory", stderr);
    _Exit(1);
  }
  return larger;
}

void text_add(struct text *text, const char *bytes, size_t length) {
  if (text->length + length >= text->room) {
    text->room = 2 * (text->length + length) + 16;
    text->bytes = resized(text->bytes, text->room);
  }
  memcpy(text->bytes + text->length, bytes, length);
  text->length += length;
  text->bytes[text->length] = '\0';
}

void text_format(struct text *text, const char *format, ...) {
  char part[1024];
  va_list values;
  va_start(values, format);
  vsnprintf(part, sizeof part, format, values);
  va_end(values);
  text_add(text, part, strlen(part));
}

/* Gives the bytes of the UTF-8 character that starts there, or 0 if none does. */
static size_t character_bytes(const unsigned char *at, size_t left) {
  static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
  if (*at < 0x80) return 1;
  size_t count = *at >= 0xf0 ? 4 : *at >= 0xe0 ? 3 : 2;
  if (*at < 0xc0 || *at >= 0xf8 || count > left) return 0;
  unsigned code = *at & (0x7fu >> count);
  for (size_t i = 1; i < count; i++) {
    if ((at[i] & 0xc0) != 0x80) return 0;
    code = code << 6 | (at[i] & 0x3fu);
  }
  return code >= least[count] && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? count : 0;
}

/* A byte that is no part of a UTF-8 character becomes the character with its number, so that none is lost. */
void text_quote(struct text *text, const char *bytes, size_t length) {
  text_add(text, "\"", 1);
  for (size_t at = 0, count; at < length; at += count ? count : 1) {
    const unsigned char *next = (const unsigned char *)bytes + at;
    count = character_bytes(next, length - at);
    if (count == 0 || *next < ' ' || *next == '"' || *next == '\\') text_format(text, "\\u%04x", (unsigned)*next);
    else text_add(text, bytes + at, count);
  }
  text_add(text, "\"", 1);
}

static struct grade_value parse_string(const char **at) {
  static const char escapes[] = "bfnrt\"\\/", meanings[] = "\b\f\n\r\t\"\\/";
  struct text read = {0};
  text_add(&read, "", 0);
  for (++*at; **at != '"'; ++*at) {
    char next = **at;
    if (next == '\\' && *++*at == 'u') {
      const char digits[] = {(*at)[3], (*at)[4], '\0'};
      next = (char)strtol(digits, NULL, 16);
      *at += 4;
    } else if (next == '\\') {
      next = meanings[strchr(escapes, **at) - escapes];
    }
    text_add(&read, &next, 1);
  }
  ++*at;
  return (struct grade_value){.type = '"', .length = (long)read.length, .text = read.bytes};
}

struct grade_value json_parse(const char **at) {
  struct grade_value value = {.type = **at};
  if (value.type == '"') return parse_string(at);
  if (value.type == '[' || value.type == '{') {
    char closer = value.type == '[' ? ']' : '}';
    for (long room = 0; **at != closer && *++*at != closer; value.length++) {
      if (value.length == room) value.items = resized(value.items, (size_t)(room = 2 * room + 2) * sizeof value);
      value.items[value.length] = json_parse(at);
    }
    ++*at;
    return value;
  }
  int is_word = value.type >= 'a';
  value.number = is_word ? value.type == 't' : strtod(*at, NULL);
  value.type = is_word ? value.type : '0';
  *at += strcspn(*at, ",]}");
  return value;
}

void json_free(struct grade_value *value) {
  for (long i = 0; value->items && i < value->length; i++) json_free(&value->items[i]);
  free(value->items);
  free(value->text);
}

const struct grade_value *json_field(const struct grade_value *object, const char *name) {
  for (long i = 0; i < object->length; i += 2) {
    if (strcmp(object->items[i].text, name) == 0) return &object->items[i + 1];
  }
  return NULL;
}

double json_number(const struct grade_value *object, const char *name) {
  const struct grade_value *field = json_field(object, name);
  return field ? field->number : 0;
}
