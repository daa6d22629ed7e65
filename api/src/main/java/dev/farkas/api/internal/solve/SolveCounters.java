package dev.farkas.api.internal.solve;

import dev.farkas.api.Statistics;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The running statistics of one solve. Thread-safe, but its maps may be read only in a copy. */
public final class SolveCounters {
  public final Map<String, Long> counts = new TreeMap<>();
  public final Map<String, Long> oracleCalls = new TreeMap<>();
  public final Map<String, Duration> stages = new TreeMap<>();
  public final Set<String> helpers = new LinkedHashSet<>();

  public synchronized void count(String counter, long amount) {
    counts.put(counter, counts.getOrDefault(counter, 0L) + amount);
  }

  synchronized void oracleCall(String id) {
    oracleCalls.put(id, oracleCalls.getOrDefault(id, 0L) + 1);
  }

  public synchronized void time(String stage, long nanos) {
    stages.put(stage, stages.getOrDefault(stage, Duration.ZERO).plusNanos(nanos));
  }

  public synchronized void credit(String id) {
    helpers.add(id);
  }

  public synchronized long moves() {
    return counts.getOrDefault(Statistics.SLIDES, 0L)
        + counts.getOrDefault(Statistics.JUMPS, 0L)
        + counts.getOrDefault(Statistics.PIVOTS, 0L)
        + counts.getOrDefault(Statistics.ITERATIONS, 0L);
  }

  public synchronized SolveCounters copy() {
    SolveCounters copy = new SolveCounters();
    copy.counts.putAll(counts);
    copy.oracleCalls.putAll(oracleCalls);
    copy.stages.putAll(stages);
    copy.helpers.addAll(helpers);
    return copy;
  }
}
