package dev.farkas.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.RandomGenerator;

class IntegerContractTest {
  /** Rounds the relaxation, and calls that the optimum with no step to back it. */
  private record Rounding(String id, String description) implements IntegerSolver {
    @Override
    public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
      double[] point =
          Reference.solver()
              .solve(program.relaxation(), context)
              .feasiblePoint()
              .orElseThrow()
              .toDoubles();
      return new IntegerOutcome.Optimal(
          program, RationalVector.of(Arrays.stream(point).mapToLong(x -> (long) x).toArray()));
    }
  }

  @Example
  void theCasesHaveEveryStatusWithShortAndLongNumbers() {
    for (boolean longNumbers : List.of(false, true)) {
      Random random = new Random(1);
      RandomGenerator<IntegerProgram> cases = IntegerPrograms.of(longNumbers).generator(100);
      Set<String> statuses = new HashSet<>();
      for (int k = 0; k < 100; k++) {
        statuses.add(new Enumeration(cases.next(random).value()).verdict().replaceAll(" .*", ""));
      }
      assertEquals(Set.of("optimal", "infeasible", "unbounded"), statuses);
    }
  }

  @Example
  void aRightAnswerWithNoProofFailsTheContract() {
    var ip = IntegerProgram.builder();
    IntegerProgram program = ip.maximize(ip.integer("n").between("0", "2.5")).build();
    IntegerSolverContract contract = () -> new Rounding("rounding", "Rounds");
    String why =
        assertThrows(AssertionError.class, () -> contract.agreesWithEnumeration(program, 1))
            .getMessage();
    assertTrue(why.contains("the proof does not show"), why);
  }
}
