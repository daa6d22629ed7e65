package dev.farkas.bench.results;

import java.util.List;

/** The averages that the tables report. */
public final class Averages {
  private Averages() {}

  static double shiftedGeometric(List<Double> seconds, double shift) {
    double logs = 0;
    for (double each : seconds) {
      logs += Math.log(each + shift);
    }
    return Math.exp(logs / seconds.size()) - shift;
  }

  public static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}
