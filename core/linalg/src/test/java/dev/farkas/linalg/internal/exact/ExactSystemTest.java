package dev.farkas.linalg.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.RationalVector;
import dev.farkas.api.internal.threads.Cores;
import dev.farkas.linalg.internal.modular.DigitMultiplier;
import dev.farkas.linalg.internal.modular.Prime;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Numbers;
import dev.farkas.linalg.internal.sparse.Indices;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ExactSystemTest {
  private static final Runnable NEVER_STOP = () -> {};

  @Property(seed = "1", tries = 600)
  void solvesAnyShapeAndRank(@ForAll long seed) {
    Random random = new Random(seed);
    int columns = random.nextInt(12);
    int bits = (int) Math.pow(300, random.nextDouble());
    BigInteger[][] a = matrix(random.nextInt(12), columns, bits, random.nextDouble(), random);
    for (int i = 2; i < a.length; i += 1 + random.nextInt(6)) {
      for (int j = 0; j < columns; j++) {
        a[i][j] = a[i - 1][j].subtract(a[i - 2][j].shiftLeft(1));
      }
    }
    ExactSystem system = check(a, columns, 1 + random.nextInt(600), random);
    assertEquals(naiveRank(a, columns), system.rank());
  }

  @Property(seed = "2", tries = 20)
  void solvesSparseSystems(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 50 + random.nextInt(200);
    double density = (1.0 + random.nextInt(5)) / order;
    check(matrix(order, order, 1 + random.nextInt(40), density, random), order, 30, random);
  }

  /** Both threads eliminate, and the first gives up the one core while it is at it. */
  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void bothSolvesEndOnOneCore() {
    Random random = new Random(1);
    int size = 6;
    int[] all = IntStream.range(0, size).toArray();
    Supplier<BigInteger[]> longNumbers =
        () ->
            Stream.generate(() -> new BigInteger(20_000, random))
                .limit(size)
                .toArray(BigInteger[]::new);
    List<IntegerRow> rows =
        Stream.generate(() -> new IntegerRow(all, longNumbers.get())).limit(size).toList();
    BigInteger[] rhs = longNumbers.get();
    ExactSystem alone = ExactSystem.factor(rows, size, () -> {});
    ExactSystem shared =
        ExactSystem.factor(
            rows,
            size,
            () -> {
              LockSupport.parkNanos(2_000_000);
              Cores.takeTurns();
            });
    assertEquals(
        new ExactSystem.Solutions(alone.solve(rhs), alone.solveTransposed(rhs)),
        Cores.within(1, () -> shared.solveBoth(rhs, rhs)));
  }

  @Test
  void solvesRowsLongerThanOneDelayedSum() {
    Random random = new Random(3);
    assertEquals(300, check(matrix(300, 300, 2, 1, random), 300, 60, random).rank());
  }

  /** Rows of one sign give the greatest carries. */
  @Test
  void solvesEntriesAroundTheLengthOfAWord() {
    Random random = new Random(7);
    for (int bits = 52; bits < 66; bits++) {
      BigInteger[][] a = new BigInteger[15][15];
      BigInteger top = BigInteger.ONE.shiftLeft(bits);
      for (BigInteger[] row : a) {
        Arrays.setAll(row, j -> top.subtract(new BigInteger(40, random)));
      }
      assertEquals(15, check(a, 15, 60, random).rank());
    }
  }

  @Test
  void solvesAFewRowsOfHugeNumbers() {
    Random random = new Random(4);
    assertEquals(3, check(matrix(3, 3, 30_000, 1, random), 3, 30_000, random).rank());
  }

  @Property(seed = "5", tries = 300)
  void bothMethodsFindAPlantedSolution(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 1 + random.nextInt(7);
    BigInteger[][] a = matrix(order, order, 2 + random.nextInt(900), 0.8, random);
    ModularLu lu = ModularLu.of(rows(a), order, Prime.of(0), NEVER_STOP);
    if (lu.rank() == 0) {
      return;
    }
    IntegerRow[] square = IntegerRows.submatrix(rows(a), order, lu.pivotRows(), lu.pivotColumns());
    // A power of the prime makes the first digits zero, as if the solution had ended.
    BigInteger scale = BigInteger.valueOf(lu.prime.value).pow(random.nextInt(3) * 4);
    BigInteger[] x = Numbers.vector(lu.rank(), random.nextInt(500), random);
    Arrays.setAll(x, j -> x[j].multiply(scale).add(BigInteger.valueOf(seed % 2)));
    BigInteger[] b = Arrays.stream(square).map(row -> row.dot(x)).toArray(BigInteger[]::new);
    RationalVector planted = RationalVector.of(x, BigInteger.ONE);
    assertEquals(planted, new Bareiss(square, NEVER_STOP).solve(b, false));
    assertEquals(
        planted, new Lifting(square, lu, false, 100, NEVER_STOP).solve(b, 100).orElseThrow());
  }

  @Test
  void anotherAttemptEscapesAnUnluckyPrime() {
    List<IntegerRow> rows = rows(new BigInteger[][] {{BigInteger.valueOf(Prime.of(0).value)}});
    assertEquals(0, ExactSystem.factor(rows, 1, NEVER_STOP).rank());
    assertEquals(1, ExactSystem.factor(rows, 1, 1, NEVER_STOP).rank());
  }

  @Test
  void theCheckpointStopsBothThreads() {
    Random random = new Random(6);
    AtomicInteger calls = new AtomicInteger();
    Runnable checkpoint =
        () -> {
          if (calls.incrementAndGet() > 200) {
            throw new CancellationException();
          }
        };
    ExactSystem system = ExactSystem.factor(rows(matrix(60, 60, 400, 1, random)), 60, checkpoint);
    BigInteger[] b = Numbers.vector(60, 10, random);
    assertThrows(CancellationException.class, () -> system.solveBoth(b, b));
    assertTrue(calls.get() <= 202);
  }

  @Test
  void rejectsARepeatedColumn() {
    IntegerRow row = new IntegerRow(new int[] {0, 0}, RationalVector.of(1, 2).numerators());
    assertThrows(
        IllegalArgumentException.class, () -> ExactSystem.factor(List.of(row), 1, NEVER_STOP));
  }

  private static ExactSystem check(BigInteger[][] a, int columns, int rhsBits, Random random) {
    ExactSystem system = ExactSystem.factor(rows(a), columns, NEVER_STOP);
    BigInteger[] b = Numbers.vector(a.length, rhsBits, random);
    BigInteger[] c = Numbers.vector(columns, rhsBits, random);
    ExactSystem.Solutions both = system.solveBoth(b, c);
    BigInteger[][] transpose = new BigInteger[columns][];
    Arrays.setAll(transpose, j -> Arrays.stream(a).map(row -> row[j]).toArray(BigInteger[]::new));
    assertSolves(a, both.direct(), b, system.pivotRows(), system.pivotColumns());
    assertSolves(transpose, both.transposed(), c, system.pivotColumns(), system.pivotRows());
    return system;
  }

  private static void assertSolves(
      BigInteger[][] a, RationalVector x, BigInteger[] b, int[] equations, int[] unknowns) {
    for (int i : equations) {
      BigInteger sum = BigInteger.ZERO;
      for (int j = 0; j < x.size(); j++) {
        sum = sum.add(a[i][j].multiply(x.numerator(j)));
      }
      assertEquals(b[i].multiply(x.denominator()), sum);
    }
    int[] positions = Indices.positions(unknowns, x.size());
    for (int j = 0; j < x.size(); j++) {
      assertTrue(positions[j] >= 0 || x.signum(j) == 0);
    }
    assertEquals(Gcd.reduce(x).denominator(), x.denominator());
  }

  private static int naiveRank(BigInteger[][] a, int columns) {
    int rank = 0;
    for (int r = 0; r < a.length; r++) {
      int c = 0;
      while (c < columns && a[r][c].signum() == 0) {
        c++;
      }
      for (int i = r + 1; c < columns && i < a.length; i++) {
        BigInteger[] row = new BigInteger[columns];
        for (int j = 0; j < columns; j++) {
          row[j] = a[i][j].multiply(a[r][c]).subtract(a[i][c].multiply(a[r][j]));
        }
        a[i] = Gcd.primitive(row);
      }
      rank += c < columns ? 1 : 0;
    }
    return rank;
  }

  private static BigInteger[][] matrix(
      int rows, int columns, int bits, double density, Random random) {
    BigInteger[][] a = new BigInteger[rows][columns];
    for (BigInteger[] row : a) {
      Arrays.setAll(
          row, j -> random.nextDouble() < density ? Numbers.of(bits, random) : BigInteger.ZERO);
    }
    return a;
  }

  private static List<IntegerRow> rows(BigInteger[][] a) {
    return Arrays.stream(a).map(IntegerRow::ofDense).toList();
  }

  @Test
  void liftsASolutionTooLongForDigitProducts() {
    Random random = new Random(9);
    BigInteger[][] a = matrix(3, 3, 20, 1, random);
    ModularLu lu = ModularLu.of(rows(a), 3, Prime.of(0), NEVER_STOP);
    IntegerRow[] square = IntegerRows.submatrix(rows(a), 3, lu.pivotRows(), lu.pivotColumns());
    BigInteger[] b = Numbers.vector(3, (DigitMultiplier.MOST_DIGITS + 9) * Prime.BITS, random);
    assertEquals(
        new Bareiss(square, NEVER_STOP).solve(b, false),
        new Lifting(square, lu, false, 100, NEVER_STOP).solve(b, 10_000).orElseThrow());
  }
}
