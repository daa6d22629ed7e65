package dev.farkas.oracle.chubanov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Verifier;
import dev.farkas.oracle.chubanov.ProvingArithmetic.Precision;
import dev.farkas.testkit.Cones;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrecisionTest {
  private final SolveContext context = SolveContext.builder().build();

  @Provide
  Arbitrary<IntegerMatrix> cones() {
    return Cones.upTo(10, 5).any().filter(matrix -> matrix.rows() > 0);
  }

  @Property(seed = "11", tries = 600)
  void eachPrecisionProvesItsAnswer(
      @ForAll("cones") IntegerMatrix matrix, @ForAll Precision first) {
    assertEquals(
        Optional.empty(),
        Verifier.objection(matrix, ChubanovOracle.decideFrom(first, matrix, context)));
  }

  @Test
  void ordinaryConesNeedOnlyDoubles() {
    Random random = new Random(3);
    long[][] rows = new long[300][];
    Arrays.setAll(rows, i -> random.longs(20, -1000, 1000).toArray());
    assertInstanceOf(OracleAnswer.Multipliers.class, proven(IntegerMatrix.of(20, rows)));
    Arrays.stream(rows).forEach(row -> row[0] = Math.abs(row[0]) + 1);
    assertInstanceOf(OracleAnswer.Direction.class, proven(IntegerMatrix.of(20, rows)));
    assertEquals(0, context.statistics().count("chubanov_wide_searches"));
  }

  @Test
  void rowsThatAgreeInTheirLeadingBitsRaiseThePrecision() {
    BigInteger lead = BigInteger.valueOf(3).pow(2000);
    BigInteger[][] rows = {
      {lead, lead.add(BigInteger.ONE)}, {lead.negate(), lead.negate().add(BigInteger.ONE)}
    };
    assertInstanceOf(OracleAnswer.Direction.class, proven(IntegerMatrix.of(2, rows)));
    assertEquals(1, context.statistics().count("chubanov_wide_searches"));
  }

  /** The last row is minus the sum of two long rows, plus or minus a short one. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void weightFarBelowDoublesTakesFewRescalings(int sign) {
    Random random = new Random(5);
    BigInteger[][] rows = new BigInteger[4][3];
    for (int j = 0; j < 3; j++) {
      rows[0][j] = new BigInteger(20_000, random);
      rows[1][j] = new BigInteger(20_000, random);
      rows[2][j] = BigInteger.valueOf(j == 0 ? sign : 0);
      rows[3][j] = rows[0][j].add(rows[1][j]).add(BigInteger.valueOf(j == 0 ? 1 : 0)).negate();
    }
    assertEquals(sign < 0, proven(IntegerMatrix.of(3, rows)) instanceof OracleAnswer.Direction);
    assertTrue(context.statistics().count("chubanov_rescalings") < 20);
  }

  private OracleAnswer proven(IntegerMatrix matrix) {
    OracleAnswer answer = new ChubanovOracle().decide(matrix, context);
    assertEquals(Optional.empty(), Verifier.objection(matrix, answer));
    return answer;
  }
}
