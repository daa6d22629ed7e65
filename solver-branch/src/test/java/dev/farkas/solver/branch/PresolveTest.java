package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.SolveContext;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.Presolve;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.RootClosedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;

/** Each reduction, on a program that it alone decides. */
class PresolveTest {
  private static int rowsLeft(IntegerProgram program, Method... methods) {
    IntegerProof proof = new IntegerProof(program);
    Model model = Model.of(program, proof.cost(), proof, () -> {});
    try {
      return Presolve.run(
              model,
              new Methods(Set.of(methods), null),
              null,
              false,
              new WorkMeter(SolveContext.builder().build()))
          .rows()
          .size();
    } catch (RootClosedException infeasible) {
      return 0;
    }
  }

  /** With the method alone so many rows are left, and the answer takes no branch. */
  private static void assertDecides(
      Method method, int rows, String answer, IntegerProgram program) {
    assertEquals(rows, rowsLeft(program, method));
    assertTrue(rowsLeft(program) > rows);
    Solved solved = Solved.only(program, method);
    assertEquals(answer, solved.answer());
    assertEquals(0, solved.nodes());
  }

  @Example
  void aBigMIsCutDown() {
    IntegerProgram program = Models.of("10 b - x", "x - 1000 b <= 0", "x <= 20");
    Solved solved = Solved.only(program, Method.COEFFICIENT_TIGHTENING);
    assertEquals("-10", solved.answer());
    assertEquals(0, solved.nodes());
    assertTrue(Solved.only(program).nodes() > 0);
  }

  @Example
  void columnsThatNothingLocksAreFixed() {
    assertDecides(Method.DUAL_FIXING, 0, "0", Models.of("x + b1", "x + b1 - 2 b2 - 3 b3 <= -1"));
  }

  @Example
  void aFreeColumnThatCostsNothingSatisfiesItsRows() {
    assertDecides(
        Method.DUAL_FIXING,
        0,
        "-2",
        Models.of("- b1 - b2", "3 i - 7 b1 >= 1", "2 i - 9 b2 - b1 >= 3"));
  }

  @Example
  void equationsAreSubstituted() {
    assertDecides(
        Method.SUBSTITUTION,
        0,
        "-14",
        Models.of("- i1 - i2 - i3", "i1 - i2 = 0", "i2 - i3 = 1", "i1 + i3 <= 10"));
  }

  @Example
  void aSlackLeavesAWholeRow() {
    IntegerProgram program = Models.of("x", "4 i1 + 6 i2 + x = 25", "i1 - i2 <= 40");
    Solved solved = Solved.only(program, Method.SUBSTITUTION);
    assertEquals("1", solved.answer());
    assertTrue(solved.nodes() < Solved.only(program).nodes());
  }

  @Example
  void sumsOfBinariesAreIntegers() {
    assertDecides(
        Method.IMPLIED_INTEGERS,
        0,
        "Infeasible",
        Models.of("x", "x - b1 - b2 - b3 = 0", "y - b4 - b5 - b6 = 0", "2 x - 2 y = 1"));
  }

  @Example
  void parallelRowsClash() {
    assertDecides(
        Method.PARALLEL_ROWS,
        0,
        "Infeasible",
        Models.of("b", "u1 + u2 >= 3", "- 2 u1 - 2 u2 >= -5"));
  }

  @Example
  void aRowImpliesOthers() {
    assertDecides(
        Method.DOMINATED_ROWS,
        1,
        "2",
        Models.of(
            "2 b1 + 3 b2 + b3 + b4", "b1 + b2 >= 1", "b1 + b2 + b3 >= 1", "b1 + b2 + b4 >= 1"));
  }

  @Example
  void parallelColumnsShareTheirSum() {
    assertDecides(
        Method.PARALLEL_COLUMNS, 0, "7", Models.of("i1 + 2 i2", "2 i1 + 4 i2 >= 13", "i1 <= 2"));
  }

  @Example
  void aSumWithGapsIsNoColumn() {
    IntegerProgram program = Models.of("b1 + 3 i2", "b1 + 3 i2 >= 5");
    assertEquals("6", Solved.only(program, Method.PARALLEL_COLUMNS).answer());
  }

  @Example
  void aBetterColumnWithNoUpperBoundTakesOver() {
    assertDecides(
        Method.DOMINATED_COLUMNS,
        0,
        "6",
        Models.of("2 i1 + 3 i2 + 4 i3", "5 i1 + 4 i2 + 3 i3 >= 12"));
  }

