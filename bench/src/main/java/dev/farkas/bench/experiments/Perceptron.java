package dev.farkas.bench.experiments;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.bench.Table;
import dev.farkas.engine.Plugins;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Rosenblatt's perceptron, cycling through the rows in exact integers: the baseline of v23. */
final class Perceptron implements FeasibilityOracle {
  private static final String UPDATES = "perceptron_updates";
  private static final int COLUMNS = 5;

  static Table againstWalking(Lab lab) {
    FeasibilityOracle walking =
        Plugins.installed().oracles().stream()
            .filter(oracle -> oracle.id().equals("walkvertices"))
            .findFirst()
            .orElseThrow();
    Table table =
        new Table("Rows × columns", "`walkvertices` steps", "Time", "Perceptron updates", "Time");
    for (int rows : new int[] {10, 100, 1000}) {
      ConeFamily family = new ConeFamily(rows, COLUMNS, 10, ConeFamily.Side.SOLVABLE);
      List<Lab.Run> walks = Oracles.runs(walking, family, lab);
      List<Lab.Run> updates = Oracles.runs(new Perceptron(), family, lab);
      table.row(
          rows + " × " + COLUMNS,
          spread(walks, "walkvertices_steps"),
          Oracles.summary(walks, lab),
          spread(updates, UPDATES),
          Oracles.summary(updates, lab));
    }
    return table;
  }

  private static String spread(List<Lab.Run> runs, String counter) {
    long[] counts =
        runs.stream().mapToLong(run -> run.statistics().count(counter)).sorted().toArray();
    return "%s (at most %s)"
        .formatted(Table.count(counts[counts.length / 2]), Table.count(counts[counts.length - 1]));
  }

  @Override
  public String id() {
    return "perceptron";
  }

  @Override
  public String description() {
    return "Adds violated rows until none is left; never ends if there is no direction";
  }

  @Override
  public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
    BigInteger[] x = IntegerRows.zeros(matrix.columns());
    for (int i = 0, satisfied = 0; satisfied < matrix.rows(); i = (i + 1) % matrix.rows()) {
      BigInteger[] row = matrix.row(i);
      satisfied++;
      if (BigMath.dot(row, x).signum() <= 0) {
        context.checkpoint();
        context.count(UPDATES, 1);
        Arrays.setAll(x, j -> x[j].add(row[j]));
        satisfied = 0;
      }
    }
    return new OracleAnswer.Direction(List.of(x));
  }
}
