package dev.farkas.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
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

  /** Notes what it is given, and gives up. */
  private record Declaring(
      boolean acceptsIndicators, boolean acceptsLazyRows, List<IntegerProgram> given)
      implements IntegerSolver {
    @Override
    public String id() {
      return "declaring";
    }

    @Override
    public String description() {
      return "Gives up";
    }

    @Override
    public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
      given.add(program);
      return proof.outcome(IntegerOutcome.Reason.GAP, "tired");
    }
  }

  @Example
  void aSolverGetsJustWhatItDeclaresAndMustAnswerIt() {
    for (int declared = 0; declared < 4; declared++) {
      Declaring solver = new Declaring(declared % 2 == 1, declared >= 2, new ArrayList<>());
      IntegerSolverContract contract = () -> solver;
      for (long seed : LongStream.range(0, 20).toArray()) {
        assertThrows(AssertionError.class, () -> contract.agreesWithEnumerationOnLogic(seed));
        if (solver.acceptsLazyRows) {
          assertThrows(AssertionError.class, () -> contract.agreesWithEnumerationOnLazyRows(seed));
        } else {
          contract.agreesWithEnumerationOnLazyRows(seed);
        }
      }
      List<IntegerProgram> given = solver.given;
      assertEquals(solver.acceptsIndicators, given.stream().anyMatch(IntegerProgram::hasLogic));
      assertEquals(solver.acceptsIndicators, !given.stream().allMatch(IntegerPrograms::isTiny));
      assertEquals(solver.acceptsLazyRows, given.stream().anyMatch(IntegerProgram::hasLazyRows));
      for (IntegerProgram program : given) {
        assertTrue(program.sets().isEmpty() && program.semiContinuous().isEmpty());
        assertFalse(program.hasFunctions());
      }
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
