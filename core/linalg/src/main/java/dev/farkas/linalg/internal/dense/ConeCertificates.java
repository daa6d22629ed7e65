package dev.farkas.linalg.internal.dense;

import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An integer matrix G, its image in doubles, and the way back: a direction or weights found for the
 * image become an exact certificate for G, or nothing if they were too far off.
 */
public final class ConeCertificates {
  private static final int FEWEST_BITS = 6;
  private static final int KEPT_BITS = 48;

  /** How far below the heaviest row a row outside the support ranks as a pivot, in bits. */
  private static final int LAST_RESORT = 200;

  private static final double INDEPENDENT = 1e-9;

  private final List<IntegerRow> rows;
  private final int columns;
  private final Equilibration scale;
  private final double[][] image;
  private final Runnable checkpoint;

  private ConeCertificates(IntegerMatrix matrix, Runnable checkpoint) {
    this.rows =
        IntStream.range(0, matrix.rows()).mapToObj(i -> IntegerRow.ofDense(matrix.row(i))).toList();
    this.columns = matrix.columns();
    this.scale = Equilibration.of(rows, columns, checkpoint);
    this.image = rows.stream().map(scale::scaledDense).toArray(double[][]::new);
    this.checkpoint = checkpoint;
  }

  /** Scales the matrix. */
  public static ConeCertificates of(IntegerMatrix matrix, Runnable checkpoint) {
    return new ConeCertificates(matrix, checkpoint);
  }

  /** Returns the shared image: G times powers of two, each row's largest entry from 1/2 to 1. */
  public double[][] image() {
    return image;
  }

  /** Returns the rows of G. */
  public List<IntegerRow> rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the powers of two that make the image. */
  public Equilibration scale() {
    return scale;
  }

  /** Returns a short exact direction near one that makes the image positive. */
  public Optional<OracleAnswer> direction(double[] x) {
    return shortened(integers(x, IntStream.range(0, columns).map(scale::column).toArray()));
  }

  /** Returns the coarsest rounding of x, by doubling the bits kept, that has Gx &gt; 0. */
  public Optional<OracleAnswer> shortened(BigInteger[] x) {
    int top = Integer.MIN_VALUE / 2;
    for (int j = 0; j < columns; j++) {
      top = x[j].signum() == 0 ? top : Math.max(top, x[j].bitLength() - scale.column(j));
    }
    for (int kept = FEWEST_BITS; ; kept *= 2) {
      BigInteger[] rounded = new BigInteger[columns];
      for (int j = 0; j < columns; j++) {
        int dropped = Math.max(0, top - kept + scale.column(j));
        rounded[j] = x[j].abs().shiftRight(dropped).shiftLeft(dropped);
        rounded[j] = x[j].signum() < 0 ? rounded[j].negate() : rounded[j];
      }
      BigInteger[] candidate = withoutTrailingZeros(rounded);
      if (rows.stream().allMatch(row -> isPositive(row, candidate))) {
        return Optional.of(new OracleAnswer.Direction(List.of(candidate)));
      }
      if (Arrays.equals(rounded, x)) {
        return Optional.empty();
      }
    }
  }

  private boolean isPositive(IntegerRow row, BigInteger[] x) {
    checkpoint.run();
    return row.dot(x).signum() > 0;
  }

  /** Returns exact multipliers near weights that almost cancel the image's rows. */
  public Optional<OracleAnswer> multipliers(double[] weights) {
    return kernelVector(image, new int[rows.size()], weights)
        .flatMap(ConeCertificates::asMultipliers);
  }

  /** Returns a vector of the kernel of Gᵀ as multipliers, if its signs allow. */
  public static Optional<OracleAnswer> asMultipliers(BigInteger[] kernelVector) {
    return Arrays.stream(kernelVector).anyMatch(weight -> weight.signum() < 0)
        ? Optional.empty()
        : Optional.of(new OracleAnswer.Multipliers(List.of(Gcd.primitive(kernelVector))));
  }

