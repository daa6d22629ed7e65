package dev.farkas.api;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The running statistics of one solve. */
final class Tally {
  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, Long> oracleCalls = new TreeMap<>();
  private final Map<String, Duration> stages = new TreeMap<>();
  private final Set<String> helpers = new LinkedHashSet<>();

  synchronized void count(String counter, long amount) {
    counts.put(counter, counts.getOrDefault(counter, 0L) + amount);
  }

  synchronized void oracleCall(String id) {
    oracleCalls.put(id, oracleCalls.getOrDefault(id, 0L) + 1);
  }

  synchronized void time(String stage, long nanos) {
    stages.put(stage, stages.getOrDefault(stage, Duration.ZERO).plusNanos(nanos));
  }

  synchronized void credit(String id) {
    helpers.add(id);
  }

  synchronized long moves() {
    return counts.getOrDefault(Statistics.SLIDES, 0L)
        + counts.getOrDefault(Statistics.JUMPS, 0L)
        + counts.getOrDefault(Statistics.PIVOTS, 0L)
        + counts.getOrDefault(Statistics.ITERATIONS, 0L);
  }

  synchronized Statistics snapshot() {
    return new Statistics(counts, oracleCalls, stages, List.copyOf(helpers));
  }
}
