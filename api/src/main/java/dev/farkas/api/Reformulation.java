package dev.farkas.api;

import dev.farkas.api.internal.logic.BigM;
import dev.farkas.api.internal.logic.Logic;
import dev.farkas.api.internal.logic.Lowering;
import dev.farkas.api.trusted.integer.ProofCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * An integer program as solvers and proof files have it. Each logical constraint has become
 * indicators over extra columns, and each side of an indicator a big-M row wherever its terms have
 * a bound: a stated one, or one that a row implies. Immutable.
 */
public final class Reformulation {
  private final IntegerProgram original;
  private final IntegerProgram program;
  private final UnaryOperator<RationalVector> extension;

  private Reformulation(
      IntegerProgram original, IntegerProgram program, UnaryOperator<RationalVector> extension) {
    this.original = original;
    this.program = program;
    this.extension = extension;
  }

  static Reformulation of(IntegerProgram original) {
    if (original.logic.isEmpty()) {
      return new Reformulation(original, original, UnaryOperator.identity());
    }
    Lowering lowering = new Lowering(original, original.logic);
    List<String> integers = lowering.integers();
    IntegerProgram lowered =
        new IntegerProgram(lowering.linear(), integers, Logic.of(lowering.indicators()), null);
    IntegerProof proof = new IntegerProof(lowered);
    BigM bigM = new BigM(lowered, proof);
    ProgramBuilder linear = lowered.relaxation().toBuilder();
    bigM.rows()
        .forEach(
            (name, fact) -> {
              Inequality row = proof.unconditional(fact);
              linear.constraint(name).plus(row.terms()).within(BigM.sides(row));
            });
    return new Reformulation(
        original,
        new IntegerProgram(linear.build(), integers, Logic.of(bigM.unbounded()), original.lazy),
        lowering.extension());
  }

  /** Returns that of the same program with some lazy rows stated, which come last in both. */
  Reformulation stating(IntegerProgram stated, List<Row> lazyRows) {
    return new Reformulation(
        stated, original.logic.isEmpty() ? stated : program.stating(lazyRows), extension);
  }

  /**
   * Returns the equivalent program. The original's columns and rows come first, and its only
   * logical constraints are the indicators that have no big M. Without any logical constraints it
   * is the original.
   */
  public IntegerProgram program() {
    return program;
  }

  /** Gives a point of the original the extra values that keep it feasible, if it is. */
  public RationalVector extend(RationalVector point) {
    return extension.apply(point);
  }

  /**
   * Returns an outcome of {@link #program()} as one of the original, once its point and ray have
   * been checked against the constraints as they were written.
   *
   * @param lazyRows those that its {@linkplain IntegerProof#lazyRows() proof} has
   * @throws IllegalArgumentException if they break one
   */
  public IntegerOutcome restore(IntegerOutcome outcome, List<Row> lazyRows) {
    if (original.logic.isEmpty() && original.lazy == null) {
      return outcome;
    }
    IntegerOutcome restored =
        about(original.lazy == null ? original : original.stating(lazyRows), outcome);
    Optional<String> fault =
        new ProofCheck(restored.program(), original.logic, null).pointAndRayObjection(restored);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    return restored;
  }

  private IntegerOutcome about(IntegerProgram answered, IntegerOutcome outcome) {
    if (outcome instanceof IntegerOutcome.Optimal optimal) {
      return new IntegerOutcome.Optimal(answered, visible(optimal.point()));
    }
    if (outcome instanceof IntegerOutcome.Unbounded unbounded) {
      return new IntegerOutcome.Unbounded(
          answered, visible(unbounded.point()), visible(unbounded.ray()));
    }
    if (outcome instanceof IntegerOutcome.Stopped stop) {
      return new IntegerOutcome.Stopped(
          answered, stop.reason(), stop.message(), stop.point().map(this::visible), stop.bound());
    }
    return new IntegerOutcome.Infeasible(answered);
  }

  private RationalVector visible(RationalVector vector) {
    int size = original.relaxation().columns().size();
    return RationalVector.of(Arrays.copyOf(vector.numerators(), size), vector.denominator());
  }
}
