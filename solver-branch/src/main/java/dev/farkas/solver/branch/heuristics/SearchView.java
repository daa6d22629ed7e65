package dev.farkas.solver.branch.heuristics;

import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.linalg.internal.sparse.Ranking;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.relaxation.Basis;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import dev.farkas.solver.branch.relaxation.RelaxedPoint;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What the heuristics of one thread know of a program, and may do with it. */
public final class SearchView {
  /** What the rest of the search does for them. */
  public interface Services {
    /** Returns what a branch is expected to add to the cost. */
    double gain(int column, double value, boolean up);

    void learn(Conflict conflict);

    /** Searches a part of the program with proofs off, and tells whether it got to the end. */
    boolean searchSubMip(Model part);

    /** Searches a program with another objective, and returns its best point or an empty one. */
    double[] minimise(Model other);
  }

  public final NodeProgram program;
  public final Domain domain;
  public final WorkMeter meter;
  public final Services services;
  public final SplittableRandom random;

  /** The objective, by column. */
  public final double[] cost;

  public final int[] integers;

  /** The last solution of a relaxation and its reduced costs, or empty before the first. */
  public double[] relaxed = {};

  public double[] reducedCost = {};

  /** While there is no point: a guess that broke few rows, or an empty one. */
  double[] nearMiss = {};

  private @Nullable Basis basis;
  private @Nullable SparseMatrix columns;

  public SearchView(NodeProgram program, Services services, SplittableRandom random) {
    this.program = program;
    this.services = services;
    this.random = random;
    domain = program.domain;
    meter = program.meter;
    integers = program.relaxation.integers;
    cost = new double[domain.size()];
    Terms objective = program.model.objective().terms();
    for (int k = 0; k < objective.size(); k++) {
      cost[objective.columns[k]] = objective.values[k];
    }
  }

  /** Takes a solved relaxation of this program, which may be another thread's. */
  public void follow(RelaxedPoint solution) {
    relaxed = solution.point();
    reducedCost = solution.reducedCosts();
    basis = solution.basis() == null ? basis : solution.basis();
  }

  /** Takes a guess to search around until there is a point. */
  public void beginAt(double[] guess) {
    nearMiss = guess;
  }

  /** Runs a heuristic for about so much work, and tells whether it should have more. */
  public boolean run(Heuristic heuristic, long allowance) {
    int start = domain.trailSize();
    try {
      return meter.within(allowance, () -> heuristic.search(this));
    } finally {
      domain.undoTo(start);
    }
  }

  public boolean isMostlyContinuous() {
    return 2 * integers.length <= cost.length;
  }

  public boolean hasPoint() {
    return program.cutoff.best() != null;
  }

  /** Returns the best point, or else the near miss. Either may be out of bounds. */
  public double[] centre() {
    return hasPoint() ? program.completion.best() : nearMiss;
  }

  boolean hasBasis() {
    return basis != null;
  }

  /** Solves the relaxation from the basis that it was given. Tells whether that is promising. */
  boolean solveRelaxation() {
    Relaxation relaxation = program.relaxation;
    relaxation.load(Objects.requireNonNull(basis));
    return relaxation.solve(program.cutoff.value(), relaxation.mostPivots())
            == SearchStatus.Kind.OPTIMAL
        && program.cutoff.isPromising(relaxation.value());
  }

  /** Returns the nearest value that a column may have now. */
  public double allowed(int column, double value) {
    double wanted = domain.integer[column] ? Math.rint(value) : value;
    return Math.max(
        domain.lower[column], Math.min(domain.upper[column], Double.isFinite(wanted) ? wanted : 0));
  }

  /** Returns a bound of an integer column now. It is 0 if it is infinite, or for another kind. */
  double end(int column, boolean isUpper) {
    double bound = (isUpper ? domain.upper : domain.lower)[column];
    return domain.integer[column] && Double.isFinite(bound) ? bound : 0;
  }

  public boolean isFixed(int column) {
    return domain.lower[column] == domain.upper[column];
  }

  /** Puts the bounds on the trail that fix an integer column at an allowed value. */
  public void fix(int column, double value) {
    if (value > domain.lower[column]) {
      domain.apply(Bound.branch(column, value - 1, true));
    }
    if (value < domain.upper[column]) {
      domain.apply(Bound.branch(column, value, false));
    }
  }

  /** Fixes it and propagates, and tells whether that holds. If not, it is undone. */
  boolean fixIfPropagated(int column, double value) {
    int start = domain.trailSize();
    fix(column, value);
    boolean holds = program.propagate() == null;
    if (!holds) {
      domain.undoTo(start);
    }
    return holds;
  }

  /** Offers a guess of allowed values, unless propagation shows more cheaply that it fails. */
  public boolean offerIfPropagated(double[] guess) {
    int start = domain.trailSize();
    for (int j : integers) {
      fix(j, guess[j]);
    }
    boolean holds = program.propagate() == null;
    domain.undoTo(start);
    return holds && program.completion.offer(guess);
  }

  /** Returns the integer columns, by a key that ascends. */
  public int[] integersBy(IntToDoubleFunction key) {
    int[] order = Ranking.ascending(integers, key);
    meter.checkpoint(400L * order.length);
    return order;
  }

  /** Returns the entries of the program's rows, by column. */
  public SparseMatrix columns() {
    if (columns == null) {
      columns = LinearRow.byColumn(program.model.rows(), domain.size());
    }
    return columns;
  }
}
