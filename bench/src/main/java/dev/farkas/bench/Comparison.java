package dev.farkas.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The tables of one run.
 *
 * @param peers by title, an attempt for each of Farkas's runs
 */
record Comparison(List<OwnRun> runs, Map<String, List<Attempt>> peers, double limit) {
  Table programs() {
    List<String> headings = new ArrayList<>(List.of("Program", "Rows", "Columns", "Solver"));
    headings.addAll(OwnRun.STAGES);
    headings.add("Farkas");
    headings.addAll(peers.keySet());
    Table table = new Table(headings);
    for (int k = 0; k < runs.size(); k++) {
      OwnRun run = runs.get(k);
      List<String> cells = new ArrayList<>();
      cells.add(run.subject().name());
      cells.addAll(List.of(Table.count(run.rows()), Table.count(run.columns()), run.solvers()));
      run.stages().forEach(seconds -> cells.add(Table.figure(seconds)));
      cells.add(run.attempt().cell());
      for (List<Attempt> attempts : peers.values()) {
        cells.add(attempts.get(k).cell());
      }
      table.row(cells);
    }
    return table;
  }

  Table summary() {
    Table table =
        new Table(
            "Solver", "Right", "Shifted geometric mean", "Farkas / solver", "Where both are right");
    List<Attempt> own = runs.stream().map(OwnRun::attempt).toList();
    table.row(summary("Farkas", own, own));
    peers.forEach((title, attempts) -> table.row(summary(title, attempts, own)));
    return table;
  }

  private List<String> summary(String title, List<Attempt> theirs, List<Attempt> own) {
    List<Integer> tried = new ArrayList<>();
    List<Integer> bothRight = new ArrayList<>();
    for (int k = 0; k < own.size(); k++) {
      if (theirs.get(k).ending() != Attempt.Ending.SKIPPED) {
        tried.add(k);
      }
      if (theirs.get(k).isRight() && own.get(k).isRight()) {
        bothRight.add(k);
      }
    }
    return List.of(
        title,
        theirs.stream().filter(Attempt::isRight).count() + " of " + tried.size(),
        figure(mean(theirs, tried)),
        figure(mean(own, tried) / mean(theirs, tried)),
        figure(mean(own, bothRight) / mean(theirs, bothRight)));
  }

  /** Anything but a right answer counts as the limit. */
  private double mean(List<Attempt> attempts, List<Integer> chosen) {
    return Means.shiftedGeometric(
        chosen.stream().map(attempts::get).map(a -> a.isRight() ? a.seconds() : limit).toList());
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "-" : Table.figure(value);
  }
}
