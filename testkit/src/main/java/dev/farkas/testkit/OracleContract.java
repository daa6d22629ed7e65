package dev.farkas.testkit;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.Plugin;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Suggestion;
import dev.farkas.api.Verifier;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The tests that every oracle must pass. A test class implements {@link #oracle()}. An oracle that
 * is not {@link FeasibilityOracle#isComplete() complete} may leave questions undecided.
 */
public interface OracleContract extends PluginContract {
  /** Returns the oracle under test. */
  FeasibilityOracle oracle();

  /** Returns the size of the cases. */
  default Cones cones() {
    return Cones.upTo(10, 5);
  }

  @Override
  default Plugin plugin() {
    return oracle();
  }

  /** Generates matrices of every kind. */
  @Provide
  default Arbitrary<IntegerMatrix> anyCone() {
    return cones().any();
  }

  /** Generates matrices of both sides that doubles hold exactly. */
  @Provide
  default Arbitrary<IntegerMatrix> ordinaryCone() {
    return Arbitraries.oneOf(List.of(cones().solvable(), cones().unsolvable()));
  }

  /** Generates matrices that are short of rank, rows or columns. */
  @Provide
  default Arbitrary<IntegerMatrix> degenerateCone() {
    return Arbitraries.oneOf(
        List.of(cones().rankDeficient(), cones().zeroOrRepeatedRows(), cones().empty()));
  }

  /** Its certificates hold on both sides of the alternative. */
  @Property
  default void provesBothSides(@ForAll("ordinaryCone") IntegerMatrix matrix) {
    verified(matrix, settings().build());
  }

  /** Its certificates hold when the matrix is short of rank, rows or columns. */
  @Property
  default void provesDegenerateCones(@ForAll("degenerateCone") IntegerMatrix matrix) {
    verified(matrix, settings().build());
  }

  /** Its certificates hold on every kind, thin and huge ones included, whatever the seed. */
  @Property
  default void provesItsAnswer(@ForAll("anyCone") IntegerMatrix matrix, @ForAll long seed) {
    verified(matrix, settings().seed(seed).build());
  }

  /** The same seed gives the same answer and counts. */
  @Property
  default void repeatsItself(@ForAll("anyCone") IntegerMatrix matrix, @ForAll long seed) {
    SolveContext first = settings().seed(seed).build();
    OracleAnswer answer = verified(matrix, first);
    SolveContext second = settings().seed(seed).build();
    Checks.requireEqual(answer, verified(matrix, second), "the repeated answer");
    Checks.requireSameCounts(first, second);
  }

  /** A suggestion may be wrong, but it has the right length and the same seed repeats it. */
  @Property
  default void suggestsInShape(@ForAll("anyCone") IntegerMatrix matrix) {
    double[][] rows = new double[matrix.rows()][];
    for (int i = 0; i < rows.length; i++) {
      BigInteger[] row = matrix.row(i);
      int bits = Arrays.stream(row).mapToInt(BigInteger::bitLength).max().orElse(0);
      int excess = Math.max(0, bits - Long.SIZE);
      rows[i] = Arrays.stream(row).mapToDouble(a -> a.shiftRight(excess).doubleValue()).toArray();
    }
    DoubleMatrix rounded = DoubleMatrix.of(matrix.columns(), rows);
    SolveContext.Builder chain = settings().oracles(List.of(oracle()));
    Suggestion first = chain.build().suggest(rounded);
    Suggestion second = chain.build().suggest(rounded);
    Checks.require(
        first.kind() == second.kind() && Arrays.equals(first.values(), second.values()),
        "the same seed gave another suggestion");
  }

  /** Even an incomplete oracle decides a wide cone or a pair of opposite rows. */
  @Example
  default void decidesSomething() {
    IntegerMatrix wide = IntegerMatrix.of(2, new long[][] {{2, 1}, {1, 2}});
    IntegerMatrix flat = IntegerMatrix.of(2, new long[][] {{2, 1}, {-2, -1}});
    Checks.require(
        !(verified(wide, settings().build()) instanceof OracleAnswer.Undecided
            && verified(flat, settings().build()) instanceof OracleAnswer.Undecided),
        "it decides neither " + wide + " nor " + flat);
  }

  /** It reaches a checkpoint before it is done with a dense matrix. */
  @Example
  default void honoursCancellation() {
    Random random = new Random(1);
    long[][] rows = new long[30][];
    Arrays.setAll(rows, i -> random.longs(8, -99, 100).toArray());
    try {
      oracle().decide(IntegerMatrix.of(8, rows), settings().cancelWhen(() -> true).build());
    } catch (StoppedException stop) {
      Checks.requireEqual(StopReason.CANCELLED, stop.reason(), "the reason for stopping");
      return;
    }
    throw new AssertionError("the solve was cancelled, yet the oracle went on to answer");
  }

  private SolveContext.Builder settings() {
    return SolveContext.builder().timeLimit(timeLimit()).seed(seed());
  }

  private OracleAnswer verified(IntegerMatrix matrix, SolveContext context) {
    OracleAnswer answer = oracle().decide(matrix, context);
    Checks.require(answer != null, "the answer is null");
    Checks.requireNone(Verifier.objection(matrix, answer), answer);
    if (answer instanceof OracleAnswer.Undecided undecided && oracle().isComplete()) {
      throw new AssertionError("it claims to be complete but is undecided: " + undecided.why());
    }
    return answer;
  }
}
