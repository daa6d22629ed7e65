package dev.farkas.bench.experiments;

import dev.farkas.api.LinearProgram;
import dev.farkas.bench.Table;
import dev.farkas.formats.ModelReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far solvers get through a collection, fewest columns first, until their third failure. */
final class Reach {
  private record Named(String name, LinearProgram program) {}

  private static final int FAILURES = 3;

  private Reach() {}

  static Table table(Path folder, List<String> solvers, Lab lab) throws IOException {
    List<String> headings = new ArrayList<>(List.of("Program", "Rows × columns"));
    for (String solver : solvers) {
      Lab.pipeline(solver, true).build();
      headings.add("`" + solver + "`");
    }
    Table table = new Table(headings);
    int[] failures = new int[solvers.size()];
    for (Named model : smallestFirst(folder, lab)) {
      if (IntStream.of(failures).allMatch(count -> count == FAILURES)) {
        break;
      }
      LinearProgram program = model.program;
      List<String> cells = new ArrayList<>();
      cells.add(model.name);
      cells.add(program.rows().size() + " × " + program.columns().size());
      for (int k = 0; k < failures.length; k++) {
        if (failures[k] == FAILURES) {
          cells.add("–");
          continue;
        }
        Lab.Run run = lab.solve(Lab.pipeline(solvers.get(k), true), program);
        failures[k] += run.isProven() ? 0 : 1;
        cells.add(run.isProven() ? Table.figure(run.seconds()) + " s" : "stopped");
      }
      table.row(cells);
    }
    return table;
  }

  private static List<Named> smallestFirst(Path folder, Lab lab) throws IOException {
    List<Named> models = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".mps") || name.endsWith(".mps.gz")) {
          String stem = name.substring(0, name.lastIndexOf(".mps"));
          models.add(new Named(stem, ModelReader.standard().read(file)));
        }
      }
    }
    if (models.isEmpty()) {
      throw new IOException(folder + " holds no MPS file");
    }
    models.removeIf(model -> model.program.columns().size() > lab.maxColumns());
    models.sort(Comparator.comparingInt(model -> model.program.columns().size()));
    return models;
  }
}
