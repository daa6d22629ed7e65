package dev.farkas.preprocess.presolve;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What is left of a program, under the same names, and the way back from its outcomes. */
final class Reduced {
  private final LinearProgram original;
  private final Workspace work;
  private final List<Line> rows;
  private final List<Line> columns;
  private final Runnable checkpoint;

  Reduced(LinearProgram original, Workspace work, Runnable checkpoint) {
    this.original = original;
    this.work = work;
    this.checkpoint = checkpoint;
    rows = kept(work.rows);
    columns = kept(work.columns);
  }

  private static List<Line> kept(List<Line> lines) {
    List<Line> kept = new ArrayList<>();
    for (Line line : lines) {
      if (!line.removed) {
        kept.add(line);
      }
    }
    return kept;
  }

  LinearProgram program() {
    ProgramBuilder builder = LinearProgram.builder().name(original.name());
    Ratio sign = Ratio.of(BigInteger.valueOf(original.sense().sign()));
    int[] places = new int[work.columns.size()];
    SparseVector.Builder cost = SparseVector.builder();
    for (Line column : columns) {
      String name = original.columns().get(column.index).name();
      places[column.index] = builder.variable(name).within(column.range.toInterval()).index();
      cost.add(
          places[column.index],
          column.cost.numerator().multiply(sign.numerator()),
          column.cost.denominator());
    }
    for (Line row : rows) {
      if (row.index % 256 == 0) {
        checkpoint.run();
      }
      builder
          .constraint(original.rows().get(row.index).name())
          .plus(coefficients(row, places))
          .within(row.range.toInterval());
    }
    return builder
        .optimize(original.sense())
        .plus(cost.build())
        .plus(original.constant())
        .plus(work.offset.times(sign).toFraction())
        .build();
  }

  private static SparseVector coefficients(Line row, int[] places) {
    BigInteger common = BigInteger.ONE;
    for (Entry entry : row.entries) {
      common = Gcd.lcm(common, entry.value.denominator());
    }
    SparseVector.Builder terms = SparseVector.builder();
    for (Entry entry : row.entries) {
      Ratio value = entry.value;
      BigInteger top =
          value.denominator().equals(common)
              ? value.numerator()
              : value.numerator().multiply(BigMath.divideExact(common, value.denominator()));
      terms.add(places[entry.column.index], top, common);
    }
    return terms.build();
  }

  Outcome restore(Outcome outcome) {
    if (outcome instanceof Outcome.Optimal optimal) {
      RationalVector duals = oriented(restoreRows(oriented(optimal.duals()), false));
      return new Outcome.Optimal(original, restoreColumns(optimal.point(), false), duals);
    }
    if (outcome instanceof Outcome.Infeasible infeasible) {
      return new Outcome.Infeasible(original, restoreRows(infeasible.farkas(), true));
    }
    if (outcome instanceof Outcome.Unbounded unbounded) {
      RationalVector point = restoreColumns(unbounded.point(), false);
      return new Outcome.Unbounded(original, point, restoreColumns(unbounded.ray(), true));
    }
    Outcome.Stopped stopped = (Outcome.Stopped) outcome;
    return new Outcome.Stopped(
        original,
        stopped.reason(),
        stopped.message(),
        stopped.point().map(point -> restoreColumns(point, false)));
  }

  /** Calls no checkpoint: the point of a solve that ran out of time must still come back. */
  private RationalVector restoreColumns(RationalVector reduced, boolean isRay) {
    Values x = new Values(reduced, columns, work.columns.size(), isRay);
    for (int k = work.history.size() - 1; k >= 0; k--) {
      work.history.get(k).restoreColumns(x);
    }
    return x.toVector();
  }

  private RationalVector restoreRows(RationalVector reduced, boolean isFarkas) {
    Values y = new Values(reduced, rows, work.rows.size(), isFarkas);
    for (int k = work.history.size() - 1; k >= 0; k--) {
      if (k % 64 == 0) {
        checkpoint.run();
      }
      work.history.get(k).restoreRows(y);
    }
    return y.toVector();
  }

  /** Converts duals between the program's sense and minimising. */
  private RationalVector oriented(RationalVector duals) {
    if (original.sense().sign() > 0) {
      return duals;
    }
    BigInteger[] negated = duals.numerators();
    for (int i = 0; i < negated.length; i++) {
      negated[i] = negated[i].negate();
    }
    return RationalVector.of(negated, duals.denominator());
  }
}
