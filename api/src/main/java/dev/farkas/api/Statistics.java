package dev.farkas.api;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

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

  private final Map<String, Long> counts;
  private final Map<String, Long> oracleCalls;
  private final Map<String, Duration> stages;
  private final List<String> helpers;

  Statistics(
      Map<String, Long> counts,
      Map<String, Long> oracleCalls,
      Map<String, Duration> stages,
      List<String> helpers) {
    this.counts = Collections.unmodifiableMap(new TreeMap<>(counts));
    this.oracleCalls = Collections.unmodifiableMap(new TreeMap<>(oracleCalls));
    this.stages = Collections.unmodifiableMap(new TreeMap<>(stages));
    this.helpers = helpers;
  }

  /** Returns one counter, which is 0 if nothing added to it. */
  public long count(String counter) {
    return counts.getOrDefault(counter, 0L);
  }

  /** Returns the slides, jumps, pivots and iterations together, as {@link Progress} counts them. */
  public long moves() {
    return movesIn(counts);
  }

  static long movesIn(Map<String, Long> counts) {
    return counts.getOrDefault(SLIDES, 0L)
        + counts.getOrDefault(JUMPS, 0L)
        + counts.getOrDefault(PIVOTS, 0L)
        + counts.getOrDefault(ITERATIONS, 0L);
  }

  /** Returns all counters by name. */
  public Map<String, Long> counts() {
    return counts;
  }

  /** Returns how often each oracle was asked, by id, suggestions included. */
  public Map<String, Long> oracleCalls() {
    return oracleCalls;
  }

  /** Returns the time spent in each timed stage. */
  public Map<String, Duration> stages() {
    return stages;
  }

  /** Returns the ids of the algorithms that helped or took over, in order. */
  public List<String> helpers() {
    return helpers;
  }

  /** Returns these statistics with one more algorithm that helped, unless it is listed already. */
  public Statistics withHelper(String id) {
    return new Statistics(
        counts,
        oracleCalls,
        stages,
        Stream.concat(helpers.stream(), Stream.of(id)).distinct().toList());
  }

  @Override
  public String toString() {
    return counts + ", oracle calls " + oracleCalls + ", helpers " + helpers;
  }
}
