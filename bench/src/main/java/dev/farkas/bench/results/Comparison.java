package dev.farkas.bench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How Farkas and each peer did over the programs of one run.
 *
 * @param peers by title, an attempt for each of Farkas's
 * @param shift of the geometric means, in seconds
 */
public record Comparison(
    List<Attempt> own, Map<String, List<Attempt>> peers, double limit, double shift) {
  /** The title of the build that is measured. */
  public static final String FARKAS = "Farkas";

  public ResultTable table() {
    ResultTable table =
        new ResultTable(
            "Solver", "Right", "Shifted geometric mean", "Farkas / solver", "Where both are right");
    table.row(row(FARKAS, own));
    peers.forEach((title, attempts) -> table.row(row(title, attempts)));
    return table;
  }

  private List<String> row(String title, List<Attempt> theirs) {
    List<Integer> tried = new ArrayList<>();
    List<Integer> bothRight = new ArrayList<>();
    for (int k = 0; k < own.size(); k++) {
      if (theirs.get(k).counts()) {
        tried.add(k);
      }
      if (theirs.get(k).isRight() && own.get(k).isRight()) {
        bothRight.add(k);
      }
    }
    long crashes = theirs.stream().filter(Attempt.CRASHED::equals).count();
    return List.of(
        title,
        theirs.stream().filter(Attempt::isRight).count()
            + " of "
            + tried.size()
            + (crashes == 0 ? "" : ", and " + crashes + " crashed"),
        figure(mean(theirs, tried)),
        figure(mean(own, tried) / mean(theirs, tried)),
        figure(mean(own, bothRight) / mean(theirs, bothRight)));
  }

  /** Anything but a right answer counts as the limit. */
  private double mean(List<Attempt> attempts, List<Integer> chosen) {
    return Averages.shiftedGeometric(
        chosen.stream().map(attempts::get).map(a -> a.isRight() ? a.seconds() : limit).toList(),
        shift);
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "-" : ResultTable.figure(value);
  }
}
