/* What assembly.ts puts in place of the C library's functions: each is charged by the bytes that it touches. */
#include <stdlib.h>
#include <string.h>

#include "harness.h"

int grade_nothing(void) { return 0; }

void grade_srand(void) { srand(1); }

/* A locale would outlast the run, and change how the harness writes numbers. */
const char *grade_setlocale(void) { return "C"; }

void grade_exit(void) { siglongjmp(meter.escape, EXITED); }

void *grade_memmove(void *to, const void *from, size_t size) {
  meter_charge(size, 1);
  return memmove(to, from, size);
}

void *grade_memset(void *to, int value, size_t size) {
  meter_charge(size, 0);
  return memset(to, value, size);
}

void grade_bzero(void *to, size_t size) { grade_memset(to, 0, size); }

size_t grade_strlen(const char *text) {
  size_t length = strlen(text);
  meter_charge(length, 0);
  return length;
}

char *grade_strcpy(char *to, const char *from) { return grade_memmove(to, from, strlen(from) + 1); }

char *grade_strdup(const char *text) { return grade_strcpy(grade_malloc(strlen(text) + 1), text); }

char *grade_strncpy(char *to, const char *from, size_t size) {
  meter_charge(size, 1);
  return strncpy(to, from, size);
}

char *grade_strncat(char *to, const char *from, size_t size) {
  size_t length = strnlen(from, size);
  char *end = grade_memmove(to + grade_strlen(to), from, length);
  end[length] = '\0';
  return to;
}

char *grade_strcat(char *to, const char *from) { return grade_strncat(to, from, strlen(from)); }

/* It reads up to the first difference. */
static int compare(const unsigned char *left, const unsigned char *right, size_t size, int stops_at_null) {
  size_t same = 0;
  while (same < size && left[same] == right[same] && !(stops_at_null && !left[same])) same++;
  meter_charge(same, 0);
  return same < size ? left[same] - right[same] : 0;
}

int grade_memcmp(const void *left, const void *right, size_t size) { return compare(left, right, size, 0); }

int grade_strncmp(const void *left, const void *right, size_t size) { return compare(left, right, size, 1); }

int grade_strcmp(const void *left, const void *right) { return compare(left, right, SIZE_MAX, 1); }

static void *found(const char *hit, const char *text, size_t size) {
  meter_charge(hit ? (size_t)(hit - text) : size, 0);
  return (void *)hit;
}

void *grade_memchr(const char *text, int wanted, size_t size) { return found(memchr(text, wanted, size), text, size); }

char *grade_strchr(const char *text, int wanted) { return found(strchr(text, wanted), text, strlen(text)); }

char *grade_strstr(const char *text, const char *wanted) { return found(strstr(text, wanted), text, strlen(text)); }
