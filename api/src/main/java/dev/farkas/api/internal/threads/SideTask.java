package dev.farkas.api.internal.threads;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Work on a second thread that has ended by the time its {@code try} block has. */
public final class SideTask<T> implements AutoCloseable {
  private final FutureTask<T> task;
  private final Thread thread;

  private SideTask(Supplier<T> work) {
    task = new FutureTask<>(work::get);
    thread = new Thread(task, "farkas-side-task");
    thread.setDaemon(true);
  }

  public static <T> SideTask<T> start(Supplier<T> work) {
    SideTask<T> side = new SideTask<>(Cores.sharing(work));
    side.thread.start();
    return side;
  }

  /** Waits for the result, or throws what the work threw. An interrupt is passed on, and kept. */
  public T result() {
    Cores.idle(this::join);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }

  /** Waits at most so long, and tells whether the work has ended. An interrupt is kept. */
  public boolean awaits(long millis) {
    Cores.idle(
        () -> {
          try {
            thread.join(millis);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
    return task.isDone();
  }

  /** Interrupts work that is still running, which its checkpoint notices, and waits for it. */
  @Override
  public void close() {
    thread.interrupt();
    Cores.idle(this::join);
  }

  private void join() {
    boolean interrupted = false;
    while (!task.isDone()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
