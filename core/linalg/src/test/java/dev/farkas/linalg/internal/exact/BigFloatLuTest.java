package dev.farkas.linalg.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.number.BigFloat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BigFloatLuTest {
  private static final int SIZE = 30;
  private static final int BITS = 400;

  private static BigFloat[] wide(BigInteger[] values) {
    return Arrays.stream(values).map(value -> BigFloat.of(value, BITS)).toArray(BigFloat[]::new);
  }

  private static BigInteger[] sparse(int diagonal, Random random) {
    BigInteger[] line = IntegerRows.zeros(SIZE);
    random.ints(3, 0, SIZE).forEach(j -> line[j] = BigInteger.valueOf(random.nextInt(19) - 9));
    line[diagonal] = BigInteger.valueOf(1000 + random.nextInt(1000));
    return line;
  }

  private static void assertAgrees(RationalVector exact, BigFloat[] computed) {
    for (int j = 0; j < SIZE; j++) {
      assertEquals(exact.signum(j), computed[j].signum());
      assertEquals(
          0,
          computed[j].minus(BigFloat.of(exact.numerator(j), exact.denominator(), BITS)).signum());
      assertTrue(computed[j].accuracy() > BITS / 2);
    }
  }

  @Property(tries = 20, seed = "1")
  void solvesBothWaysThroughUpdates(@ForAll long seed) {
    Random random = new Random(seed);
    List<IntegerRow> columns = new ArrayList<>();
    for (int j = 0; j < SIZE; j++) {
      columns.add(IntegerRow.ofDense(sparse(j, random)));
    }
    BigFloatLu lu =
        BigFloatLu.of(IntegerRows.transpose(columns, SIZE), BITS, () -> {}).orElseThrow();
    for (int update = 0; update < 10; update++) {
      int j = random.nextInt(SIZE);
      BigInteger[] side = sparse(j, random);
      ExactSystem exact = ExactSystem.factor(IntegerRows.transpose(columns, SIZE), SIZE, () -> {});
      assertAgrees(exact.solveTransposed(side), lu.solveTransposed(wide(side)));
      BigFloat[] solved = lu.solve(wide(side));
      assertAgrees(exact.solve(side), solved);
      lu.replace(j, solved);
      columns.set(j, IntegerRow.ofDense(side));
    }
  }

  @Example
  void refusesAPivotBeyondItsPrecisionAndASingularMatrix() {
    BigInteger large = BigInteger.TEN.pow(50);
    IntegerRow first = IntegerRow.ofDense(new BigInteger[] {large, large});
    List<IntegerRow> close =
        List.of(first, IntegerRow.ofDense(new BigInteger[] {large, large.add(BigInteger.ONE)}));
    assertTrue(BigFloatLu.of(close, 100, () -> {}).isEmpty());
    assertTrue(BigFloatLu.of(close, 200, () -> {}).isPresent());
    assertTrue(BigFloatLu.of(List.of(first, first), 200, () -> {}).isEmpty());
  }
}
