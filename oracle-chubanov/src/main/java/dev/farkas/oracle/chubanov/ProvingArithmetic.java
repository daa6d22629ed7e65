package dev.farkas.oracle.chubanov;

import dev.farkas.api.OracleAnswer;
import dev.farkas.linalg.internal.dense.ConeCertificates;
import dev.farkas.linalg.internal.dense.RoundedElimination;
import dev.farkas.linalg.internal.dense.RowBasis;
import dev.farkas.linalg.internal.dense.WideElimination;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Factors an integer matrix in a chosen precision, and gives only exact certificates. */
final class ProvingArithmetic implements Arithmetic<OracleAnswer> {
  enum Precision {
    DOUBLES,
    /** As many bits as the scaled matrix's condition calls for. */
    WIDE,
    /** Fraction-free elimination, which does not even trust a rank taken modulo a prime. */
    EXACT
  }

  private static final double DOUBLES_REACH = 48;

  private final ConeCertificates matrix;
  private final Precision precision;
  private final double reach;
  private final Runnable checkpoint;

  ProvingArithmetic(ConeCertificates matrix, Precision precision, Runnable checkpoint) {
    this.matrix = matrix;
    this.precision = precision;
    this.reach = precision == Precision.DOUBLES ? DOUBLES_REACH : rescalingBound(matrix);
    this.checkpoint = checkpoint;
  }

  /**
   * The nonzero entries of an extreme solution are minors of G, so Hadamard's inequality and the
   * spread of the rows' scales bound their ratio, and with it any rescaling that still has a point.
   */
  private static double rescalingBound(ConeCertificates matrix) {
    int order = Math.min(matrix.rows().size(), matrix.columns());
    double minor =
        order * (WideElimination.longestEntry(matrix.rows()) + Math.log(order + 1.0) + 1);
    var scales = matrix.rows().stream().mapToInt(matrix.scale()::row).summaryStatistics();
    return DOUBLES_REACH + minor + scales.getMax() - scales.getMin();
  }

  @Override
  public int rows() {
    return matrix.rows().size();
  }

  @Override
  public double reach() {
    return reach;
  }

  @Override
  public Factored<OracleAnswer> factor(int[] chosen, int[] exponents) {
    int columns = matrix.columns();
    if (precision == Precision.DOUBLES) {
      RoundedElimination elimination =
          SuggestingArithmetic.eliminate(matrix.image(), columns, chosen, exponents, checkpoint);
      return new Proving(
          elimination.basis(),
          chosen,
          exponents,
          values -> roundedDirection(SuggestingArithmetic.solve(elimination, exponents, values)));
    }
    List<IntegerRow> part = IntStream.of(chosen).mapToObj(matrix.rows()::get).toList();
    int rank =
        precision == Precision.EXACT
            ? Integer.MAX_VALUE
            : ExactSystem.factor(part, columns, checkpoint).rank();
    RowBasis basis =
        WideElimination.basis(part, columns, matrix.scale(), exponents, rank, checkpoint);
    return new Proving(
        basis,
        chosen,
        exponents,
        values -> matrix.directionThrough(basis.pivots(), exponents, values));
  }

  private Optional<OracleAnswer> roundedDirection(double[] x) {
    return Arrays.stream(x).allMatch(Double::isFinite) ? matrix.direction(x) : Optional.empty();
  }

  private final class Proving implements Factored<OracleAnswer> {
    private final RowBasis basis;
    private final int[] chosen;
    private final int[] exponents;
    private final Function<double[], Optional<OracleAnswer>> toDirection;

    Proving(
        RowBasis basis,
        int[] chosen,
        int[] exponents,
        Function<double[], Optional<OracleAnswer>> toDirection) {
      this.basis = basis;
      this.chosen = chosen;
      this.exponents = exponents;
      this.toDirection = toDirection;
    }

    @Override
    public RowBasis basis() {
      return basis;
    }

    @Override
    public Optional<OracleAnswer> direction(double[] values) {
      return toDirection.apply(values);
    }

    @Override
    public Attempt<OracleAnswer> multipliers(double[] weights) {
      double[][] combinations = basis.allCombinations();
      double[][] view = new double[rows()][];
      Arrays.fill(view, new double[basis.pivots().length]);
      int[] allExponents = new int[rows()];
      double[] allWeights = new double[rows()];
      for (int k = 0; k < chosen.length; k++) {
        view[chosen[k]] = combinations[k];
        allExponents[chosen[k]] = exponents[k];
        allWeights[chosen[k]] = weights[k];
      }
      Optional<BigInteger[]> vector = matrix.kernelVector(view, allExponents, allWeights);
      Optional<OracleAnswer> answer = vector.flatMap(ConeCertificates::asMultipliers);
      if (answer.isPresent()) {
        return new Attempt<>(answer, Optional.empty());
      }
      int[] rowExponents = matrix.rows().stream().mapToInt(matrix.scale()::row).toArray();
      return new Attempt<>(answer, vector.map(mixed -> new ExactCut(mixed, rowExponents)));
    }
  }
}
