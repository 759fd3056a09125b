package grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stand-ins that file-calls.ts refers to. A name is a string, a `File` or a `Path`, and leads to no real file. */
public final class FileCalls {
  private FileCalls() {}

  private static Run runFor(Object name) {
    if (Run.current == null) {
      String what = name instanceof FileDescriptor ? "a FileDescriptor" : "the file " + name;
      throw new StandIns.NoAccess("uses " + what, "files when a method is called with its input");
    }
    return Run.current;
  }

  public static InputStream newInputStream(Object name) {
    Run run = runFor(name);
    if (name instanceof FileDescriptor) {
      return Console.IN;
    }
    Text text = run.file(name);
    text.isOpened = true;
    return new Input(text);
  }

  public static OutputStream newOutputStream(Object name) {
    runFor(name);
    return name == FileDescriptor.err ? Console.ERR : Console.OUT;
  }

  public static FileInputStream newFileInputStream(Object name) {
    return new FileStreams.BytesIn(newInputStream(name));
  }

  public static FileOutputStream newFileOutputStream(Object name) {
    return new FileStreams.BytesOut(newOutputStream(name));
  }

  public static FileReader newFileReader(Object name) {
    return new FileStreams.CharactersIn(new InputStreamReader(newInputStream(name), UTF_8));
  }

  public static FileWriter newFileWriter(Object name) {
    return new FileStreams.CharactersOut(new OutputStreamWriter(newOutputStream(name), UTF_8));
  }

  public static BufferedReader newBufferedReader(Object name) {
    return new BufferedReader(new InputStreamReader(newInputStream(name), UTF_8));
  }

  public static BufferedWriter newBufferedWriter(Object name) {
    return new BufferedWriter(new OutputStreamWriter(newOutputStream(name), UTF_8));
  }

  public static byte[] readAllBytes(Object name) throws IOException {
    Reading.ask(Reading.ALL);
    InputStream source = newInputStream(name);
    byte[] bytes = new byte[source.available()];
    source.read(bytes);
    Reading.hasRead = true;
    return bytes;
  }

  public static String readString(Object name) throws IOException {
    return new String(readAllBytes(name), UTF_8);
  }

  public static List<String> readAllLines(Object name) throws IOException {
    return readString(name).lines().collect(Collectors.toCollection(ArrayList::new));
  }

  public static Stream<String> lines(Object name) {
    Reading.ask(Reading.LINE);
    return newBufferedReader(name).lines();
  }

  public static Path write(Object path, Object content) throws IOException {
    OutputStream file = newOutputStream(path);
    if (content instanceof byte[]) {
      file.write((byte[]) content);
    } else {
      for (Object line : (Iterable<?>) content) {
        writeString(path, line + "\n");
      }
    }
    return (Path) path;
  }

  public static Path writeString(Object path, Object text) throws IOException {
    return write(path, text.toString().getBytes(UTF_8));
  }

  /** Every name is a file that can be read and written. */
  public static boolean yes(Object name) {
    runFor(name);
    return true;
  }

  public static boolean no(Object name) {
    return !yes(name);
  }

  public static Path create(Object path) {
    runFor(path);
    return (Path) path;
  }

  public static long length(Object name) {
    return runFor(name).file(name).bytes.length;
  }

  public static String absoluteName(Object name) {
    return Run.absolute(name);
  }

  public static File absoluteFile(Object name) {
    return new File(Run.absolute(name));
  }

  public static Path absolutePath(Object name) {
    return Path.of(Run.absolute(name));
  }
}
