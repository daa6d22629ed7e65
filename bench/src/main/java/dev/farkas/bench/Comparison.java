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
    return new Summary(runs.stream().map(OwnRun::attempt).toList(), peers, limit, Means.SHIFT)
        .table();
  }
}
