package dev.farkas.preprocess.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.reformulate.LiftedProgram;
import dev.farkas.walk.internal.reformulate.NormalizedProgram;
import dev.farkas.walk.internal.reformulate.PrimalDualSystem;

/** The papers' reformulations as preprocessors, each from one form to another. */
public abstract class Reformulation implements Preprocessor {
  private final String id;
  private final String description;
  private final Form accepts;
  private final Form produces;

  private Reformulation(String id, String description, Form accepts, Form produces) {
    this.id = id;
    this.description = description;
    this.accepts = accepts;
    this.produces = produces;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Form accepts() {
    return accepts;
  }

  @Override
  public Form produces(Form input) {
    return produces;
  }

  /** Offers {@link LiftedProgram}. */
  public static final class Lift extends Reformulation {
    /** Makes the preprocessor, which keeps no state. */
    public Lift() {
      super(
          "lift",
          "Turns a system Ax >= b into min t subject to Ax + t >= b, t >= 0",
          Form.SYSTEM,
          Form.LINEAR);
    }

    @Override
    public Outcome solve(LinearProgram program, Next next, SolveContext context) {
      return LiftedProgram.solve(program, next, context);
    }
  }

  /** Offers {@link NormalizedProgram}. */
  public static final class Normalize extends Reformulation {
    /** Makes the preprocessor, which keeps no state. */
    public Normalize() {
      super(
          "normalize",
          "Turns a system into min t over unit rows with Ac = 3/5, the papers' working form",
          Form.SYSTEM,
          Form.LINEAR);
    }

    @Override
    public Outcome solve(LinearProgram program, Next next, SolveContext context) {
      return NormalizedProgram.solve(program, next, context);
    }
  }

  /** Offers {@link PrimalDualSystem}. */
  public static final class PrimalDual extends Reformulation {
    /** Makes the preprocessor, which keeps no state. */
    public PrimalDual() {
      super(
          "primal-dual",
          "Turns a program and its dual into one system of inequalities",
          Form.LINEAR,
          Form.SYSTEM);
    }

    @Override
    public Outcome solve(LinearProgram program, Next next, SolveContext context) {
      return PrimalDualSystem.solve(program, next, context);
    }
  }
}
