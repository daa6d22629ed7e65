package dev.farkas.testkit;

import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.Plugin;
import dev.farkas.api.Reformulation;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The tests that every integer solver must pass. A test class implements {@link #solver()}. */
public interface IntegerSolverContract extends PluginContract {
  /** Returns the solver under test. */
  IntegerSolver solver();

  @Override
  default Plugin plugin() {
    return solver();
  }

  /** Returns the settings of a solve. Its finisher is the reference solver. */
  default SolveContext.Builder context() {
    return SolveContext.builder()
        .oracles(List.of(Reference.oracle()))
        .finisher(Reference.solver())
        .timeLimit(timeLimit())
        .seed(seed());
  }

  /** Generates tiny programs of every status, with integer and continuous columns. */
  @Provide
  default Arbitrary<IntegerProgram> tinyProgram() {
    return IntegerPrograms.of(false);
  }

  /** Generates the same with coefficients, sides and bounds of 20 digits. */
  @Provide
  default Arbitrary<IntegerProgram> longProgram() {
    return IntegerPrograms.of(true);
  }

  /** It proves the status and optimum that trying every integer point finds, whatever the seed. */
  @Property
  default void agreesWithEnumeration(
      @ForAll("tinyProgram") IntegerProgram program, @ForAll long seed) {
    IntegerOutcome outcome = verified(program, context().seed(seed).build());
    Checks.requireEqual(new Enumeration(program).verdict(), Checks.verdict(outcome), "the answer");
  }

  /** It does so where doubles cannot tell the numbers apart. */
  @Property
  default void agreesWithEnumerationOnLongNumbers(
      @ForAll("longProgram") IntegerProgram program, @ForAll long seed) {
    agreesWithEnumeration(program, seed);
  }

  /**
   * It does so on the reformulations of programs with logical constraints. Unless it {@linkplain
   * IntegerSolver#acceptsIndicators() accepts indicators} it gets only those that have none left,
   * and whose integer columns have few values.
   */
  @Property
  default void agreesWithEnumerationOnLogic(@ForAll long seed) {
    agrees(LogicalPrograms.draw(seed, false, this::takes), seed);
  }

  /**
   * If it {@linkplain IntegerSolver#acceptsLazyRows() accepts lazy rows}, it does so with them. It
   * may stall where the relaxation is unbounded without them.
   */
  @Property
  default void agreesWithEnumerationOnLazyRows(@ForAll long seed) {
    if (solver().acceptsLazyRows()) {
      agrees(LogicalPrograms.draw(seed, true, this::takes), seed);
    }
  }

  private boolean takes(IntegerProgram program) {
    IntegerProgram given = program.reformulation().program();
    return solver().acceptsIndicators() || (!given.hasLogic() && IntegerPrograms.isTiny(given));
  }

  private void agrees(LogicalProgram drawn, long seed) {
    Reformulation reformulation = drawn.program().reformulation();
    IntegerOutcome outcome = verified(reformulation.program(), context().seed(seed).build());
    drawn.requireRight(reformulation.restore(outcome, List.of()));
  }

  /** The same seed gives the same outcome and counts. */
  @Property
  default void repeatsItself(@ForAll("tinyProgram") IntegerProgram program, @ForAll long seed) {
    SolveContext first = context().seed(seed).build();
    SolveContext second = context().seed(seed).build();
    Checks.requireEqual(
        verified(program, first), verified(program, second), "the repeated outcome");
    Checks.requireSameCounts(first, second);
  }

  /** Cancelled at any checkpoint, it says so, and its point and bound are true. */
  @Property
  default void stopsCleanly(
      @ForAll("tinyProgram") IntegerProgram program, @ForAll @IntRange(max = 60) int checkpoints) {
    SolveContext context = context().cancelWhen(Checks.after(checkpoints)).build();
    if (verified(program, context) instanceof IntegerOutcome.Stopped stopped) {
      Checks.requireEqual(
          IntegerOutcome.Reason.CANCELLED, stopped.reason(), "the reason for stopping");
      Checks.require(
          stopped.bound().map(new Enumeration(program)::isBoundedBy).orElse(true),
          "a point beats the bound");
    }
  }

  /** It reaches a checkpoint before it has solved a knapsack. */
  @Example
  default void honoursCancellation() {
    IntegerProgramBuilder builder = IntegerProgram.builder();
    Constraint weight = builder.constraint("weight").atMost(100);
    for (int j = 0; j < 12; j++) {
      Variable item = builder.binary("x" + j);
      weight.plus(11L + 2L * j, item);
      builder.objective().minus(12L + 2L * j + j % 3, item);
    }
    IntegerOutcome outcome = verified(builder.build(), context().cancelWhen(() -> true).build());
    Checks.require(
        outcome instanceof IntegerOutcome.Stopped stopped
            && stopped.reason() == IntegerOutcome.Reason.CANCELLED,
        "the solve was cancelled, yet its outcome is " + Checks.verdict(outcome));
  }

  private IntegerOutcome verified(IntegerProgram program, SolveContext context) {
    return Checks.verified(solver(), program, context);
  }
}
