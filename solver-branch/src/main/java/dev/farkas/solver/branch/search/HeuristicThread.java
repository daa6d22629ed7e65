package dev.farkas.solver.branch.search;

import dev.farkas.api.internal.threads.SideTask;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The search's end of the second thread, which runs heuristics. Each thread hears what the other
 * did up to a little before its own count of work, so neither waits while they keep pace.
 */
final class HeuristicThread implements AutoCloseable {
  /** A search that ends within so much work starts no thread. */
  private static final long FIRST_WORK = 80_000_000;

  private static final long LEAST_LAG = 60_000_000;
  private static final long MOST_LAG = 600_000_000;

  /** The tree gets a second thread after so much work: if this thread mostly rests, and anyway. */
  private static final long WARM_UP = 1_500_000_000;

  private static final long LONG_SEARCH = 10_000_000_000L;

  /** A better point; or none, with the counts since the last report and the rest to come. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Report(Ratio[] point, @Nullable Ratio cost, Map<String, Long> counts, double rest) {}

  private final Search search;
  private final WorkMeter meter;
  private final Mailbox<Consumer<HeuristicWorker>> news = new Mailbox<>();
  private final Mailbox<Report> reports = new Mailbox<>();
  private final HeuristicWorker worker;
  private @Nullable SideTask<Boolean> task;

  /** The meter when it was made, from which both threads count. */
  private final long origin;

  private boolean hasEnded;

  /** How long it last rested, for each unit of work. */
  private double rest;

  HeuristicThread(Search search, Model given) {
    this.search = search;
    meter = search.meter;
    origin = meter.now() + FIRST_WORK;
    worker =
        new HeuristicWorker(given, search.methods.apart(), search.context.seed(), news, reports);
  }

  /** Returns the stamp before which a thread that has done so much work hears of the other. */
  static long horizon(long work) {
    return work - Math.min(MOST_LAG, LEAST_LAG + work / 4);
  }

  /** Tells whether a second core has better things to do than to compile or to run heuristics. */
  boolean sparesCore() {
    return now() >= (rest >= 1 ? WARM_UP : LONG_SEARCH);
  }

  private long now() {
    return meter.now() - origin;
  }

  void tell(Consumer<HeuristicWorker> message) {
    if (!hasEnded) {
      news.post(now() < 0 ? Long.MIN_VALUE : now(), message);
    }
  }

  /** Takes the reports that are due, and tells whether they had a better point. */
  boolean trade() {
    if (now() < 0) {
      return false;
    }
    start();
    news.advance(now());
    return take(horizon(now()), search.context::checkpoint);
  }

  /** Waits until the thread has done as much work as the search, or a little at least. */
  void catchUp() {
    start();
    long stamp = Math.max(now(), MOST_LAG / 4);
    news.advance(Long.MAX_VALUE);
    take(stamp, search.context::checkpoint);
  }

  /** Ends the thread, and takes all that it has found. Only a stop that cannot repeat does this. */
  void drain() {
    close();
    take(Long.MAX_VALUE, () -> {});
  }

  /** Frees its core at a stop, which has a bound to prove in little time. */
  void halt() {
    worker.halt();
  }

  private void start() {
    if (task == null) {
      search.methods.count(Method.HEURISTIC_THREAD, 1);
      task = SideTask.start(worker::run);
    }
  }

  private boolean take(long stamp, Runnable checkpoint) {
    Report best = null;
    for (Report report : reports.takeBefore(stamp, checkpoint)) {
      report.counts.forEach(search.context::count);
      best = report.cost == null ? best : report;
      rest = report.cost == null ? report.rest : rest;
    }
    if (!hasEnded && reports.isClosed()) {
      hasEnded = true;
      // This throws what the thread threw.
      Objects.requireNonNull(task).result();
    }
    return best != null && search.incumbent.offer(best.point, Objects.requireNonNull(best.cost));
  }

  @Override
  public void close() {
    hasEnded = true;
    if (task != null) {
      task.close();
    }
    reports.advance(Long.MAX_VALUE);
  }
}
