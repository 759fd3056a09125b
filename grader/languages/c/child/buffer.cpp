// Joins the streams of C++ to files.c.
#include "file-streams.hpp"
#include "harness.h"

bool grade_buffer::grade_open(const char *name, std::ios::openmode mode) {
  using std::ios;
  if (is_open() || !name) return false;
  bool is_read = (mode & ios::in) && !(mode & (ios::trunc | ios::app));
  state_.file = file_open(name, is_read, mode & (ios::out | ios::app));
  snprintf(state_.refused_name, sizeof state_.refused_name, "%s", files_are_given() ? "" : name);
  if (is_open() && (mode & ios::ate)) file_seek(state_.file, 0, SEEK_END);
  return is_open();
}

bool grade_buffer::grade_close() {
  if (!is_open()) return false;
  file_close(state_.file);
  state_.file = nullptr;
  return true;
}

void grade_buffer::grade_missed() {
  if (*state_.refused_name) files_refuse_reading(state_.refused_name);
  if (is_open()) file_missed(state_.file);
}

int grade_buffer::underflow() { return is_open() ? file_peek(state_.file) : EOF; }

int grade_buffer::uflow() {
  char letter;
  if (!is_open() || file_read(state_.file, &letter, 1) == 0) return EOF;
  file_took(state_.file, state_.file->position - 1);
  return static_cast<unsigned char>(letter);
}

int grade_buffer::pbackfail(int letter) { return is_open() ? file_put_back(state_.file, letter) : EOF; }

std::streamsize grade_buffer::showmanyc() { return is_open() ? file_left(state_.file) : -1; }

int grade_buffer::overflow(int letter) {
  char byte = static_cast<char>(letter);
  return letter == EOF || xsputn(&byte, 1) == 1 ? 0 : EOF;
}

std::streamsize grade_buffer::xsputn(const char *bytes, std::streamsize count) {
  return is_open() ? file_write(state_.file, bytes, static_cast<size_t>(count)) : 0;
}

grade_buffer::pos_type grade_buffer::seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode) {
  int whence = from == std::ios::beg ? SEEK_SET : from == std::ios::cur ? SEEK_CUR : SEEK_END;
  return is_open() ? file_seek(state_.file, offset, whence) : -1;
}

grade_buffer::pos_type grade_buffer::seekpos(pos_type place, std::ios::openmode mode) {
  return seekoff(place, std::ios::beg, mode);
}
