// What only C++ needs: its allocation, its streams, and an exception that nothing catches.
#include <cstdlib>
#include <cxxabi.h>
#include <exception>
#include <iostream>
#include <new>
#include <typeinfo>

#include "file-streams.hpp"
#include "harness.h"

void *operator new(std::size_t size) { return grade_malloc(size); }
void *operator new[](std::size_t size) { return grade_malloc(size); }
void operator delete(void *block) noexcept { grade_free(block); }
void operator delete[](void *block) noexcept { grade_free(block); }
void operator delete(void *block, std::size_t) noexcept { grade_free(block); }
void operator delete[](void *block, std::size_t) noexcept { grade_free(block); }

namespace {

void reset(std::ios &stream, grade_buffer &buffer) {
  stream.exceptions(std::ios::goodbit);
  stream.rdbuf(&buffer);
  stream.tie(nullptr);
  stream.flags(std::ios::skipws | std::ios::dec);
  stream.precision(6);
  stream.width(0);
  stream.fill(' ');
}

void reset_all() {
  static grade_buffer input(&files[0]), output(&files[1]), errors(&files[2]);
  reset(std::cin, input);
  reset(std::cout, output);
  reset(std::cerr, errors);
  reset(std::clog, errors);
}

// The stack is still whole here, so the line can be found.
[[noreturn]] void on_uncaught() {
  const std::type_info *type = abi::__cxa_current_exception_type();
  if (!type) meter_fail("", "called std::terminate");
  char name[200];
  char *spelt = abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr);
  snprintf(name, sizeof name, "%s", spelt ? spelt : type->name());
  std::free(spelt);
  char message[200] = "";
  try {
    std::rethrow_exception(std::current_exception());
  } catch (const std::exception &error) {
    snprintf(message, sizeof message, ": %s", error.what());
  } catch (...) {
    // It has no message.
  }
  meter_fail("", "threw %s%s%s", name, message, files_refusal());
}

[[maybe_unused]] const bool is_installed = (std::set_terminate(on_uncaught), reset_streams = reset_all, true);

}  // namespace
