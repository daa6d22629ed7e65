package dev.farkas.walk.internal.sparse;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.walk.internal.exact.Moves;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the moves of a sparse walk, and reports them in the user's terms to whoever listens. The
 * search for a feasible point is shown on the constraints alone.
 */
final class SparseReporter {
  private final ScaledProgram program;
  private final ExactForm form;
  private final Tableau tableau;
  private final SolveContext context;
  private @Nullable LinearProgram constraints;
  private boolean feasible;
  private boolean started;

  SparseReporter(ScaledProgram program, SolveContext context) {
    this.program = program;
    this.context = context;
    form = program.form;
    tableau = program.tableau;
  }

  /** Makes the next vertex the start of a walk. */
  void begin() {
    started = false;
  }

  void atVertex(double violation) {
    started &= feasible == (violation == 0);
    feasible = violation == 0;
    program.budget.report(feasible ? "steering" : "steering to a feasible point", feasible);
  }

  void moved(Move.Kind kind, EdgeFace face, BitSet held) {
    if (kind != Move.Kind.START || !started) {
      started = true;
      Moves.count(kind, false, context);
      context.trace(() -> move(kind, face, held));
    }
  }

  private Move move(Move.Kind kind, EdgeFace face, BitSet held) {
    BitSet active = new BitSet();
    for (int j = 0; j < form.variables; j++) {
      active.set(
          j,
          tableau.status[j] == BasisStatus.AT_LOWER || tableau.status[j] == BasisStatus.AT_UPPER);
    }
    IntStream.of(face.freed()).forEach(active::clear);
    held.stream().forEach(row -> active.set(face.bound(row).variable()));
    double[] values = face.values();
    Arrays.setAll(values, j -> Double.isFinite(values[j]) ? values[j] : 0);
    if (!feasible && constraints == null) {
      constraints = form.program.toBuilder().minimize().build();
    }
    LinearProgram shown = feasible ? form.program : Objects.requireNonNull(constraints);
    List<Row> rows = shown.rows();
    return new Move(
        kind,
        shown,
        program.point(values),
        false,
        active.get(form.structurals, form.variables).stream().mapToObj(rows::get).toList(),
        active.get(0, form.structurals).stream().mapToObj(shown.columns()::get).toList());
  }
}