  /**
   * Returns a nonzero w with Gᵀw = 0 near the weights. The heaviest independent rows get their
   * weights by an exact solve; the others keep theirs, or 0 if it was not positive.
   *
   * @param view the image's rows times 2^exponents[i], in any coordinates that show their rank
   * @param weights that almost cancel the view's rows
   */
  public Optional<BigInteger[]> kernelVector(double[][] view, int[] exponents, double[] weights) {
    int[] pivots = heaviestIndependent(view, weights);
    double[] kept = Arrays.stream(weights).map(weight -> Math.max(0, weight)).toArray();
    for (int pivot : pivots) {
      kept[pivot] = 0;
    }
    if (Dense.largest(kept) == 0) {
      return Optional.empty();
    }
    BigInteger[] fixed = integers(kept, rowExponents(exponents, 1));
    BigInteger[] combined = IntegerRows.combine(rows, fixed, columns, checkpoint);
    ExactSystem system = factor(pivots);
    RationalVector solved = system.solveTransposed(combined);
    BigInteger[] vector = IntegerRows.times(fixed, solved.denominator());
    for (int k = 0; k < pivots.length; k++) {
      vector[pivots[k]] = solved.numerator(k).negate();
    }
    boolean cancels =
        system.rank() == columns
            || IntegerRows.isZero(IntegerRows.combine(rows, vector, columns, checkpoint));
    return cancels ? Optional.of(vector) : Optional.empty();
  }

  /**
   * Returns a short exact direction near the one at which each pivot row of the image, times
   * 2^exponents[i], takes values[i].
   */
  public Optional<OracleAnswer> directionThrough(int[] pivots, int[] exponents, double[] values) {
    BigInteger[] sides = integers(values, rowExponents(exponents, -1));
    BigInteger[] rhs = IntStream.of(pivots).mapToObj(i -> sides[i]).toArray(BigInteger[]::new);
    return shortened(factor(pivots).solve(rhs).numerators());
  }

  private ExactSystem factor(int[] chosen) {
    return ExactSystem.factor(
        IntStream.of(chosen).mapToObj(rows::get).toList(), columns, checkpoint);
  }

  private int[] rowExponents(int[] extra, int sign) {
    return IntStream.range(0, extra.length)
        .map(i -> sign * (scale.row(rows.get(i)) + extra[i]))
        .toArray();
  }

  private int[] heaviestIndependent(double[][] view, double[] weights) {
    int top = Math.getExponent(Dense.largest(weights));
    int[] ranks = new int[weights.length];
    Arrays.setAll(ranks, i -> weights[i] > 0 ? Math.getExponent(weights[i]) : top - LAST_RESORT);
    int width = view.length == 0 ? 0 : view[0].length;
    return new RoundedElimination(view, width, ranks, INDEPENDENT, checkpoint).pivots();
  }

  /** Returns integers in the proportions of values[i] · 2^exponents[i], each to 48 bits. */
  public static BigInteger[] integers(double[] values, int[] exponents) {
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < values.length; i++) {
      lowest =
          values[i] == 0 ? lowest : Math.min(lowest, Math.getExponent(values[i]) + exponents[i]);
    }
    BigInteger[] result = IntegerRows.zeros(values.length);
    for (int i = 0; i < values.length; i++) {
      if (values[i] != 0) {
        int exponent = Math.getExponent(values[i]);
        long leading = Math.round(Math.scalb(values[i], KEPT_BITS - exponent));
        result[i] = BigInteger.valueOf(leading).shiftLeft(exponent + exponents[i] - lowest);
      }
    }
    return withoutTrailingZeros(result);
  }

  private static BigInteger[] withoutTrailingZeros(BigInteger[] values) {
    int zeros =
        Arrays.stream(values)
            .filter(value -> value.signum() != 0)
            .mapToInt(BigInteger::getLowestSetBit)
            .min()
            .orElse(0);
    return Arrays.stream(values).map(value -> value.shiftRight(zeros)).toArray(BigInteger[]::new);
  }
}
