// The file streams for `char`. The library's own open real files, and read ahead, which would hide what is left.
#ifndef GRADE_FILE_STREAMS_HPP
#define GRADE_FILE_STREAMS_HPP
#include <cstdio>
#include <istream>
#include <ostream>

struct grade_file;

// It holds no characters, so that `cin` and `scanf` may take turns.
class grade_buffer : public std::streambuf {
 public:
  explicit grade_buffer(grade_file *file = nullptr) : state_{file, {}} {}
  bool is_open() const { return state_.file; }
  void grade_missed();

 protected:
  bool grade_open(const char *name, std::ios::openmode mode);
  bool grade_close();
  void grade_swap(grade_buffer &other) { std::swap(state_, other.state_); }

  int underflow() override;
  int uflow() override;
  int pbackfail(int letter) override;
  std::streamsize showmanyc() override;
  int overflow(int letter) override;
  std::streamsize xsputn(const char *bytes, std::streamsize count) override;
  pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode) override;
  pos_type seekpos(pos_type place, std::ios::openmode mode) override;

 private:
  struct {
    grade_file *file;
    char refused_name[64];
  } state_;
};

template <> class std::basic_filebuf<char> : public grade_buffer {
 public:
  basic_filebuf() {}
  basic_filebuf(basic_filebuf &&other) { swap(other); }
  ~basic_filebuf() override { close(); }
  basic_filebuf &operator=(basic_filebuf &&other) { return close(), swap(other), *this; }
  void swap(basic_filebuf &other) { grade_swap(other); }

  basic_filebuf *open(const char *name, std::ios::openmode mode) { return grade_open(name, mode) ? this : nullptr; }
  basic_filebuf *open(const std::string &name, std::ios::openmode mode) { return open(name.c_str(), mode); }
  basic_filebuf *close() { return grade_close() ? this : nullptr; }
};

template <class Stream, std::ios::openmode Usual, std::ios::openmode Always> class grade_stream : public Stream {
 public:
  grade_stream() : Stream(&buffer_) {}
  explicit grade_stream(const char *name, std::ios::openmode mode = Usual) : grade_stream() { open(name, mode); }
  explicit grade_stream(const std::string &name, std::ios::openmode mode = Usual) : grade_stream(name.c_str(), mode) {}
  void swap(grade_stream &other) { Stream::swap(other), buffer_.swap(other.buffer_); }

  std::filebuf *rdbuf() const { return &buffer_; }
  bool is_open() const { return buffer_.is_open(); }
  void open(const std::string &name, std::ios::openmode mode = Usual) { open(name.c_str(), mode); }

  void open(const char *name, std::ios::openmode mode = Usual) {
    if (buffer_.open(name, mode | Always)) this->clear();
    else this->setstate(std::ios::failbit);
  }

  void close() {
    if (!buffer_.close()) this->setstate(std::ios::failbit);
  }

 private:
  mutable std::filebuf buffer_;
};

// A stream has a virtual base that cannot be moved, so the compiler writes no moves for it.
#define GRADE_STREAM(name, ...)                                                  \
  template <> class std::name<char> : public grade_stream<__VA_ARGS__> {         \
   public:                                                                       \
    using grade_stream::grade_stream;                                            \
    name() {}                                                                    \
    name(name &&other) { swap(other); }                                          \
    name &operator=(name &&other) { return rdbuf()->close(), swap(other), *this; }\
  };

GRADE_STREAM(basic_ifstream, std::istream, std::ios::in, std::ios::in)
GRADE_STREAM(basic_ofstream, std::ostream, std::ios::out, std::ios::out)
GRADE_STREAM(basic_fstream, std::iostream, std::ios::in | std::ios::out, std::ios::openmode{})
#endif
