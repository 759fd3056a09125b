package grade;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;

/**
 * Streams in memory, with the types that a program declares for those of files. Each has a descriptor that is not
 * valid, so a method that is not overridden reaches nothing.
 */
final class FileStreams {
  private FileStreams() {}

  static final class BytesIn extends FileInputStream {
    private final InputStream source;

    BytesIn(InputStream source) {
      super(new FileDescriptor());
      this.source = source;
    }

    @Override
    public int read() throws IOException {
      return source.read();
    }

    @Override
    public int read(byte[] buffer) throws IOException {
      return source.read(buffer);
    }

    @Override
    public int read(byte[] buffer, int from, int length) throws IOException {
      return source.read(buffer, from, length);
    }

    @Override
    public byte[] readAllBytes() throws IOException {
      return source.readAllBytes();
    }

    @Override
    public byte[] readNBytes(int length) throws IOException {
      return source.readNBytes(length);
    }

    @Override
    public long transferTo(OutputStream target) throws IOException {
      return source.transferTo(target);
    }

    @Override
    public long skip(long count) throws IOException {
      return source.skip(count);
    }

    @Override
    public int available() throws IOException {
      return source.available();
    }
  }

  static final class BytesOut extends FileOutputStream {
    private final OutputStream target;

    BytesOut(OutputStream target) {
      super(new FileDescriptor());
      this.target = target;
    }

    @Override
    public void write(int one) throws IOException {
      target.write(one);
    }

    @Override
    public void write(byte[] buffer) throws IOException {
      target.write(buffer);
    }

    @Override
    public void write(byte[] buffer, int from, int length) throws IOException {
      target.write(buffer, from, length);
    }
  }

  static final class CharactersIn extends FileReader {
    private final Reader source;

    CharactersIn(Reader source) {
      super(new FileDescriptor());
      this.source = source;
    }

    @Override
    public int read() throws IOException {
      return source.read();
    }

    @Override
    public int read(CharBuffer buffer) throws IOException {
      return source.read(buffer);
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
      return source.read(buffer, from, length);
    }

    @Override
    public boolean ready() throws IOException {
      return source.ready();
    }
  }

  static final class CharactersOut extends FileWriter {
    private final Writer target;

    CharactersOut(Writer target) {
      super(new FileDescriptor());
      this.target = target;
    }

    @Override
    public void write(int one) throws IOException {
      target.write(one);
    }

    @Override
    public void write(char[] buffer, int from, int length) throws IOException {
      target.write(buffer, from, length);
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
      target.write(text, from, length);
    }

    @Override
    public Writer append(CharSequence text) throws IOException {
      target.append(text);
      return this;
    }

    @Override
    public void flush() throws IOException {
      target.flush();
    }

    @Override
    public void close() throws IOException {
      target.close();
    }
  }
}
