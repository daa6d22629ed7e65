package dev.farkas.testkit;

import dev.farkas.api.Constraint;
import dev.farkas.api.Form;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Plugin;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sensitivity;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.SolverSession;
import dev.farkas.api.StopReason;
import dev.farkas.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The tests that every solver must pass. A test class implements {@link #solver()}. */
public interface SolverContract extends ProgramContract {
  /** Returns the solver under test. */
  Solver solver();

  @Override
  default Plugin plugin() {
    return solver();
  }

  @Override
  default Form form() {
    return solver().accepts();
  }

  @Override
  default Outcome answer(LinearProgram program, SolveContext context) {
    return solver().solve(program, context);
  }

  /** Generates programs of the forms that the solver {@linkplain Solver#finishes() finishes}. */
  @Provide
  default Arbitrary<Outcome> programToFinish() {
    Form widest = solver().finishes();
    Form plain = widest == Form.SYSTEM ? Form.SYSTEM : Form.LINEAR;
    return Arbitraries.oneOf(
        List.of(programs().ofForm(plain).any(), programs().ofForm(widest).any()));
  }

  /** A guess changes nothing but the way, whichever parts it has and however wrong they are. */
  @Property
  default void finishesAnyGuess(@ForAll("programToFinish") Outcome known, @ForAll long seed) {
    LinearProgram program = known.program();
    Guess guess = Guesses.random(program, new Random(seed));
    Outcome outcome =
        Checks.verified(program, () -> solver().finish(program, guess, context().build()));
    Checks.requireEqual(Checks.verdict(known), Checks.verdict(outcome), "the finished guess");
  }

  /**
   * One session answers a program, the same with other ends, and an unrelated one, also after a
   * stop.
   */
  @Property
  default void sessionsFollowAnyChange(
      @ForAll("anyProgram") Outcome first,
      @ForAll("anyProgram") Outcome second,
      @ForAll long seed) {
    Random random = new Random(seed);
    SolverSession session = solver().openSession();
    LinearProgram changed = Changes.random(first.program(), random);
    for (LinearProgram program :
        List.of(first.program(), changed, first.program(), second.program())) {
      if (random.nextInt(4) == 0) {
        SolveContext stopping = context().cancelWhen(Checks.after(random.nextInt(20))).build();
        Checks.verified(program, () -> session.solve(program, stopping));
      }
      Outcome outcome = Checks.verified(program, () -> session.solve(program, context().build()));
      Checks.require(
          !(outcome instanceof Outcome.Stopped),
          "the session's outcome is " + Checks.verdict(outcome));
    }
  }

  /** If it has bases, each passes the checks of {@link Sensitivity}, with all its ranges. */
  @Property
  default void itsBasesHold(@ForAll("optimalProgram") Outcome known) {
    Sensitivity.by(solver(), (Outcome.Optimal) known, context().build())
        .ifPresent(
            ranges -> {
              known.program().columns().forEach(column -> ranges.costRange(column.name()));
              known.program().rows().forEach(row -> ranges.sideRange(row.name()));
            });
  }

  /** It reaches a checkpoint before it has solved a dense program. */
  @Example
  default void honoursCancellation() {
    LinearProgram program = denseProgram();
    for (boolean steered : steering()) {
      SolveContext context = context().steering(steered).cancelWhen(() -> true).build();
      Outcome outcome = Checks.verified(program, () -> answer(program, context));
      Checks.require(
          outcome instanceof Outcome.Stopped stopped && stopped.reason() == StopReason.CANCELLED,
          "the solve was cancelled, yet its outcome is " + Checks.verdict(outcome));
    }
  }

  private LinearProgram denseProgram() {
    Random random = new Random(1);
    ProgramBuilder builder = LinearProgram.builder();
    List<Variable> variables = new ArrayList<>();
    for (int j = 0; j < 6; j++) {
      variables.add(builder.variable("x" + j).atLeast(0));
      builder.objective().plus(form() == Form.SYSTEM ? 0 : 1, variables.get(j));
    }
    for (int i = 0; i < 9; i++) {
      Constraint row = builder.constraint("r" + i).atLeast(10 + i);
      variables.forEach(variable -> row.plus(random.nextInt(12) - 3, variable));
    }
    return builder.build();
  }
}
