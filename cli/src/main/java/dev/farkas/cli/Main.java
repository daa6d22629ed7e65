package dev.farkas.cli;

import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Failure;
import dev.farkas.cli.shell.Shell;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Starts the command in a process of its own. */
public final class Main {
  /** How long Ctrl-C waits for the stopped answer to be written. */
  private static final int FAREWELL_SECONDS = 5;

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    // Otherwise Guice defines classes through sun.misc.Unsafe, of which Java 24 and later warn.
    System.getProperties().putIfAbsent("guice_custom_class_loading", "CHILD");
    Shell shell = Shell.ofProcess();
    // Whatever a plug-in prints must not end up inside an answer on standard output.
    System.setOut(System.err);
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> Failure.of(e).tell(shell));
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finishOnSignal(shell, status)));
    try {
      status.complete(FarkasCommand.run(shell, arguments));
    } finally {
      status.complete(ExitStatus.FAULT);
    }
    System.exit(status.join());
  }

  /** Ctrl-C begins the JVM's shutdown; holding it here lets the solve end as a stopped one. */
  private static void finishOnSignal(Shell shell, CompletableFuture<Integer> status) {
    if (!status.isDone()) {
      shell.cancel();
      int exit =
          status.completeOnTimeout(ExitStatus.STOPPED, FAREWELL_SECONDS, TimeUnit.SECONDS).join();
      for (Closeable draft : shell.drafts()) {
        try {
          draft.close();
        } catch (IOException e) {
          Failure.of(e).tell(shell);
        }
      }
      Runtime.getRuntime().halt(exit);
    }
  }
}
