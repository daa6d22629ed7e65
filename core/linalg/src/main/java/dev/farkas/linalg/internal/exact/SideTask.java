package dev.farkas.linalg.internal.exact;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work on a second thread that has ended by the time its {@code try} block has. */
public final class SideTask<T> implements AutoCloseable {
  private final FutureTask<T> task;
  private final Thread thread;

  private SideTask(Callable<T> work) {
    task = new FutureTask<>(work);
    thread = new Thread(task, "farkas-side-task");
    thread.setDaemon(true);
  }

  public static <T> SideTask<T> start(Callable<T> work) {
    SideTask<T> side = new SideTask<>(work);
    side.thread.start();
    return side;
  }

  /** Waits for the result, or throws what the work threw. An interrupt is passed on, and kept. */
  public T result() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          thread.interrupt();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Interrupts work that is still running, which its checkpoint notices, and waits for it. */
  @Override
  public void close() {
    boolean interrupted = false;
    thread.interrupt();
    while (!task.isDone()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
