package dev.farkas.api;

import dev.farkas.api.internal.solve.SolveCounters;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** An immutable record of the work that one solve did. */
public final class Statistics {
  /** The counter of moves within a face. */
  public static final String SLIDES = "slides";

  /** The counter of moves that leave a vertex. */
  public static final String JUMPS = "jumps";

  /** The counter of simplex pivots, and of nothing else. */
  public static final String PIVOTS = "pivots";

  /** The counter of an interior-point method's steps. */
  public static final String ITERATIONS = "iterations";

  /** The counter of the nodes that the search of an integer program solved. */
  public static final String NODES = "nodes";

  /** The stage that turns a floating-point suggestion into exact values. */
  public static final String EXACT = "exact";

  /** The stage that checks the outcome. */
  public static final String VERIFICATION = "verification";

  private final SolveCounters work;

  /** Takes counters that nothing else holds. */
  Statistics(SolveCounters work) {
    this.work = work;
  }

  /** Returns one counter, which is 0 if nothing added to it. */
  public long count(String counter) {
    return work.counts.getOrDefault(counter, 0L);
  }

  /** Returns the slides, jumps, pivots and iterations together, as {@link Progress} counts them. */
  public long moves() {
    return work.moves();
  }

  /** Returns all counters by name. */
  public Map<String, Long> counts() {
    return Collections.unmodifiableMap(work.counts);
  }

  /** Returns how often each oracle was asked, by id, suggestions included. */
  public Map<String, Long> oracleCalls() {
    return Collections.unmodifiableMap(work.oracleCalls);
  }

  /** Returns the time spent in each timed stage. */
  public Map<String, Duration> stages() {
    return Collections.unmodifiableMap(work.stages);
  }

  /** Returns the ids of the algorithms that helped or took over, in order. */
  public List<String> helpers() {
    return List.copyOf(work.helpers);
  }

  /** Returns these statistics with one more algorithm that helped, unless it is listed already. */
  public Statistics withHelper(String id) {
    SolveCounters more = work.copy();
    more.credit(id);
    return new Statistics(more);
  }

  @Override
  public String toString() {
    return work.counts + ", oracle calls " + work.oracleCalls + ", helpers " + work.helpers;
  }
}
