package dev.farkas.testkit;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** The assertions that the contracts share. */
final class Checks {
  static final String INFEASIBLE = "infeasible";
  static final String UNBOUNDED = "unbounded";

  private Checks() {}

  static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new AssertionError(complaint);
    }
  }

  static void requireEqual(Object expected, Object actual, String subject) {
    if (!expected.equals(actual)) {
      throw new AssertionError(subject + ": expected " + expected + " but was " + actual);
    }
  }

  /** Runs a solve as a pipeline does, and returns its outcome once the verifier accepts it. */
  static Outcome verified(LinearProgram program, Supplier<Outcome> solve) {
    Outcome outcome;
    try {
      outcome = solve.get();
    } catch (StoppedException stop) {
      return stop.toOutcome(program, Optional.empty());
    }
    require(outcome != null, "the outcome is null");
    requireNone(Verifier.objection(program, outcome), outcome);
    return outcome;
  }

  /** The same for an integer program, once the proof backs its outcome. */
  static IntegerOutcome verified(
      IntegerSolver solver, IntegerProgram program, SolveContext context) {
    IntegerProof proof = new IntegerProof(program);
    IntegerOutcome outcome;
    try {
      outcome = solver.solve(program, proof, context);
    } catch (StoppedException stop) {
      outcome = proof.outcome(stop);
    }
    require(outcome != null, "the outcome is null");
    requireNone(proof.objection(outcome), outcome);
    return outcome;
  }

  static void requireNone(Optional<String> objection, Object answer) {
    if (objection.isPresent()) {
      throw new AssertionError(objection.get() + ": " + answer);
    }
  }

  /** Returns what all right answers to one program have in common. */
  static String verdict(Outcome outcome) {
    if (outcome instanceof Outcome.Optimal optimal) {
      return optimal(optimal.objective());
    }
    if (outcome instanceof Outcome.Stopped stopped) {
      return "stopped (" + stopped.reason() + ": " + stopped.message() + ")";
    }
    return outcome instanceof Outcome.Infeasible ? INFEASIBLE : UNBOUNDED;
  }

  static String verdict(IntegerOutcome outcome) {
    if (outcome instanceof IntegerOutcome.Optimal optimal) {
      return optimal(optimal.objective());
    }
    if (outcome instanceof IntegerOutcome.Stopped stopped) {
      return "stopped (" + stopped.reason() + ": " + stopped.message() + ")";
    }
    return outcome instanceof IntegerOutcome.Infeasible ? INFEASIBLE : UNBOUNDED;
  }

  static String optimal(BigFraction objective) {
    return "optimal " + RationalVector.of(List.of(objective));
  }

  static void requireSameCounts(SolveContext first, SolveContext second) {
    requireEqual(first.statistics().counts(), second.statistics().counts(), "the repeated counts");
    requireEqual(
        first.statistics().oracleCalls(),
        second.statistics().oracleCalls(),
        "the repeated oracle calls");
  }

  /** Returns a condition that lets this many checkpoints pass. */
  static BooleanSupplier after(int checkpoints) {
    AtomicInteger passed = new AtomicInteger();
    return () -> passed.getAndIncrement() >= checkpoints;
  }
}
