package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Rows, bounds and an objective as a linear program, for an exact solve. */
final class ExactProgram {
  /** The same terms come up at every node. */
  private final Map<Terms, SparseVector> vectors = new WeakHashMap<>();

  LinearProgram of(int columns, ColumnBounds bounds, List<LinearRow> rows, Terms objective) {
    Interval[] intervals = new Interval[columns];
    Arrays.setAll(intervals, j -> between(bounds.end(j, true), bounds.end(j, false)));
    return of(intervals, rows, objective);
  }

  LinearProgram of(Interval[] bounds, List<LinearRow> rows, Terms objective) {
    ProgramBuilder builder = LinearProgram.builder();
    for (int j = 0; j < bounds.length; j++) {
      builder.variable(Integer.toString(j)).within(bounds[j]);
    }
    int index = 0;
    for (LinearRow row : rows) {
      builder
          .constraint(Integer.toString(index++))
          .plus(vector(row.terms))
          .within(between(row.end(true), row.end(false)));
    }
    return builder.minimize().plus(vector(objective)).build();
  }

  private static Interval between(@Nullable End lower, @Nullable End upper) {
    return new Interval(
        Optional.ofNullable(lower).map(end -> end.value().toFraction()),
        Optional.ofNullable(upper).map(end -> end.value().toFraction()));
  }

  static Ratio[] point(RationalVector vector) {
    return Gcd.lowestTerms(vector).toArray(new Ratio[0]);
  }

  private SparseVector vector(Terms terms) {
    return vectors.computeIfAbsent(
        terms,
        unused -> {
          SparseVector.Builder builder = SparseVector.builder();
          for (int k = 0; k < terms.size(); k++) {
            builder.add(terms.columns[k], terms.exact(k), BigInteger.ONE);
          }
          return builder.build();
        });
  }
}
