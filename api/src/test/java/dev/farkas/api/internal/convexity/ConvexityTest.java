package dev.farkas.api.internal.convexity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Variable;
import dev.farkas.api.internal.number.Fractions;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexityTest {
  /** Sylvester: a symmetric matrix is semidefinite if no principal minor is negative. */
  @Property(seed = "1", tries = 2000)
  void agreesWithThePrincipalMinors(
      @ForAll @Size(3) List<@IntRange(max = 5) Integer> diagonal,
      @ForAll @Size(3) List<@IntRange(min = -3, max = 3) Integer> across,
      @ForAll Sense sense) {
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> v = List.of(lp.variable("a"), lp.variable("b"), lp.variable("c"));
    Objective objective = lp.optimize(sense);
    boolean semidefinite = true;
    int determinant =
        diagonal.get(0) * diagonal.get(1) * diagonal.get(2)
            + 2 * across.get(0) * across.get(1) * across.get(2);
    for (int k = 0; k < 3; k++) {
      int i = (k + 1) % 3;
      int j = (k + 2) % 3;
      objective.plus(sense.sign() * diagonal.get(k), v.get(k), v.get(k));
      objective.plus(sense.sign() * 2 * across.get(k), v.get(i), v.get(j));
      semidefinite &= diagonal.get(i) * diagonal.get(j) >= across.get(k) * across.get(k);
      determinant -= diagonal.get(k) * across.get(k) * across.get(k);
    }
    assertEquals(semidefinite && determinant >= 0, builds(lp));
  }

  @Test
  void aHairOfConcavityIsRefusedWithTheReason() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    Variable y = lp.variable("y");
    lp.minimize().plus(1, x, x).plus(4, x, y).plus(4, y, y);
    assertTrue(builds(lp));
    lp.objective().plus("-1e-40", y, y);
    assertEquals(
        "the objective is not convex: it curves downward along a direction that changes 'y', but by less than 1e-10 where Q's entries reach 1e0, so rounding is the likely cause; use --convexify, or convexify() in Java, to move Q's diagonal by that much",
        assertThrows(IllegalArgumentException.class, lp::build).getMessage());
  }

  /**
   * Returns the objective x·Bᵀ·D·Bx, which is convex just if D is, when B's rows are independent.
   */
  private static ProgramBuilder squares(long[][] rows, IntFunction<BigFraction> weight) {
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, rows[0].length).mapToObj(j -> lp.variable("x" + j)).toList();
    for (int k = 0; k < rows.length; k++) {
      long[] row = rows[k];
      int[] used = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
      for (int i : used) {
        for (int j : used) {
          lp.objective()
              .plus(weight.apply(k).multiply(row[i]).multiply(row[j]), x.get(i), x.get(j));
        }
      }
    }
    return lp;
  }

  /** Returns rows in echelon form, with so many other entries each. */
  private static long[][] independentRows(
      int rank, int columns, int entries, int size, Random random) {
    long[][] rows = new long[rank][columns];
    for (int k = 0; k < rank; k++) {
      for (int e = 0; e < entries; e++) {
        rows[k][k + random.nextInt(columns - k)] = random.nextInt(2 * size + 1) - size;
      }
      rows[k][k] = 1 + random.nextInt(size);
    }
    return rows;
  }

  /**
   * Between them, the cases reach every proof: definite or singular, with a short kernel or a long.
   */
  @Property(seed = "2", tries = 300)
  void oneSquareOfAnySizeDecides(
      @ForAll @IntRange(min = 2, max = 30) int columns,
      @ForAll @IntRange(max = 3) int nullity,
      @ForAll @IntRange(min = 1, max = 30) int entries,
      @ForAll @IntRange(max = 200) int smallness,
      @ForAll long seed) {
    Random random = new Random(seed);
    int rank = Math.max(1, columns - nullity * nullity);
    long[][] rows =
        independentRows(rank, columns, entries, random.nextBoolean() ? 1 : 1000, random);
    int odd = random.nextInt(rank);
    BigFraction tiny = BigFraction.of(1, 10).pow(smallness);
    for (int sign = -1; sign <= 1; sign++) {
      BigFraction weight = tiny.multiply(sign);
      assertEquals(
          sign >= 0, builds(squares(rows, k -> k == odd ? weight : BigFraction.of(1, k + 1))));
    }
  }

  /** The first prime is the greatest below 2^28, and these minors vanish modulo it. */
  @Test
  void anUnluckyPrimeDecidesNothing() {
    BigFraction hair = BigFraction.of(268_435_399).divide(BigFraction.of(10).pow(400));
    long[][] rows = {{1, 2, 3}, {0, 1, 5}, {0, 0, 1}};
    for (int odd = 1; odd < rows.length; odd++) {
      int place = odd;
      assertTrue(builds(squares(rows, k -> k == place ? hair : BigFraction.ONE)));
      assertFalse(builds(squares(rows, k -> k == place ? hair.negate() : BigFraction.ONE)));
    }
  }

  @Test
  void aLongProofCanBeAbandonedAndIsNotRepeated() {
    long[][] rows = independentRows(20, 60, 60, 1000, new Random(1));
    ProgramBuilder lp = squares(rows, k -> BigFraction.ONE);
    Runnable stop =
        () -> {
          throw new StoppedException(StopReason.TIME_LIMIT, "late");
        };
    assertEquals("late", assertThrows(StoppedException.class, () -> lp.build(stop)).getMessage());
    Thread.currentThread().interrupt();
    try {
      assertThrows(StoppedException.class, lp::build);
    } finally {
      assertTrue(Thread.interrupted());
    }
    ProgramBuilder changed = lp.build().toBuilder();
    changed.variable("more");
    assertEquals(61, changed.build(stop).columns().size());
    changed.objective().plus(-1, changed.variableNamed("x59"), changed.variableNamed("x59"));
    assertFalse(builds(changed));
  }

  /** Its kernel vectors and minors are as long as the chain, so only its own terms are short. */
  @Test
  void theWorkOnASparseSumOfSquaresFollowsItsLength() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable last = lp.variable("x");
    for (int k = 0; k < 5000; k++) {
      List<Variable> x = List.of(last, lp.variable("y" + k), lp.variable("z" + k));
      for (int i = 0; i < 9; i++) {
        lp.objective().plus((1L + i / 3) * (1 + i % 3), x.get(i / 3), x.get(i % 3));
      }
      last = x.get(2);
    }
    AtomicInteger millionsOfSteps = new AtomicInteger();
    lp.build(millionsOfSteps::incrementAndGet);
    assertTrue(millionsOfSteps.get() < 20, millionsOfSteps::toString);
  }

  /** The eigenvalues of this Q are 2 and the given one. */
  @ParameterizedTest
  @CsvSource({"0, 0", "-1e-30, 1e-10", "-1e-7, 1e-7", "-1.01e-7, 1e-6", "-0.5, 1", "-30, 100"})
  void convexifyAddsTheLeastPowerOfTenThatIsEnough(String eigenvalue, String shift) {
    for (Sense sense : Sense.values()) {
      ProgramBuilder lp = LinearProgram.builder();
      Variable x = lp.variable("x");
      Variable y = lp.variable("y");
      lp.variable("linear");
      BigFraction half = Fractions.parse(eigenvalue).divide(2);
      BigFraction square = half.add(1).divide(2 * sense.sign());
      Objective objective =
          lp.optimize(sense)
              .plus(square, x, x)
              .plus(square, y, y)
              .plus(half.negate().add(1).multiply(sense.sign()), x, y);
      BigFraction expected = Fractions.parse(shift).multiply(sense.sign());
      assertEquals(expected, objective.convexify());
      LinearProgram program = lp.build();
      assertEquals(expected, program.hessian().get(2).coefficient(program.columns().get(2)));
      assertEquals(BigFraction.ZERO, objective.convexify());
    }
  }

  @Test
  void plainConcavityIsNotBlamedOnRounding() {
    ProgramBuilder lp = squares(new long[][] {{1, 2}, {0, 1}}, k -> BigFraction.of(1 - 2 * k));
    assertFalse(
        assertThrows(IllegalArgumentException.class, lp::build).getMessage().contains("rounding"));
  }

  private static boolean builds(ProgramBuilder lp) {
    try {
      lp.build();
      return true;
    } catch (IllegalArgumentException refusal) {
      return false;
    }
  }
}
