package dev.farkas.preprocess.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.Ratio;
import java.math.BigInteger;
import java.util.Collections;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns a system Ax ≥ b into min t subject to Ax + t·1 ≥ b and t ≥ 0, which has an interior point
 * and an optimum. The last column is t.
 */
public final class Lift implements Preprocessor {
  /** Makes the preprocessor, which keeps no state. */
  public Lift() {}

  @Override
  public String id() {
    return "lift";
  }

  @Override
  public String description() {
    return "Turns a system Ax >= b into min t subject to Ax + t >= b, t >= 0";
  }

  @Override
  public Form accepts() {
    return Form.SYSTEM;
  }

  @Override
  public Form produces(Form input) {
    return Form.LINEAR;
  }

  @Override
  public Outcome solve(LinearProgram program, Next next, SolveContext context) {
    ViolationProgram lifted = new ViolationProgram(program, context);
    int t = lifted.derivation.addColumn("t");
    for (Halfspace end : lifted.halfspaces) {
      SparseVector terms = SparseVector.builder().add(end.normal()).add(t, BigFraction.ONE).build();
      lifted.derivation.addRow(end.name(), terms, end.side());
    }
    lifted.derivation.addRow("t.lower", Halfspace.unit(t), BigFraction.ZERO);
    Ratio one = new Ratio(BigInteger.ONE, BigInteger.ONE);
    return lifted.solve(t, Collections.nCopies(lifted.halfspaces.size(), one), next);
  }
}
