package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.search.MainSearch;
import dev.farkas.testkit.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** A solve with some of the methods, whose outcome the verifier has accepted. */
record Solved(IntegerOutcome outcome, Statistics statistics) {
  static Solved with(Set<Method> methods, IntegerProgram program, SolveContext.Builder builder) {
    return with(methods, program, builder.finisher(Reference.solver()).build());
  }

  static Solved with(Set<Method> methods, IntegerProgram program, SolveContext context) {
    IntegerProof proof = new IntegerProof(program);
    IntegerOutcome outcome;
    try {
      outcome = new BranchSolver(methods).solve(program, proof, context);
    } catch (StoppedException stop) {
      outcome = proof.outcome(stop);
    }
    assertEquals(Optional.empty(), proof.objection(outcome));
    return new Solved(outcome, context.statistics());
  }

  static Solved only(IntegerProgram program, Method... methods) {
    return with(Set.of(methods), program, SolveContext.builder());
  }

  static Solved fully(IntegerProgram program) {
    return only(program, Method.values());
  }

  static void assertNoThreadSearches() {
    assertEquals(
        List.of(),
        Thread.getAllStackTraces().values().stream()
            .flatMap(Arrays::stream)
            .filter(frame -> frame.getClassName().startsWith(MainSearch.class.getPackageName()))
            .toList());
  }

  /** Returns the optimum, or the kind of any other outcome. */
  String answer() {
    return outcome instanceof IntegerOutcome.Optimal optimal
        ? optimal.objective().toString().replace(" ", "")
        : outcome.getClass().getSimpleName();
  }

  Optional<BigFraction> best() {
    return outcome.feasiblePoint().map(outcome.program().relaxation()::objectiveAt);
  }

  long points(Method heuristic) {
    return statistics.count(heuristic.pointCounter());
  }

  long nodes() {
    return statistics.count(Statistics.NODES) + statistics.count("component_nodes");
  }

  long uses(Method method) {
    return statistics.count(method.counter());
  }
}
