package grade;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The process that compiles and runs a Java submission. Its argument is the memory limit in bytes. */
public final class Main {
  private static final long STACK_BYTES = 128L << 20;

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    Space.limit = Long.parseLong(args[0]);
    Thread worker = new Thread(null, Main::serve, "submission", STACK_BYTES);
    worker.start();
    worker.join();
    Runtime.getRuntime().exit(0);
  }

  private static void serve() {
    try {
      Channel.send(Map.of("done", true));
      Submission submission = null;
      for (Fields request = Channel.receive(); request != null; request = Channel.receive()) {
        if (request.text("kind").equals("call")) {
          new Calls(submission, request).makeAll();
        } else if (request.fields("program").has("sources")) {
          Channel.send(SourceCompiler.compile(request.fields("program").list("sources")));
        } else {
          submission = new Submission(request);
          Channel.send(Map.of("functions", List.of(), "steps", submission.loadSteps, "done", true));
        }
      }
    } catch (IOException | RuntimeException | Error error) {
      Channel.die(error);
    }
  }
}
