package dev.farkas.linalg.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NumericLiftingTest {
  /** A sparse system whose diagonal dominates, so that plain sweeps solve it in doubles. */
  private static List<IntegerRow> matrix(int order, int bits, Random random) {
    List<IntegerRow> rows = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      BigInteger[] row = IntegerRows.zeros(order);
      for (int k = 0; k < 3; k++) {
        row[random.nextInt(order)] = BigInteger.valueOf(random.nextLong(-(1L << bits), 1L << bits));
      }
      // Multiples of 30 make unknowns whose denominators differ by small factors.
      row[i] = BigInteger.valueOf(30 * random.nextLong(1L << bits, 2L << bits));
      rows.add(IntegerRow.ofDense(row));
    }
    return rows;
  }

  private static Consumer<double[]> sweeps(List<IntegerRow> rows, int count) {
    return vector -> {
      double[] rhs = vector.clone();
      Arrays.fill(vector, 0);
      for (int step = 0; step < count * rhs.length; step++) {
        int i = step % rhs.length;
        IntegerRow row = rows.get(i);
        double rest = rhs[i];
        double diagonal = 0;
        for (int k = 0; k < row.indices().length; k++) {
          if (row.indices()[k] == i) {
            diagonal = row.values()[k].doubleValue();
          } else {
            rest -= row.values()[k].doubleValue() * vector[row.indices()[k]];
          }
        }
        vector[i] = rest / diagonal;
      }
    };
  }

  private static BigInteger[] rhs(int order, int bits, Random random) {
    BigInteger[] rhs = new BigInteger[order];
    Arrays.setAll(
        rhs,
        i ->
            new BigInteger(random.nextInt(bits + 1), random)
                .multiply(BigInteger.valueOf(random.nextInt(3) - 1)));
    return rhs;
  }

  @Property(seed = "1", tries = 300)
  void agreesWithModularLifting(
      @ForAll @IntRange(max = 25) int order,
      @ForAll @IntRange(max = 48) int bits,
      @ForAll @IntRange(max = 400) int rhsBits,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<IntegerRow> rows = matrix(order, bits, random);
    BigInteger[] rhs = rhs(order, rhsBits, random);
    assertEquals(
        Optional.of(ExactSystem.factor(rows, order, () -> {}).solve(rhs)),
        NumericLifting.of(rows, () -> {}).orElseThrow().solve(rhs, sweeps(rows, 16)));
  }

  @Property(seed = "2", tries = 300)
  void aFaultySolveInDoublesGivesNothingOrTheTruth(
      @ForAll @IntRange(min = 1, max = 8) int order,
      @ForAll @IntRange(max = 51) int bits,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<IntegerRow> rows = matrix(order, bits, random);
    BigInteger[] rhs = rhs(order, 70, random);
    double[] factors = {
      0, -1, 1 + 1e-4, 1 + 1e-9, 1e30, 1e-9, Double.NaN, Double.POSITIVE_INFINITY
    };
    Consumer<double[]> faulty =
        sweeps(rows, 16)
            .andThen(
                x ->
                    x[random.nextInt(order)] *=
                        random.nextInt(6) == 0 ? factors[random.nextInt(factors.length)] : 1);
    NumericLifting.of(rows, () -> {})
        .orElseThrow()
        .solve(rhs, faulty)
        .ifPresent(
            solution ->
                assertEquals(ExactSystem.factor(rows, order, () -> {}).solve(rhs), solution));
  }

  /** The first residual is 2^64 here, which longs alone would take for zero. */
  @Example
  void aResidualThatOverflowsIsNoticed() {
    List<IntegerRow> rows = List.of(IntegerRow.ofDense(new BigInteger[] {BigInteger.valueOf(3)}));
    assertEquals(
        Optional.empty(),
        NumericLifting.of(rows, () -> {})
            .orElseThrow()
            .solve(new BigInteger[] {BigInteger.valueOf(16)}, x -> x[0] = 0));
  }

  @Example
  void longEntriesAreLeftToModularLifting() {
    assertEquals(
        Optional.empty(),
        NumericLifting.of(
            List.of(IntegerRow.ofDense(new BigInteger[] {BigInteger.ONE.shiftLeft(60)})),
            () -> {}));
  }
}
