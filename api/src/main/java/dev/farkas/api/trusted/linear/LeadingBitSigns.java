package dev.farkas.api.trusted.linear;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/** A short cut: takes the signs that {@link LeadingBits} make sure, and computes the others. */
final class LeadingBitSigns extends Signs {
  @Override
  IntFunction<SlackSigns> ofRows(LinearProgram program, RationalVector point, Runnable checkpoint) {
    IntFunction<SlackSigns> inFull = super.ofRows(program, point, checkpoint);
    Optional<LeadingBits> cut = LeadingBits.of(point, program);
    return cut.isEmpty()
        ? inFull
        : i ->
            isClearlyInside(program.rows().get(i), cut.get()) ? SlackSigns.INSIDE : inFull.apply(i);
  }

  private static boolean isClearlyInside(Row row, LeadingBits point) {
    Optional<Quotient> lower = RowsAndColumns.end(row.sides(), true);
    Optional<Quotient> upper = RowsAndColumns.end(row.sides(), false);
    if (lower.isPresent() && upper.isPresent() && lower.get().compare(upper.get()) == 0) {
      return false;
    }
    Quotient activity = Vectors.dot(row.coefficients(), point.vector());
    return (lower.isEmpty() || point.sign(activity.minus(lower.get())) > 0)
        && (upper.isEmpty() || point.sign(activity.minus(upper.get())) < 0);
  }

  @Override
  int[] ofReducedCosts(
      LinearProgram program, RationalVector point, RationalVector duals, Runnable checkpoint) {
    Optional<LeadingBits> cut =
        program.hessian().isEmpty() ? LeadingBits.of(duals, program) : Optional.empty();
    if (cut.isEmpty()) {
      return super.ofReducedCosts(program, point, duals, checkpoint);
    }
    RationalVector cost = Products.gradient(program, point);
    RationalVector rough = Products.remainder(program, cost, cut.get().vector(), checkpoint);
    int[] signs = new int[rough.size()];
    Arrays.setAll(signs, j -> cut.get().sign(Vectors.entry(rough, j)));
    RationalVector unsettled =
        Products.remainder(program, cost, duals, j -> signs[j] == 0, checkpoint);
    Arrays.setAll(signs, j -> signs[j] == 0 ? unsettled.signum(j) : signs[j]);
    return signs;
  }
}
