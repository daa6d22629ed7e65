package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.interior.internal.race.Race;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.SafeBound;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The linear relaxation at the current node, in doubles, on the shared dual simplex. It only
 * suggests: points to try, and multipliers for {@link SafeBound}.
 */
public final class Relaxation {
  /** A value this near to an integer is taken for one, until an exact check says otherwise. */
  public static final double INTEGRALITY = 1e-6;

  /** What a meter counts for each step of the simplex, and for each variable in a solve. */
  static final long STEP_WORK = 3;

  private static final long VARIABLE_WORK = 20;

  /** A barrier takes about so long to be loaded and compiled. */
  private static final long LEAST_HEAD_START = 300_000_000;

  public final int[] integers;

  /** So many of the first slots hold the rows that stay. */
  public final int ownRows;

  /** By column: its unit here, and its value in the last solution. */
  public final double[] unit;

  public final double[] point;

  private final Model model;
  private final Domain domain;
  private final WorkMeter meter;
  private final SolveContext context;
  private final BooleanSupplier permit = this::countWork;
  private final IterationBudget budget;
  private final Terms objective;
  private final Costs costs;
  private final int[] changed;
  private ScaledRows scaled;
  private boolean warm;
  private long counted;

  /** Whether the dual method can go on from its last iterate. */
  private boolean current;

  private SearchStatus verdict = SearchStatus.STALLED;

  public Relaxation(
      Model model, Domain domain, IterationBudget budget, WorkMeter meter, SolveContext context) {
    this.model = model;
    this.meter = meter;
    this.context = context;
    this.domain = domain;
    this.budget = budget;
    objective = model.objective().terms();
    integers = IntStream.range(0, model.size()).filter(j -> domain.integer[j]).toArray();
    ownRows = model.rows().size();
    unit = Units.of(model.rows(), domain.integer);
    point = new double[model.size()];
    changed = new int[point.length];
    costs = new Costs(objective, domain, unit);
    costs.perturb(budget);
    LinearRow[] rows =
        Stream.concat(model.rows().stream(), model.cuts().stream()).toArray(LinearRow[]::new);
    scaled = new ScaledRows(rows, ownRows, unit, budget);
  }

  /** Suits the perturbed costs to the global bounds, of which fewer may be infinite by now. */
  public void perturb() {
    if (costs.perturb(budget)) {
      current = false;
      scaled.iterates.clear();
    }
  }

  /** Returns the row of each slot, some of which are {@linkplain LinearRow#FREE free}. */
  public List<LinearRow> rows() {
    return Arrays.asList(scaled.rows);
  }

  /** Returns the rows that have been added. */
  public List<LinearRow> cuts() {
    return scaled.added();
  }

  /** Puts rows into free slots, as slack ones. */
  public void add(List<LinearRow> rows) {
    scaled = scaled.withRoomFor(rows.size(), budget);
    scaled.add(rows);
    current = false;
  }

  boolean holds(LinearRow added) {
    return scaled.holds(added);
  }

  /** Notes which added rows are slack in the last solution. */
  public void age() {
    scaled.age();
  }

  /** Drops and returns the added rows that are slack, and have been at least so long. */
  public List<LinearRow> dropSlack(int leastAge) {
    List<LinearRow> dropped = scaled.dropSlack(leastAge);
    current &= dropped.isEmpty();
    return dropped;
  }

  /** Gives up the free slots. */
  public void compact() {
    ScaledRows compact = scaled.withoutFreeSlots(budget);
    current &= compact == scaled;
    scaled = compact;
  }

  /** Returns the basis, and for a while keeps its whole iterate. */
  public Basis basis() {
    Basis basis = scaled.basis();
    if (current) {
      scaled.iterates.save(basis);
    }
    return basis;
  }

  /** Returns the status of each column and then each slot, or nothing before the first solve. */
  Optional<BasisStatus[]> statuses() {
    return warm ? Optional.of(scaled.tableau.status.clone()) : Optional.empty();
  }

  public void load(Basis basis) {
    Tableau copy = scaled.iterates.find(basis);
    if (copy != null) {
      scaled.search.restore(copy);
      current = true;
      for (int j = 0; j < point.length; j++) {
        if (scaled.lower[j] != copy.lower[j] || scaled.upper[j] != copy.upper[j]) {
          domain.moved.add(j);
        }
      }
      return;
    }
    List<LinearRow> missing = new ArrayList<>(basis.tight);
    missing.removeIf(scaled::holds);
    if (!missing.isEmpty()) {
      add(missing);
    }
    takeAllBounds();
    scaled.setBasis(basis);
    warm = true;
    current = false;
  }

