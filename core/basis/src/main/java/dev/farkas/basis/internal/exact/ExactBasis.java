package dev.farkas.basis.internal.exact;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.Verdict;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A basis factored exactly. Its system has the rows that rest on a side and the basic columns. If
 * that is singular, the dependent columns and rows change places in the basis.
 */
public final class ExactBasis {
  public final BasisStatus[] status;
  private final ExactForm form;
  private final Runnable checkpoint;
  private final int[] rowAt;
  private final int[] columnAt;

  /** The place of each structural among the system's columns, or -1. */
  private final int[] placeOf;

  private final ExactSystem system;
  private @Nullable Solution solution;
  private @Nullable Vertex measured;

  /** The last solves of the system, of which a changed bound or cost leaves one valid. */
  private @Nullable Solved lastSolved;

  private record Solution(RationalVector point, Multipliers duals) {}

  private record Solved(
      List<BigInteger> side, List<BigInteger> cost, ExactSystem.Solutions solutions) {}

  /** The exact solution of a basis, and how far it is from optimal. */
  public record Vertex(
      List<BasisStatus> basis, RationalVector point, Multipliers duals, Residuals residuals) {
    /** Returns this vertex, unless another has fewer faults. */
    public Vertex orBetter(Optional<Vertex> other) {
      return other.filter(rival -> rival.residuals.faults() < residuals.faults()).orElse(this);
    }
  }

  public ExactBasis(ExactForm form, BasisStatus[] basis, Runnable checkpoint) {
    this(form, basis, 0, checkpoint);
  }

  /** Factors a basis that is known to be nonsingular, with other primes until one agrees. */
  public static ExactBasis ofNonsingular(ExactForm form, BasisStatus[] basis, Runnable checkpoint) {
    for (int attempt = 0; ; attempt++) {
      ExactBasis factored = new ExactBasis(form, basis, attempt, checkpoint);
      if (Arrays.equals(factored.status, basis)) {
        return factored;
      }
    }
  }

  private ExactBasis(ExactForm form, BasisStatus[] basis, int attempt, Runnable checkpoint) {
    this.form = form;
    this.checkpoint = checkpoint;
    status = basis.clone();
    placeOf = new int[form.structurals];
    int size = 0;
    for (int j = 0; j < form.structurals; j++) {
      placeOf[j] = basis[j] == BasisStatus.BASIC ? size++ : -1;
    }
    columnAt = new int[size];
    for (int j = 0; j < form.structurals; j++) {
      if (placeOf[j] >= 0) {
        columnAt[placeOf[j]] = j;
      }
    }
    rowAt = new int[size];
    List<IntegerRow> rows = new ArrayList<>(size);
    for (int i = 0; i < form.rows; i++) {
      if (basis[form.structurals + i] != BasisStatus.BASIC) {
        rowAt[rows.size()] = i;
        rows.add(basicPart(form.matrix[i]));
      }
    }
    system = ExactSystem.factor(rows, size, attempt, checkpoint);
    if (system.rank() < size) {
      repair();
    }
  }

  private ExactBasis(ExactBasis earlier, ExactForm form, BasisStatus[] basis) {
    this.form = form;
    status = basis.clone();
    checkpoint = earlier.checkpoint;
    rowAt = earlier.rowAt;
    columnAt = earlier.columnAt;
    placeOf = earlier.placeOf;
    system = earlier.system;
    lastSolved = earlier.lastSolved;
  }

  /** Returns a basis of a changed program on these factors, if it has the same system. */
  public Optional<ExactBasis> reusedFor(ExactForm changed, BasisStatus[] basis) {
    boolean same = system.rank() == rowAt.length && changed.hasMatrixOf(form);
    for (int j = 0; j < basis.length && same; j++) {
      same = (basis[j] == BasisStatus.BASIC) == (status[j] == BasisStatus.BASIC);
    }
    return same ? Optional.of(new ExactBasis(this, changed, basis)) : Optional.empty();
  }