  @Example
  void aBetterBinaryTakesOverOnlyIfARowExcludesBoth() {
    String cost = "- 3 b1 - 2 b2";
    assertDecides(Method.DOMINATED_COLUMNS, 0, "-3", Models.of(cost, "2 b1 + 3 b2 <= 3"));
    IntegerProgram both = Models.of(cost + " - b3", "2 b1 + 3 b2 + 4 b3 <= 5");
    assertEquals("-5", Solved.only(both, Method.DOMINATED_COLUMNS).answer());
  }

  @Example
  void probingRefutesAValue() {
    assertDecides(Method.PROBING, 0, "0", Models.of("- b1", "b1 + b2 <= 1", "b1 - b2 <= 0"));
  }

  @Example
  void probingFindsAnEquation() {
    IntegerProgram program = Models.of("b1 - 2 b3", "b1 - b2 <= 0", "b2 - b3 <= 0", "b3 - b1 <= 0");
    assertEquals(3, rowsLeft(program, Method.SUBSTITUTION));
    assertEquals(0, rowsLeft(program, Method.PROBING, Method.SUBSTITUTION));
    assertEquals("-1", Solved.only(program, Method.PROBING, Method.SUBSTITUTION).answer());
  }

  @Example
  void pairsMergeIntoAClique() {
    List<String> pairs = new ArrayList<>();
    for (int k = 0; k < 36; k++) {
      if (k / 6 < k % 6) {
        pairs.add("b" + k / 6 + " + b" + k % 6 + " <= 1");
      }
    }
    assertDecides(
        Method.CLIQUE_MERGING, 1, "-1", Models.of("- b0 - b1 - b2 - b3 - b4 - b5", pairs));
  }

  @Example
  void anImplicationJoinsAClique() {
    IntegerProgram program =
        Models.of(
            "10 b0 - 9 b1 - 9 b2", "b1 + b2 <= 1", "3 b1 + 4 b2 + x - 20 b0 <= 0", "x - b0 >= -1");
    Solved solved = Solved.only(program, Method.PROBING, Method.CLIQUE_MERGING);
    assertEquals("0", solved.answer());
    assertEquals(0, solved.nodes());
    assertTrue(Solved.only(program, Method.PROBING).nodes() > 0);
  }

  @Example
  void independentPartsAreSearchedApart() {
    IntegerProgram program = Models.knapsacks(1, 12, 2, 3);
    Solved apart = Solved.only(program, Method.COMPONENTS);
    Solved together = Solved.only(program);
    assertEquals(together.answer(), apart.answer());
    assertEquals(2, apart.uses(Method.COMPONENTS));
    assertTrue(3 * apart.nodes() < together.nodes());
  }

  @Example
  void equationsOfOppositeParityHaveNoSolution() {
    assertDecides(
        Method.DIVISIBILITY,
        0,
        "Infeasible",
        Models.of("i1", "i1 + i2 - 2 i3 = 0", "i1 + 3 i2 - 2 i4 = 1"));
  }

  @Example
  void parityFixesBinaries() {
    assertDecides(
        Method.DIVISIBILITY,
        0,
        "2",
        Models.of(
            "b1 + b2 + b3",
            "b1 + b2 + b3 - 2 i1 = 0",
            "b1 + b2 + 3 b4 - 2 i2 = 0",
            "b2 + b3 + 3 b4 - 2 i3 = 1",
            "b1 + b3 + b4 - 2 i4 = 1"));
  }

  /** The least x is 7 / 1000003 modulo 999331. */
  @Example
  void anEquationInTwoUnboundedIntegersIsALine() {
    BigInteger modulus = BigInteger.valueOf(999_331);
    BigInteger least =
        BigInteger.valueOf(1_000_003)
            .modInverse(modulus)
            .multiply(BigInteger.valueOf(7))
            .mod(modulus);
    assertDecides(
        Method.LATTICE, 0, least.toString(), Models.of("i1", "1000003 i1 - 999331 i2 = 7"));
  }

  /**
   * 12223, 12224 and 36674 cannot pay this sum, which a branch on single columns is slow to see.
   */
  @Example
  void aReducedLatticeHasFewLayers() {
    IntegerProgram program = Models.of("i1", "12223 i1 + 12224 i2 + 36674 i3 = 2454711");
    Solved reduced = Solved.only(program, Method.LATTICE);
    Solved plain = Solved.only(program);
    assertEquals(plain.answer(), reduced.answer());
    assertTrue(reduced.nodes() < 5 && plain.nodes() > 20);
  }
}
