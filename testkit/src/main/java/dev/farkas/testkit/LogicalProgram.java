package dev.farkas.testkit;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import java.util.List;
import java.util.Set;

/**
 * One of {@link LogicalPrograms}, with what its generator knows.
 *
 * @param program as a user would write it
 * @param hidden the rows that it reveals lazily
 * @param stated the same with those stated
 * @param plain that without the logical constraints, and with functions as continuous columns
 * @param disjunctions those constraints, spelled out
 * @param kinds which they are
 */
record LogicalProgram(
    IntegerProgram program,
    List<Row> hidden,
    IntegerProgram stated,
    IntegerProgram plain,
    List<Enumeration.Disjunction> disjunctions,
    Set<Kind> kinds) {
  /** The logical constraints and functions of the builder. */
  enum Kind {
    INDICATOR,
    SOS1,
    SOS2,
    SEMI_CONTINUOUS,
    SEMI_INTEGER,
    ABS,
    MIN,
    MAX,
    PRODUCT,
    PIECEWISE
  }

  String verdict() {
    return new Enumeration(plain, disjunctions).verdict();
  }

  /** Tells whether a solver may give up: lazy rows are asked about points, and never about rays. */
  boolean mayStall() {
    return program.hasLazyRows()
        && Reference.solver().solve(program.relaxation(), SolveContext.builder().build())
            instanceof Outcome.Unbounded;
  }

  void requireRight(IntegerOutcome outcome) {
    if (outcome instanceof IntegerOutcome.Stopped stopped
        && stopped.reason() == IntegerOutcome.Reason.STALLED
        && mayStall()) {
      return;
    }
    Checks.requireEqual(verdict(), Checks.verdict(outcome), "the answer to\n" + this + "\n");
  }

  @Override
  public String toString() {
    return program + (hidden.isEmpty() ? "" : " " + hidden);
  }
}
