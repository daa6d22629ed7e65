package dev.farkas.testkit;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Start;
import dev.farkas.api.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What solvers and preprocessors both promise. Adopt {@link SolverContract} or {@link
 * PreprocessorContract}, not this.
 */
public interface ProgramContract extends PluginContract {
  /** Returns the widest form that the plug-in declares. */
  Form form();

  /** Has the plug-in answer a program. */
  Outcome answer(LinearProgram program, SolveContext context);

  /** Returns the size of the cases; their form follows from the plug-in. */
  default Programs programs() {
    return Programs.upTo(7, 5);
  }

  /** Returns the oracle chain, which must decide every question. */
  default List<FeasibilityOracle> oracles() {
    return List.of(Reference.oracle());
  }

  /** Returns the steering settings under which each case is solved: on and off. */
  default List<Boolean> steering() {
    return List.of(true, false);
  }

  /**
   * Returns what takes over on {@link SolveContext#handOver}. With none, a solver must do without.
   */
  default Optional<Solver> fallback() {
    return Optional.of(Reference.solver());
  }

  /** Returns the settings of a solve. Its finisher is the reference solver. */
  default SolveContext.Builder context() {
    SolveContext.Builder context =
        SolveContext.builder()
            .oracles(oracles())
            .finisher(Reference.solver())
            .timeLimit(timeLimit())
            .seed(seed());
    fallback().ifPresent(context::successor);
    return context;
  }

  /** Generates programs of every kind, half of them quadratic if the plug-in takes those. */
  @Provide
  default Arbitrary<Outcome> anyProgram() {
    return form() == Form.QUADRATIC
        ? Arbitraries.oneOf(List.of(linear().any(), programs().ofForm(Form.QUADRATIC).any()))
        : linear().any();
  }

  /** Generates the cases of {@link #findsPlantedOptima}. */
  @Provide
  default Arbitrary<Outcome> optimalProgram() {
    return Arbitraries.oneOf(List.of(linear().optimal(), linear().degenerate()));
  }

  /** Generates the cases of {@link #provesThatThereIsNoOptimum}. */
  @Provide
  default Arbitrary<Outcome> programWithoutOptimum() {
    return Arbitraries.oneOf(List.of(linear().infeasible(), linear().unbounded()));
  }

  /** Generates the cases of {@link #agreesWithVertexEnumeration}. */
  @Provide
  default Arbitrary<Outcome> tinyProgram() {
    Programs tiny = linear().atMost(4, 3);
    return Arbitraries.oneOf(List.of(tiny.mixed(), tiny.withoutHugeNumbers().any()));
  }

  /** Generates programs of each form up to the declared one. */
  @Provide
  default Arbitrary<Outcome> programOfEachForm() {
    List<Arbitrary<Outcome>> forms = new ArrayList<>();
    for (Form each : Form.values()) {
      if (form().includes(each)) {
        forms.add(programs().ofForm(each).any());
      }
    }
    return Arbitraries.oneOf(forms);
  }

  /** It proves the planted optimum, at degenerate vertices too. */
  @Property
  default void findsPlantedOptima(@ForAll("optimalProgram") Outcome known) {
    requireAnswer(known, context());
  }

  /** It proves infeasibility and unboundedness. */
  @Property
  default void provesThatThereIsNoOptimum(@ForAll("programWithoutOptimum") Outcome known) {
    requireAnswer(known, context());
  }

  /** It proves programs of every kind, empty and huge ones included, whatever the seed. */
  @Property
  default void provesItsAnswer(@ForAll("anyProgram") Outcome known, @ForAll long seed) {
    requireAnswer(known, context().seed(seed));
  }

  /** It takes every form that it declares. */
  @Property
  default void takesTheFormsItDeclares(@ForAll("programOfEachForm") Outcome known) {
    requireAnswer(known, context());
  }

  /** Its status and optimum are those that brute force finds. */
  @Property
  default void agreesWithVertexEnumeration(@ForAll("tinyProgram") Outcome known) {
    String expected = BruteForce.verdict(known.program());
    for (boolean steered : steering()) {
      Outcome outcome = verified(known, context().steering(steered).build());
      Checks.requireEqual(expected, Checks.verdict(outcome), "the answer");
    }
  }

  /** A start changes nothing but the way, be it infeasible or the answer itself. */
  @Property
  default void startsAnywhere(
      @ForAll("anyProgram") Outcome known,
      @ForAll @Size(4) List<@IntRange(min = -9, max = 9) Integer> thirds) {
    LinearProgram program = known.program();
    BigFraction[] point =
        FractionArrays.of(
            program.columns().size(), j -> BigFraction.of(thirds.get(j % thirds.size()), 3));
    requireAnswer(known, context().start(Start.at(program, FractionArrays.rational(point))));
    Start.from(known).ifPresent(start -> requireAnswer(known, context().start(start)));
  }

  /** The same seed gives the same outcome and counts. */
  @Property
  default void repeatsItself(@ForAll("anyProgram") Outcome known, @ForAll long seed) {
    for (boolean steered : steering()) {
      SolveContext.Builder settings = context().steering(steered).seed(seed);
      SolveContext first = settings.build();
      Outcome outcome = verified(known, first);
      SolveContext second = settings.build();
      Checks.requireEqual(outcome, verified(known, second), "the repeated outcome");
      Checks.requireSameCounts(first, second);
    }
  }

  /** Cancelled at any checkpoint, it says so, and a point that it reports is feasible. */
  @Property
  default void stopsCleanly(
      @ForAll("anyProgram") Outcome known, @ForAll @IntRange(max = 40) int checkpoints) {
    for (boolean steered : steering()) {
      SolveContext context =
          context().steering(steered).cancelWhen(Checks.after(checkpoints)).build();
      if (verified(known, context) instanceof Outcome.Stopped stopped) {
        Checks.requireEqual(StopReason.CANCELLED, stopped.reason(), "the reason for stopping");
      }
    }
  }

  private Programs linear() {
    return programs().ofForm(form() == Form.SYSTEM ? Form.SYSTEM : Form.LINEAR);
  }

  private void requireAnswer(Outcome known, SolveContext.Builder settings) {
    for (boolean steered : steering()) {
      Checks.requireEqual(
          Checks.verdict(known),
          Checks.verdict(verified(known, settings.steering(steered).build())),
          "the answer with steering " + (steered ? "on" : "off"));
    }
  }

  private Outcome verified(Outcome known, SolveContext context) {
    return Checks.verified(known.program(), () -> answer(known.program(), context));
  }
}
