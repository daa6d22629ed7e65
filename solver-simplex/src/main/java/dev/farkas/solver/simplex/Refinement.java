package dev.farkas.solver.simplex;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import dev.farkas.api.Statistics;
import dev.farkas.linalg.internal.Doubles;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Searches in doubles and solves the basis exactly. While that proves nothing, it magnifies the
 * exact faults and searches again from the same basis.
 */
final class Refinement {
  static final String ROUNDS = "refinements";
  static final String EXACT_BASES = "exact_bases";

  private static final int MOST_ROUNDS = 40;
  private static final int COSTLY_ELIMINATION = 20_000;

  /** The gain in precision of a round that starts from rounded values. */
  private static final int CHEAP_ROUND_BITS = 32;

  private final ExactForm form;
  private final SolveContext context;
  private final Pace pace;
  private final int[] exponent;
  private final Search search;
  private final Tableau tableau;
  private final Set<Verdict.Kind> beliefs = EnumSet.noneOf(Verdict.Kind.class);
  private Zoom zoom = new Zoom(0, 0);
  private Optional<ExactBasis.Vertex> last = Optional.empty();

  Refinement(ExactForm form, int scalingRank, SolveContext context) {
    this.form = form;
    this.context = context;
    pace = new Pace(context);
    Scaling scaling = new Scaling(form, scalingRank, context::checkpoint);
    exponent = scaling.exponent;
    search = new Search(scaling, form.rows, pace);
    tableau = search.tableau;
  }

  /** Returns a proven outcome, or nothing if doubles cannot find the basis of one. */
  Optional<Outcome> solve(Optional<Start> start) {
    try {
      return prove(firstSearch(start));
    } finally {
      pace.flush();
    }
  }

  /** Tells whether any search ended in this belief. */
  boolean believed(Verdict.Kind kind) {
    return beliefs.contains(kind);
  }

  /** Returns the last exact vertex, which need not be feasible. */
  Optional<Start> lastPoint() {
    return last.map(vertex -> Start.at(form.program, vertex.point()));
  }

  /** Returns the exponent of a row's unit after scaling. */
  int rowExponent(int row) {
    return exponent[form.structurals + row];
  }

  private Verdict firstSearch(Optional<Start> start) {
    Residuals origin = Residuals.atOrigin(form, context::checkpoint);
    zoom = Zoom.initial(origin, exponent);
    search.load(origin, zoom);
    if (start.isPresent()) {
      warmStart(start.get());
    } else {
      search.crash();
    }
    LinearProgram program = form.program;
    double constant = Doubles.of(program.constant());
    int unit = (int) -(zoom.primal() + zoom.dual());
    pace.begin(
        10_000 + 100L * form.variables,
        () -> constant + program.sense().sign() * Math.scalb(tableau.objective(), unit));
    Verdict verdict = search.solve(start.isPresent());
    boolean costly = tableau.factor.eliminationWork() > COSTLY_ELIMINATION;
    return verdict.kind() == Verdict.Kind.OPTIMAL && costly ? refineFromRounded() : verdict;
  }

  private void warmStart(Start start) {
    LinearProgram program = form.program;
    Optional<Multipliers> duals =
        start.dualsFor(program).map(y -> Multipliers.of(form, y, program.sense().sign()));
    Residuals residuals =
        Residuals.at(
            form,
            start.pointFor(program),
            duals.orElseGet(() -> Multipliers.zero(form)),
            context::checkpoint);
    new WarmStart(tableau, residuals, duals.isPresent()).install(context::checkpoint);
  }

  /** Refines from the solution in doubles, which is far cheaper than a failed exact solve. */
  private Verdict refineFromRounded() {
    double[] values = Arrays.copyOf(tableau.values(), form.structurals);
    double[] duals = tableau.duals();
    if (!Double.isFinite(Arrays.stream(values).sum() + Arrays.stream(duals).sum())) {
      return Verdict.STALLED;
    }
    long[] valueShift = new long[values.length];
    long[] dualShift = new long[duals.length];
    Arrays.setAll(valueShift, j -> exponent[j] - zoom.primal());
    Arrays.setAll(dualShift, i -> -rowExponent(i) - zoom.dual());
    Residuals residuals =
        Residuals.at(
            form,
            unscale(values, valueShift),
            Multipliers.of(form, unscale(duals, dualShift), -1),
            context::checkpoint);
    zoom = zoom.onFaults(residuals, tableau.standing, exponent).atMost(zoom, CHEAP_ROUND_BITS);
    return refine(residuals);
  }

  private static RationalVector unscale(double[] values, long[] shift) {
    RationalVector exact = Doubles.exact(values);
    long least = Math.min(0, Arrays.stream(shift).min().orElse(0));
    BigInteger[] numerators = new BigInteger[values.length];
    Arrays.setAll(numerators, k -> exact.numerator(k).shiftLeft((int) (shift[k] - least)));
    return RationalVector.of(numerators, exact.denominator().shiftLeft((int) -least));
  }

  private Verdict refine(Residuals residuals) {
    context.count(ROUNDS, 1);
    search.load(residuals, zoom);
    pace.begin(1000 + 5L * form.variables, () -> Double.NaN);
    return search.refine();
  }

  private Optional<Outcome> prove(Verdict first) {
    Set<Integer> tried = new HashSet<>();
    Verdict verdict = first;
    while (tried.size() < MOST_ROUNDS && tried.add(fingerprint(verdict))) {
      beliefs.add(verdict.kind());
      pace.report("exact solve", false);
      Verdict belief = verdict;
      Optional<Outcome> outcome = context.timed(Statistics.EXACT, () -> check(belief));
      if (outcome.isPresent()) {
        return outcome;
      }
      Residuals residuals = last.orElseThrow().residuals();
      zoom = zoom.onFaults(residuals, tableau.standing, exponent);
      verdict = refine(residuals);
    }
    return Optional.empty();
  }

  private int fingerprint(Verdict verdict) {
    int hash = verdict.variable();
    for (Standing standing : tableau.standing) {
      hash = 1_000_003 * hash + standing.name().hashCode();
    }
    return hash;
  }

  private Optional<Outcome> check(Verdict verdict) {
    context.count(EXACT_BASES, 1);
    LinearProgram program = form.program;
    ExactBasis basis = new ExactBasis(form, tableau.standing, context::checkpoint);
    if (verdict.kind() == Verdict.Kind.INFEASIBLE) {
      Optional<RationalVector> farkas = basis.farkas(verdict.variable(), verdict.sign());
      if (farkas.isPresent()) {
        return Optional.of(new Outcome.Infeasible(program, farkas.get()));
      }
    }
    ExactBasis.Vertex vertex = basis.vertex();
    last = Optional.of(vertex);
    if (vertex.residuals().isOptimal()) {
      RationalVector duals = vertex.duals().toVector(program.sense().sign());
      return Optional.of(new Outcome.Optimal(program, vertex.point(), duals));
    }
    if (!Arrays.equals(basis.standing, tableau.standing)) {
      tableau.setBasis(basis.standing);
    }
    if (verdict.kind() == Verdict.Kind.UNBOUNDED && vertex.residuals().isFeasible()) {
      return basis
          .ray(verdict.variable(), verdict.sign())
          .map(ray -> new Outcome.Unbounded(program, vertex.point(), ray));
    }
    return Optional.empty();
  }
}
