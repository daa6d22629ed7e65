package dev.farkas.testkit;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.SolveContext;
import java.util.ServiceLoader;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/**
 * What the contracts of separators, heuristics and branching rules share. Adopt one of those, not
 * this. They run the plug-in within a real search, presolve included, so the tests need {@code
 * dev.farkas:farkas-solver-branch} too.
 */
public interface SearchContract extends PluginContract {
  /** Adds the plug-in under test to the settings of a solve. */
  SolveContext.Builder install(SolveContext.Builder context);

  /** Returns the solver that runs it: the first installed one that takes such plug-ins. */
  default IntegerSolver host() {
    return ServiceLoader.load(IntegerSolver.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(IntegerSolver::acceptsSearchPlugins)
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError("no search is installed; add dev.farkas:farkas-solver-branch"));
  }

  /**
   * Generates small programs that the plug-in is made for, which presolve does not end. By default
   * they are knapsacks with some equations and continuous columns.
   */
  @Provide
  default Arbitrary<IntegerProgram> ownProgram() {
    return Arbitraries.longs().map(SearchTrial::knapsacks);
  }

  /**
   * Generates those, twice as often as any other kind, and tiny ones of every status, with logic
   * and lazy rows too.
   */
  @Provide
  default Arbitrary<IntegerProgram> anyProgram() {
    return Arbitraries.oneOf(
        ownProgram(),
        ownProgram(),
        Arbitraries.longs().map(SearchTrial::knapsacks),
        IntegerPrograms.of(false),
        LogicalPrograms.any(),
        LogicalPrograms.withLazyRows());
  }

  /** It throws nothing and offers nothing wrong, and the search ends with the same answer. */
  @Property
  default void leavesTheAnswerAsItIs(
      @ForAll("anyProgram") IntegerProgram program, @ForAll long seed) {
    SearchTrial plain = SearchTrial.of(this, program, SearchTrial.settings(this).seed(seed));
    SearchTrial with =
        SearchTrial.of(this, program, install(SearchTrial.settings(this)).seed(seed));
    Checks.requireEqual(
        Checks.verdict(plain.outcome()), Checks.verdict(with.outcome()), "the answer");
  }

  /** It keeps no state and draws on no other chance, so a seed repeats the outcome and counts. */
  @Property
  default void repeatsItself(@ForAll("ownProgram") IntegerProgram program, @ForAll long seed) {
    SearchTrial first =
        SearchTrial.of(this, program, install(SearchTrial.settings(this)).seed(seed));
    SearchTrial second =
        SearchTrial.of(this, program, install(SearchTrial.settings(this)).seed(seed));
    Checks.requireEqual(first.outcome(), second.outcome(), "the repeated outcome");
    Checks.requireSameCounts(first.context(), second.context());
  }

  /** It lets a stop pass as it is, at any checkpoint. */
  @Property
  default void stopsCleanly(
      @ForAll("ownProgram") IntegerProgram program, @ForAll @IntRange(max = 600) int checkpoints) {
    SolveContext.Builder settings =
        install(SearchTrial.settings(this)).cancelWhen(Checks.after(checkpoints));
    if (SearchTrial.of(this, program, settings).outcome() instanceof IntegerOutcome.Stopped stop) {
      Checks.requireEqual(
          IntegerOutcome.Reason.CANCELLED, stop.reason(), "the reason for stopping");
    }
  }
}