  /** Keeps the iterate, with its factors, for {@link #restore}. Its rows must then stay. */
  public void save() {
    takeUp();
    scaled.search.moveBounds(changed, takeMovedBounds());
    scaled.iterates.save(null);
  }

  public void restore() {
    scaled.search.restore(Objects.requireNonNull(scaled.iterates.find(null)));
    current = true;
  }

  /** Returns the number of columns whose bounds differ from the tableau's. */
  private int takeMovedBounds() {
    Tableau tableau = scaled.tableau;
    int count = 0;
    for (int k = 0; k < domain.moved.count; k++) {
      int j = domain.moved.columns[k];
      takeBounds(j);
      changed[count] = j;
      count += scaled.lower[j] != tableau.lower[j] || scaled.upper[j] != tableau.upper[j] ? 1 : 0;
    }
    domain.moved.clear();
    return count;
  }

  private void takeBounds(int j) {
    boolean isLocal = domain.isRelaxedLocally[j];
    scaled.lower[j] = (isLocal ? domain.lower : domain.globalLower)[j] / unit[j];
    scaled.upper[j] = (isLocal ? domain.upper : domain.globalUpper)[j] / unit[j];
  }

  private void takeAllBounds() {
    for (int j = 0; j < point.length; j++) {
      takeBounds(j);
    }
    domain.moved.clear();
    scaled.tableau.setBounds(scaled.lower, scaled.upper);
  }

  private void takeUp() {
    if (!current) {
      takeAllBounds();
      scaled.setCost(costs.perturbed);
      scaled.search.takeUp();
      current = true;
    }
  }

  /**
   * Solves at the current bounds, by at most so many dual pivots. It is stalled once those are
   * spent, or the objective is safely past a cutoff.
   */
  public SearchStatus.Kind solve(double cutoff, long pivots) {
    if (!warm) {
      return solveWith(costs.perturbed);
    }
    takeUp();
    begin(pivots);
    double limit = cutoff + 2 * costs.loss + 1e-9 * Math.abs(cutoff);
    scaled.search.moveBounds(changed, takeMovedBounds());
    verdict = scaled.search.resume(limit / costs.scale);
    return readPoint();
  }

  /** Solves to the end with the true costs, by both methods and to a tighter tolerance. */
  public SearchStatus.Kind polish() {
    return solveWith(costs.exact);
  }

  /**
   * Finds the first basis of a large program. If the simplex is not done in about the time that it
   * takes to set up a race with the barrier, it starts again in one.
   *
   * @param onIterate takes the point of the simplex now and then
   * @param onStop takes the duals that the race has reached, if it is stopped
   */
  public void findFirstBasis(Consumer<RelaxedPoint> onIterate, Consumer<Multipliers> onStop) {
    long weight = model.weight();
    long headStart = LEAST_HEAD_START + FirstBasisRace.SETUP_WORK * weight;
    if (warm
        || weight < Race.LEAST_NONZEROS
        || meter.within(headStart, () -> solveWith(costs.perturbed) != SearchStatus.Kind.STALLED)) {
      return;
    }
    BasisStatus[] basis =
        new FirstBasisRace(model, domain, rows(), meter, context).run(onIterate, onStop);
    scaled.tableau.setBasis(basis);
    scaled.tableau.weighed = false;
    Arrays.fill(scaled.tableau.edgeWeight, 1);
  }

  /** Solves to the end with other costs, which are about 1 for each unit of a column. */
  public SearchStatus.Kind minimise(double[] other) {
    double[] cost = new double[other.length];
    Arrays.setAll(cost, j -> other[j] * unit[j] * Costs.SIZE);
    return solveWith(cost);
  }

  private void begin(long pivots) {
    budget.begin(pivots, () -> Double.NaN);
    budget.requirePermit(permit);
    meter.spend(VARIABLE_WORK * scaled.tableau.variables);
  }

  /** Tells whether there is work left. */
  private boolean countWork() {
    long work = work() - counted;
    counted += work;
    meter.spend(STEP_WORK * Math.max(0, work));
    return !meter.isSpent();
  }

  private SearchStatus.Kind solveWith(double[] cost) {
    takeAllBounds();
    scaled.setCost(cost);
    begin(mostPivots());
    verdict = scaled.search.solve(warm);
    // The primal method may have left working bounds that are wider.
    scaled.tableau.setBounds(scaled.lower, scaled.upper);
    warm = true;
    current = false;
    return readPoint();
  }

  /** Returns more pivots than any solve should need. */
  public long mostPivots() {
    return 1000 + 20L * scaled.tableau.variables;
  }

  /** Returns the inner-loop steps of its solves. */
  public long work() {
    return scaled.work();
  }