  private IntegerRow basicPart(SparseVector row) {
    int[] indices = new int[row.nonzeros()];
    BigInteger[] values = new BigInteger[row.nonzeros()];
    int count = 0;
    for (int k = 0; k < row.nonzeros(); k++) {
      if (placeOf[row.index(k)] >= 0) {
        indices[count] = placeOf[row.index(k)];
        values[count++] = row.numerator(k);
      }
    }
    return new IntegerRow(Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
  }

  private void repair() {
    BasisStatus[] before = status.clone();
    for (int j : columnAt) {
      status[j] = form.restingPlace(j);
    }
    for (int i : rowAt) {
      status[form.structurals + i] = BasisStatus.BASIC;
    }
    for (int place : system.pivotColumns()) {
      status[columnAt[place]] = BasisStatus.BASIC;
    }
    for (int place : system.pivotRows()) {
      int j = form.structurals + rowAt[place];
      status[j] = before[j];
    }
  }

  /**
   * Returns the outcome that this basis proves, if the verdict on it is right or it is optimal.
   *
   * @param exponent by variable, the power of two that the search took for its unit
   */
  public Optional<Outcome> proof(Verdict verdict, int[] exponent) {
    LinearProgram program = form.program;
    if (verdict.kind() == Verdict.Kind.INFEASIBLE) {
      int top = verdict.signs().keySet().stream().mapToInt(j -> exponent[j]).max().orElse(0);
      Map<Integer, BigInteger> pushes = new HashMap<>();
      verdict
          .signs()
          .forEach(
              (j, sign) -> pushes.put(j, BigInteger.valueOf(sign).shiftLeft(top - exponent[j])));
      Optional<RationalVector> farkas = farkas(pushes);
      if (farkas.isPresent()) {
        return Optional.of(new Outcome.Infeasible(program, farkas.get()));
      }
    }
    Solution vertex = solution();
    SignTest signs = new SignTest(form, status, checkpoint);
    if (!signs.isFeasible(vertex.point)) {
      return Optional.empty();
    }
    if (signs.isDualFeasible(vertex.duals)) {
      return Optional.of(
          new Outcome.Optimal(
              program, vertex.point, vertex.duals.toVector(program.sense().sign())));
    }
    if (verdict.kind() == Verdict.Kind.UNBOUNDED) {
      return ray(verdict.variable(), verdict.sign())
          .map(ray -> new Outcome.Unbounded(program, vertex.point, ray));
    }
    return Optional.empty();
  }

  /** Returns the solution with its residuals, which are computed once. */
  public Vertex vertex() {
    if (measured == null) {
      Solution exact = solution();
      measured =
          new Vertex(
              List.of(status),
              exact.point,
              exact.duals,
              Residuals.atVertex(form, exact.point, exact.duals, status, checkpoint));
    }
    return measured;
  }

  private Solution solution() {
    if (solution == null) {
      RationalVector resting = restingValues();
      ExactSystem.Solutions both = solveBoth(rightSide(resting), basicCost());
      solution = new Solution(complete(resting, both.direct()), duals(both.transposed()));
    }
    return solution;
  }

  private ExactSystem.Solutions solveBoth(BigInteger[] side, BigInteger[] cost) {
    Solved last = lastSolved;
    boolean sameSide = last != null && last.side.equals(Arrays.asList(side));
    boolean sameCost = last != null && last.cost.equals(Arrays.asList(cost));
    ExactSystem.Solutions both =
        last == null || !(sameSide || sameCost)
            ? system.solveBoth(side, cost)
            : new ExactSystem.Solutions(
                sameSide ? last.solutions.direct() : system.solve(side),
                sameCost ? last.solutions.transposed() : system.solveTransposed(cost));
    lastSolved = new Solved(Arrays.asList(side), Arrays.asList(cost), both);
    return both;
  }

  private BigInteger[] basicCost() {
    BigInteger[] cost = new BigInteger[columnAt.length];
    for (int k = 0; k < cost.length; k++) {
      cost[k] = form.cost.numerator(columnAt[k]);
    }
    return cost;
  }

  private Multipliers duals(RationalVector weights) {
    return new Multipliers(
        form, spread(weights), weights.denominator().multiply(form.cost.denominator()));
  }

  /** Returns the duals in the program's own sense, without solving for the point. */
  public RationalVector duals() {
    return duals(system.solveTransposed(basicCost())).toVector(form.program.sense().sign());
  }

  /** Returns the change of the duals when a basic column's cost rises by 1. */
  public RationalVector dualRate(int column) {
    BigInteger[] unit = IntegerRows.zeros(columnAt.length);
    unit[placeOf[column]] = BigInteger.ONE;
    RationalVector weights = system.solveTransposed(unit);
    return new Multipliers(form, spread(weights), weights.denominator()).toVector(1);
  }

  /** Returns the values of the nonbasic variables, with zeros for the basic ones. */
  private RationalVector restingValues() {
    BigInteger common = BigInteger.ONE;
    for (int j = 0; j < form.variables; j++) {
      BigInteger denominator = form.restingValue(j, status[j]).getDenominator();
      if (!denominator.equals(BigInteger.ONE) && common.mod(denominator).signum() != 0) {
        checkpoint.run();
        common = Gcd.lcm(common, denominator);
      }
    }
    BigInteger[] values = IntegerRows.zeros(form.variables);
    for (int j = 0; j < form.variables; j++) {
      BigFraction value = form.restingValue(j, status[j]);
      if (value.signum() != 0) {
        values[j] =
            BigMath.multiply(
                value.getNumerator(), BigMath.divideExact(common, value.getDenominator()));
      }
    }
    return RationalVector.of(values, common);
  }

  private BigInteger[] rightSide(RationalVector resting) {
    BigInteger[] side = new BigInteger[rowAt.length];
    for (int k = 0; k < side.length; k++) {
      SparseVector row = form.matrix[rowAt[k]];
      BigInteger activity = resting.numerator(form.structurals + rowAt[k]);
      side[k] = activity.multiply(row.denominator()).subtract(row.dotNumerator(resting));
      if ((k & 15) == 0) {
        checkpoint.run();
      }
    }
    return side;
  }

  /** Joins the resting values and the system's solution in one vector of the structurals. */
  private RationalVector complete(RationalVector resting, RationalVector solved) {
    BigInteger[] values = new BigInteger[form.structurals];
    // Many columns rest on the same bound, and can share one long number.
    Map<BigInteger, BigInteger> scaled = new HashMap<>();
    Function<BigInteger, BigInteger> scale = solved.denominator()::multiply;
    for (int j = 0; j < values.length; j++) {
      values[j] =
          status[j] == BasisStatus.BASIC
              ? solved.numerator(placeOf[j])
              : resting.signum(j) == 0
                  ? BigInteger.ZERO
                  : scaled.computeIfAbsent(resting.numerator(j), scale);
    }
    return RationalVector.of(values, resting.denominator().multiply(solved.denominator()));
  }

  private BigInteger[] spread(RationalVector solved) {
    BigInteger[] weights = IntegerRows.zeros(form.rows);
    for (int k = 0; k < rowAt.length; k++) {
      weights[rowAt[k]] = solved.numerator(k);
    }
    return weights;
  }

  /** Returns the direction of the structurals when a nonbasic variable moves by a sign. */
  public RationalVector edge(int variable, int sign) {
    BigInteger[] moves = IntegerRows.zeros(form.variables);
    moves[variable] = BigInteger.valueOf(sign);
    RationalVector unit = RationalVector.of(moves, BigInteger.ONE);
    return complete(unit, system.solve(rightSide(unit)));
  }

  /** Returns that edge, if it is an improving ray. */
  public Optional<RationalVector> ray(int variable, int sign) {
    if (status[variable] == BasisStatus.BASIC) {
      return Optional.empty();
    }
    RationalVector ray = edge(variable, sign);
    return Certificates.isRay(form, ray, checkpoint) ? Optional.of(ray) : Optional.empty();
  }

  /**
   * Returns a sum of the tableau's rows, if it proves that their basic variables cannot all move.
   *
   * @param pushes by variable, the weight of its row with the sign of the move
   */
  Optional<RationalVector> farkas(Map<Integer, BigInteger> pushes) {
    if (pushes.keySet().stream().anyMatch(j -> status[j] != BasisStatus.BASIC)) {
      return Optional.empty();
    }
    Multipliers farkas = tableauRow(pushes);
    return Certificates.isFarkas(form, farkas, checkpoint)
        ? Optional.of(farkas.toVector(1))
        : Optional.empty();
  }

  /** Returns, by nonbasic variable, the sign of the rate at which a basic one rises with it. */
  public int[] rowSigns(int variable) {
    Multipliers row = tableauRow(Map.of(variable, BigInteger.ONE));
    BigInteger[] pull = row.combination(j -> status[j] != BasisStatus.BASIC, checkpoint);
    int[] signs = new int[form.variables];
    Arrays.setAll(
        signs,
        j ->
            j < form.structurals
                ? pull[j].signum()
                : -row.numerator(j - form.structurals).signum());
    return signs;
  }

  private Multipliers tableauRow(Map<Integer, BigInteger> pushes) {
    BigInteger common = BigInteger.ONE;
    for (int j : pushes.keySet()) {
      if (j >= form.structurals) {
        common = Gcd.lcm(common, form.matrix[j - form.structurals].denominator());
      }
    }
    BigInteger[] side = IntegerRows.zeros(columnAt.length);
    BigInteger[] own = IntegerRows.zeros(form.rows);
    for (Map.Entry<Integer, BigInteger> push : pushes.entrySet()) {
      int row = push.getKey() - form.structurals;
      BigInteger weight = push.getValue().multiply(common);
      if (row < 0) {
        side[placeOf[push.getKey()]] = side[placeOf[push.getKey()]].subtract(weight);
      } else {
        own[row] = weight.divide(form.matrix[row].denominator());
        IntegerRows.addMultiple(side, own[row].negate(), basicPart(form.matrix[row]));
      }
    }
    RationalVector solved = system.solveTransposed(side);
    BigInteger[] weights = spread(solved);
    IntegerRows.addMultiple(weights, solved.denominator(), IntegerRow.ofDense(own));
    return new Multipliers(form, weights, BigInteger.ONE);
  }
}
