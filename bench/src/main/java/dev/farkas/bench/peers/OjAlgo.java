package dev.farkas.bench.peers;

import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.Conclusion;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The floating-point solver ojAlgo. It runs in a JVM of its own, which stays warm from one program
 * to the next as Farkas's does, and which is replaced when it passes the limit.
 */
final class OjAlgo implements Peer {
  private @Nullable Process worker;

  @Override
  public Attempt solve(PortableModel model, double limit) throws IOException {
    Process process = worker();
    Writer requests = process.outputWriter(StandardCharsets.UTF_8);
    requests.write(model.file() + "\n");
    requests.flush();
    CompletableFuture<Boolean> inTime =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(false, (long) (limit * 1e3), TimeUnit.MILLISECONDS);
    CompletableFuture<?> watchdog = inTime.thenAccept(kept -> endUnless(kept, process));
    String reply = reply(process.inputReader(StandardCharsets.UTF_8));
    inTime.complete(true);
    watchdog.join();
    if (reply == null || !inTime.join()) {
      close();
      return inTime.join() ? Attempt.FAILED : Attempt.OVER;
    }
    String[] words = reply.split(" ", -1);
    Optional<Conclusion> conclusion =
        switch (words[1]) {
          case "OPTIMAL", "DISTINCT" -> Optional.of(model.inOwnSense(Conclusion.roughly(words[2])));
          case "INFEASIBLE" -> Optional.of(Conclusion.INFEASIBLE);
          case "UNBOUNDED" -> Optional.of(Conclusion.UNBOUNDED);
          default -> Optional.empty();
        };
    return Attempt.of(conclusion, Double.parseDouble(words[3]));
  }

  /** Goes through the handle, which leaves the streams open for the reader to see their end. */
  private static void endUnless(boolean kept, Process process) {
    if (!kept) {
      process.toHandle().destroyForcibly();
    }
  }

  private static @Nullable String reply(BufferedReader replies) throws IOException {
    String line = replies.readLine();
    while (line != null && !line.startsWith(OjAlgoWorker.REPLY)) {
      line = replies.readLine();
    }
    return line;
  }

  private Process worker() throws IOException {
    if (worker == null) {
      String classPath =
          Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
              .map(entry -> new File(entry).getAbsolutePath())
              .collect(Collectors.joining(File.pathSeparator));
      ProcessBuilder builder = new ProcessBuilder();
      builder.command().addAll(TimedProcess.java(classPath, OjAlgoWorker.class.getName()));
      builder.command().add(1, "-Xmx2g");
      worker = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }
    return worker;
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.destroyForcibly();
      worker = null;
    }
  }
}