  public long pivots() {
    return budget.pivots();
  }

  private SearchStatus.Kind readPoint() {
    Tableau tableau = scaled.tableau;
    for (int j = 0; j < point.length; j++) {
      point[j] = tableau.restingValue(j) * unit[j];
    }
    for (int i = 0; i < tableau.rows; i++) {
      int j = tableau.basic[i];
      if (j < point.length) {
        point[j] = tableau.basicValue[i] * unit[j];
      }
    }
    return verdict.kind();
  }

  public boolean isInfeasible() {
    return verdict.kind() == SearchStatus.Kind.INFEASIBLE;
  }

  /** Returns the true objective at the last solution. */
  public double value() {
    return objective.dot(point);
  }

  /** Tells whether the costs were shifted so far that a solution may not be the optimum. */
  boolean isShifted(double value) {
    double working = current ? scaled.search.objective() : scaled.tableau.objective();
    return !(Math.abs(working * costs.scale - value)
        <= 2 * costs.loss + 1e-6 * Math.abs(value) + 1e-3 * costs.scale);
  }

  /** Returns the integer columns that are strictly between two of their values. */
  public int[] fractional() {
    Tableau tableau = scaled.tableau;
    int[] found = new int[Math.min(tableau.rows, integers.length)];
    int count = 0;
    for (int j : tableau.basic) {
      if (j < point.length && isFractional(j)) {
        found[count++] = j;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns those, and the whole but unfixed binaries whose indicators the solution breaks. */
  public int[] branchCandidates() {
    int[] fractional = fractional();
    List<Conditional> open = model.conditionals().open();
    if (open.isEmpty()) {
      return fractional;
    }
    meter.spend(VARIABLE_WORK * open.size());
    return IntStream.concat(
            Arrays.stream(fractional),
            open.stream().filter(this::breaks).mapToInt(Conditional::binary))
        .distinct()
        .toArray();
  }

  private boolean breaks(Conditional conditional) {
    int binary = conditional.binary();
    if (!conditional.isBound()
        || !domain.isBinary(binary)
        || point[binary] > 0.5 != conditional.value()) {
      return false;
    }
    int column = conditional.column();
    double excess = point[column] - conditional.row().side(conditional.isLower());
    return (conditional.isLower() ? -excess : excess) > INTEGRALITY * unit[column];
  }

  /** Returns the value at which to branch on one of those. */
  public double branchValue(int column) {
    return isFractional(column) ? point[column] : 0.5;
  }

  /** Returns how far a value is from the next integer, up or down. */
  public static double distance(double value, boolean up) {
    double fraction = value - Math.floor(value);
    return up ? 1 - fraction : fraction;
  }

  private boolean isFractional(int j) {
    double x = point[j];
    return domain.integer[j]
        && x > domain.lower[j]
        && x < domain.upper[j]
        && Math.abs(x) < 1e9
        && Math.abs(x - Doubles.nearestLong(x)) > INTEGRALITY;
  }

  /** Tells whether a move of some integer column across its range seems to cost more than a gap. */
  boolean hasReducedCostAbove(double gap) {
    double[] reducedCost = scaled.tableau.reducedCost;
    for (int j : integers) {
      if (Math.abs(reducedCost[j]) * (domain.upper[j] - domain.lower[j]) * costs.scale > gap) {
        return true;
      }
    }
    return false;
  }

  /** Returns a column's reduced cost in the last solution, roughly and in units of its own. */
  public double reducedCost(int column) {
    return scaled.tableau.reducedCost[column];
  }

  public boolean isBasic(int column) {
    return scaled.tableau.status[column] == BasisStatus.BASIC;
  }

  /** Returns about the squared length of the weights that make a basic column's row. */
  public double edgeWeight(int column) {
    return scaled.tableau.edgeWeight[column];
  }

  /** Returns the duals, which bound the objective. */
  public Multipliers duals() {
    return scaled.multipliers(scaled.tableau.solveDuals(), -costs.scale);
  }

  /** Returns the multipliers that showed the last solve to be infeasible. */
  Multipliers ray() {
    return scaled.multipliers(scaled.inverseRow(verdict.variable()).value, verdict.sign());
  }

  /** Gives the rows, by slot, with the weights that make the tableau's row of a basic column. */
  public void tableauRow(int column, ObjDoubleConsumer<Integer> target) {
    WorkVector inverse = scaled.inverseRow(column);
    for (int k = 0; k < inverse.count; k++) {
      int i = inverse.index[k];
      if (Math.abs(inverse.value[i]) > 1e-11) {
        target.accept(i, inverse.value[i] / scaled.rowUnit[i]);
      }
    }
  }
}
