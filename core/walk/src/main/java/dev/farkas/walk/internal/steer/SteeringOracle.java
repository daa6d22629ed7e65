package dev.farkas.walk.internal.steer;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.number.Doubles;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * The oracle chain as the rounds of one steered walk see it. It believes no suggestion unchecked.
 */
public final class SteeringOracle {
  /** Multipliers may leave this share of their rows' lengths uncancelled. */
  private static final double UNCANCELLED = 1e-6;

  private final SolveContext context;
  private double[] multipliers = new double[0];
  private boolean asked;
  private boolean answered;
  private boolean erred;

  /** Starts with no question asked. */
  public SteeringOracle(SolveContext context) {
    this.context = context;
  }

  /** Returns a direction of length 1 along which all the rows rise, if the chain suggests one. */
  public Optional<double[]> exit(int columns, double[][] rows) {
    Suggestion suggestion = context.suggest(DoubleMatrix.of(columns, rows));
    double[] values = suggestion.values();
    Dense.scale(values, 1 / Dense.largest(values));
    Dense.normalize(values);
    boolean open = suggestion.kind() == Suggestion.Kind.DIRECTION && opens(rows, values);
    boolean blocked =
        suggestion.kind() == Suggestion.Kind.MULTIPLIERS && cancels(columns, rows, values);
    multipliers = blocked ? values : new double[0];
    asked = true;
    answered |= open || blocked;
    // A direction out of a very thin cone can be true and still fail in doubles.
    erred |= suggestion.kind() == Suggestion.Kind.MULTIPLIERS && !blocked;
    return open ? Optional.of(values) : Optional.empty();
  }

  /**
   * Asks for a decision on the rows as they stand, where a suggestion has failed.
   *
   * @throws dev.farkas.api.StoppedException if the chain is undecided
   */
  public Optional<double[]> decidedExit(int columns, double[][] rows) {
    BigInteger[][] integers = new BigInteger[rows.length][];
    Arrays.setAll(integers, i -> Doubles.exact(rows[i]).numerators());
    if (!(context.decide(IntegerMatrix.of(columns, integers))
        instanceof OracleAnswer.Direction found)) {
      return Optional.empty();
    }
    int bits = found.x().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
    double[] direction =
        found.x().stream().mapToDouble(x -> Doubles.quotient(x, BigInteger.ONE, -bits)).toArray();
    Dense.normalize(direction);
    return Optional.of(direction);
  }

  private static boolean opens(double[][] rows, double[] direction) {
    for (double[] row : rows) {
      if (!(Dense.dot(row, direction) > 0)) {
        return false;
      }
    }
    return true;
  }

  private static boolean cancels(int columns, double[][] rows, double[] weights) {
    double[] sum = new double[columns];
    double lengths = 0;
    for (int i = 0; i < rows.length; i++) {
      if (!(weights[i] >= 0)) {
        return false;
      }
      Dense.addMultiple(sum, weights[i], rows[i]);
      lengths += weights[i] * Math.sqrt(Dense.dot(rows[i], rows[i]));
    }
    return Dense.normalize(sum) <= UNCANCELLED * lengths;
  }

  /** Returns the multipliers that blocked the last question, or none. */
  double[] multipliers() {
    return multipliers;
  }

  /**
   * Tells whether no question has had a sound answer. Steering must then end, since the slides of
   * one round after another would do the oracle's work.
   */
  public boolean declines() {
    return asked && !answered;
  }

  /**
   * Tells whether the chain has suggested false multipliers, and nothing sound. The vertex where a
   * walk ended on those is not worth an exact solve, and the oracles must decide it.
   */
  public boolean misleads() {
    return erred && !answered;
  }
}
