package dev.farkas.bench;

import java.util.List;

/** The averages that the tables report. */
final class Means {
  /** In seconds. It keeps the many tiny programs from deciding a mean alone. */
  static final double SHIFT = 0.1;

  private Means() {}

  static double shiftedGeometric(List<Double> seconds, double shift) {
    double logs = 0;
    for (double each : seconds) {
      logs += Math.log(each + shift);
    }
    return Math.exp(logs / seconds.size()) - shift;
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}
