package dev.farkas.oracle.chubanov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.SolveContext;
import dev.farkas.testkit.Cones;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class KernelQuestionTest {
  @Provide
  Arbitrary<IntegerMatrix> matrices() {
    return Cones.upTo(4, 9).any();
  }

  @Property(seed = "12", tries = 400)
  void provesOneSideOfStiemkesAlternative(@ForAll("matrices") IntegerMatrix matrix) {
    KernelAnswer answer = decide(matrix);
    if (answer instanceof KernelAnswer.Positive positive) {
      assertEquals(matrix.columns(), positive.x().size());
      assertTrue(positive.x().stream().allMatch(entry -> entry.signum() > 0));
      for (int i = 0; i < matrix.rows(); i++) {
        int row = i;
        assertEquals(0, sign(positive.x(), j -> matrix.get(row, j)));
      }
    } else {
      List<BigInteger> y = ((KernelAnswer.Blocked) answer).y();
      var signs =
          IntStream.range(0, matrix.columns())
              .map(j -> sign(y, i -> matrix.get(i, j)))
              .summaryStatistics();
      assertTrue(signs.getMin() >= 0 && signs.getMax() > 0);
    }
  }

  @Test
  void tellsBothSidesApart() {
    assertInstanceOf(
        KernelAnswer.Positive.class, decide(IntegerMatrix.of(3, new long[][] {{1, 2, -3}})));
    assertInstanceOf(
        KernelAnswer.Blocked.class, decide(IntegerMatrix.of(3, new long[][] {{1, 2, 0}})));
  }

  private static KernelAnswer decide(IntegerMatrix matrix) {
    return new ChubanovOracle().decideKernel(matrix, SolveContext.builder().build());
  }

  private static int sign(List<BigInteger> weights, IntFunction<BigInteger> entries) {
    return IntStream.range(0, weights.size())
        .mapToObj(k -> weights.get(k).multiply(entries.apply(k)))
        .reduce(BigInteger.ZERO, BigInteger::add)
        .signum();
  }
}
