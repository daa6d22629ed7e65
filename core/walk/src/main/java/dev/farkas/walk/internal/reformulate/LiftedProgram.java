package dev.farkas.walk.internal.reformulate;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor.Next;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.exact.Halfspace;
import java.math.BigInteger;
import java.util.Collections;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns a system Ax ≥ b into min t subject to Ax + t·1 ≥ b and t ≥ 0, which has an interior point
 * and an optimum. The last column is t.
 */
public final class LiftedProgram {
  private LiftedProgram() {}

  /** Answers a program through the derived one, which {@code next} solves. */
  public static Outcome solve(LinearProgram program, Next next, SolveContext context) {
    ViolationProgram lifted = new ViolationProgram(program, context);
    int t = lifted.derivation.addColumn("t");
    for (Halfspace end : lifted.halfspaces) {
      SparseVector terms = SparseVector.builder().add(end.terms()).add(t, BigFraction.ONE).build();
      lifted.derivation.addRow(end.name(), terms, end.level());
    }
    lifted.derivation.addRow("t.lower", SparseVectors.unit(t), BigFraction.ZERO);
    Ratio one = Ratio.of(BigInteger.ONE);
    return lifted.solve(t, Collections.nCopies(lifted.halfspaces.size(), one), next);
  }
}
