package dev.farkas.oracle.chubanov;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.Roles;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.dense.ConeCertificates;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.exact.KernelBasis;
import dev.farkas.oracle.chubanov.ProvingArithmetic.Precision;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides Gordan's alternative by projection and rescaling. It projects in doubles first, then in
 * wider numbers, then exactly, until a certificate holds in exact arithmetic.
 *
 * <p>Cost: a number of rescalings that is polynomial in the matrix's bit size; the method is not
 * strongly polynomial.
 *
 * @see "Chubanov, Mathematical Programming 153, 2015"
 */
public final class ChubanovOracle implements FeasibilityOracle {
  /** Makes the oracle, which keeps no state. */
  public ChubanovOracle() {}

  @Override
  public String id() {
    return "chubanov";
  }

  @Override
  public String description() {
    return "Chubanov's projection and rescaling; always decides";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(500);
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
    context.checkpoint();
    if (matrix.rows() == 0) {
      return new OracleAnswer.Direction(List.of(IntegerRows.zeros(matrix.columns())));
    }
    return decideFrom(Precision.DOUBLES, matrix, context);
  }

  /** Starts at a given precision, which lets tests reach the ones that are seldom needed. */
  static OracleAnswer decideFrom(Precision first, IntegerMatrix matrix, OracleContext context) {
    ConeCertificates scaled = ConeCertificates.of(matrix, context::checkpoint);
    for (Precision precision : Precision.values()) {
      if (precision.compareTo(first) < 0) {
        continue;
      }
      if (precision != Precision.DOUBLES) {
        context.count("chubanov_" + precision.name().toLowerCase(Locale.ROOT) + "_searches", 1);
      }
      Optional<OracleAnswer> answer =
          GordanSearch.run(new ProvingArithmetic(scaled, precision, context::checkpoint), context);
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    throw new IllegalStateException("neither side of the alternative holds within the bound");
  }

  @Override
  public Suggestion suggest(DoubleMatrix matrix, OracleContext context) {
    if (matrix.rows() == 0) {
      return Suggestion.direction(new double[matrix.columns()]);
    }
    return GordanSearch.run(new SuggestingArithmetic(matrix, context::checkpoint), context)
        .orElseGet(Suggestion::undecided);
  }

  /** Decides the question of Chubanov's paper: is there an x with Ax = 0 and x &gt; 0? */
  public KernelAnswer decideKernel(IntegerMatrix matrix, OracleContext context) {
    int columns = matrix.columns();
    List<IntegerRow> rows =
        IntStream.range(0, matrix.rows()).mapToObj(i -> IntegerRow.ofDense(matrix.row(i))).toList();
    KernelBasis kernel = KernelBasis.of(rows, columns, context::checkpoint);
    BigInteger[][] coordinates = new BigInteger[columns][];
    Arrays.setAll(coordinates, j -> kernel.restrict(IntegerRows.unit(j)));
    OracleAnswer answer = decide(IntegerMatrix.of(kernel.dimension(), coordinates), context);
    if (answer instanceof OracleAnswer.Direction direction) {
      return new KernelAnswer.Positive(List.of(kernel.combine(direction.x())));
    }
    // The multipliers are orthogonal to the kernel, so they are a combination of the rows.
    BigInteger[] combination = ((OracleAnswer.Multipliers) answer).y().toArray(BigInteger[]::new);
    return new KernelAnswer.Blocked(
        List.of(kernel.system().solveTransposed(combination).numerators()));
  }
}
