package grade;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles in memory, with nothing but the JDK in sight. */
final class SourceCompiler extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /** Joining strings by `invokedynamic` takes tens of milliseconds to set up. An unknown -XD option is ignored. */
  private static final List<String> OPTIONS = List.of("-proc:none", "-g", "-nowarn", "-XDstringConcat=inline");

  private final Map<String, String> products = new HashMap<>();

  private static final class Source extends SimpleJavaFileObject {
    final int index;
    final String text;

    Source(int index, String name, String text) {
      super(URI.create("submission:/" + index + "/" + name + ".java"), Kind.SOURCE);
      this.index = index;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoresErrors) {
      return text;
    }

    /** An LMS renames files, so a public class may be in a file of any name. */
    @Override
    public boolean isNameCompatible(String name, Kind kind) {
      return !name.endsWith("-info");
    }
  }

  private SourceCompiler(StandardJavaFileManager standard) throws IOException {
    super(standard);
    standard.setLocation(StandardLocation.CLASS_PATH, List.of());
  }

  @Override
  public JavaFileObject getJavaFileForOutput(Location place, String name, JavaFileObject.Kind kind, FileObject from) {
    return new SimpleJavaFileObject(URI.create("product:/class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            products.put(((Source) from).index + ":" + name, Base64.getEncoder().encodeToString(toByteArray()));
          }
        };
      }
    };
  }

  /** The reply: each class under its file's index and its name, or the first error. */
  static Map<String, Object> compile(List<?> files) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Object file : files) {
      sources.add(new Source(sources.size(), new Fields(file).text("name"), new Fields(file).text("code")));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    try (SourceCompiler manager = new SourceCompiler(javac.getStandardFileManager(null, Locale.ROOT, null))) {
      if (javac.getTask(new StringWriter(), manager, problems, OPTIONS, null, sources).call()) {
        return Map.of("functions", List.of(), "products", manager.products, "done", true);
      }
    }
    Map<String, Object> error = Map.of("text", "the compiler gave up on it", "site", 0);
    for (Diagnostic<? extends JavaFileObject> problem : problems.getDiagnostics()) {
      if (problem.getKind() == Diagnostic.Kind.ERROR) {
        int site = Errors.siteAt(Math.max(sources.indexOf(problem.getSource()), 0), (int) problem.getLineNumber());
        error = Map.of("text", problem.getMessage(Locale.ROOT), "site", site);
        break;
      }
    }
    return Map.of("functions", List.of(), "sourceError", error, "done", true);
  }
}
