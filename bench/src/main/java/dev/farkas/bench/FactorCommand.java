package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.ldl.EliminationTree;
import dev.farkas.linalg.internal.ldl.PivotOrder;
import dev.farkas.linalg.internal.ldl.SupernodalLdl;
import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "factor",
    description =
        "Factors the KKT matrix of each model as the barrier does, and with ojAlgo in the same order.")
final class FactorCommand implements Callable<Integer> {
  private static final int RUNS = 5;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Models, or folders of them.")
  List<Path> paths = List.of();

  @Mixin Streams streams = new Streams();

  @Override
  public Integer call() throws IOException {
    Table table =
        new Table(
            "Program", "Nonzeros of L", "Ordering", "Factoring", "Gflop/s", "ojAlgo", "Ratio");
    for (Case subject : Case.in(paths)) {
      streams.log().println(subject.name());
      LinearProgram program = OwnRun.read(subject);
      SparseMatrix matrix = saddle(program);
      int columns = program.columns().size();
      double[] diagonal = new double[matrix.lines()];
      Arrays.setAll(diagonal, k -> k < columns ? 1 : -1);
      double ordering = median(() -> PivotOrder.of(matrix, columns, () -> {}));
      EliminationTree order = PivotOrder.of(matrix, columns, () -> {});
      SupernodalLdl factors = new SupernodalLdl(order, () -> true, () -> {});
      double own = median(() -> factors.factor(diagonal));
      R064CSC upper = upperTriangle(matrix, diagonal, order.order());
      SparseQDLDL peer = new SparseQDLDL();
      SparseQDLDL.EliminationTree tree = peer.computeEliminationTree(upper);
      double theirs = median(() -> peer.factor(upper, tree));
      table.row(
          subject.name(),
          Table.count(order.nonzeros()),
          Table.figure(ordering),
          Table.figure(own),
          Table.figure(order.operations() / own / 1e9),
          Table.figure(theirs),
          Table.figure(own / theirs));
    }
    streams.print(table);
    return 0;
  }

  private static double median(Runnable work) {
    List<Double> seconds = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long began = System.nanoTime();
      work.run();
      seconds.add((System.nanoTime() - began) / 1e9);
    }
    return Means.median(seconds);
  }

  /** Only the pattern matters, so each entry is its sign. */
  private static SparseMatrix saddle(LinearProgram program) {
    int columns = program.columns().size();
    Entries entries = new Entries();
    for (Row row : program.rows()) {
      SparseVector terms = row.coefficients();
      for (int k = 0; k < terms.nonzeros(); k++) {
        entries.add(terms.index(k), columns + row.index(), terms.numerator(k).signum());
        entries.add(columns + row.index(), terms.index(k), terms.numerator(k).signum());
      }
    }
    return SparseMatrix.ofRows(entries, columns + program.rows().size());
  }

  private static R064CSC upperTriangle(SparseMatrix matrix, double[] diagonal, int[] order) {
    int[] stepOf = new int[order.length];
    for (int step = 0; step < order.length; step++) {
      stepOf[order[step]] = step;
    }
    Entries entries = new Entries();
    for (int step = 0; step < order.length; step++) {
      int line = order[step];
      entries.add(step, step, diagonal[line]);
      for (int e = matrix.start[line]; e < matrix.start[line + 1]; e++) {
        if (stepOf[matrix.index[e]] > step) {
          entries.add(stepOf[matrix.index[e]], step, matrix.value[e]);
        }
      }
    }
    SparseMatrix upper = SparseMatrix.ofRows(entries, order.length);
    return new R064CSC(order.length, order.length, upper.value, upper.index, upper.start);
  }
}
