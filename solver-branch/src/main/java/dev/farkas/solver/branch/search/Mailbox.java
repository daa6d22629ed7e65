package dev.farkas.solver.branch.search;

import dev.farkas.api.internal.threads.Cores;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Messages from one thread to the other, each stamped with its sender's counted work. The reader
 * asks for all before a stamp, and waits until the sender is past it. So what it gets does not
 * depend on how the threads are scheduled.
 */
final class Mailbox<T> {
  private static final long POLL_MILLIS = 20;

  private record Message<T>(long stamp, T content) {}

  private final Deque<Message<T>> messages = new ArrayDeque<>();
  private long reached;
  private long awaited = Long.MAX_VALUE;

  /** Takes a message whose stamp is no earlier than any so far. */
  synchronized void post(long stamp, T content) {
    messages.add(new Message<>(stamp, content));
  }

  /** Promises that no later message has an earlier stamp. */
  synchronized void advance(long stamp) {
    reached = Math.max(reached, stamp);
    if (reached >= awaited) {
      notifyAll();
    }
  }

  synchronized boolean isClosed() {
    return reached == Long.MAX_VALUE;
  }

  List<T> takeBefore(long stamp, Runnable checkpoint) {
    while (!hasReached(stamp)) {
      Cores.idle(() -> pause(stamp));
      checkpoint.run();
    }
    return take(stamp);
  }

  private synchronized boolean hasReached(long stamp) {
    awaited = reached >= stamp ? Long.MAX_VALUE : stamp;
    return reached >= stamp;
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is outside the lock, where checkpoints can run.
  private synchronized void pause(long stamp) {
    try {
      if (reached < stamp) {
        wait(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized List<T> take(long stamp) {
    List<T> taken = new ArrayList<>(0);
    while (!messages.isEmpty() && messages.peek().stamp < stamp) {
      taken.add(messages.remove().content);
    }
    return taken;
  }
}
