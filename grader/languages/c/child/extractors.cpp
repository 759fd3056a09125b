// A stream that has failed no longer calls its buffer, so assembly.ts sends `>>`, `get` and `getline` here.
#include "file-streams.hpp"
#include "harness.h"

// Every extractor takes its stream and at most three more arguments, and all of them travel in integer registers.
typedef void *Extractor(std::istream &, void *, void *, void *);
extern "C" Extractor *const grade_extractors[];

static void check(std::istream &stream) {
  if (!stream.fail()) return;
  if (auto *buffer = dynamic_cast<grade_buffer *>(stream.rdbuf())) buffer->grade_missed();
}

static void *extract(int index, std::istream &stream, void *a, void *b, void *c) {
  void *result;
  try {
    result = grade_extractors[index](stream, a, b, c);
  } catch (...) {
    check(stream);
    throw;
  }
  check(stream);
  return result;
}

// The name ends in the index, as two octal digits.
#define ONE(high, low)                                                                          \
  extern "C" void *grade_extract_##high##low(std::istream &stream, void *a, void *b, void *c) { \
    return extract(0##high##low, stream, a, b, c);                                              \
  }
#define EIGHT(high) \
  ONE(high, 0) ONE(high, 1) ONE(high, 2) ONE(high, 3) ONE(high, 4) ONE(high, 5) ONE(high, 6) ONE(high, 7)
EIGHT(0) EIGHT(1) EIGHT(2) EIGHT(3)
