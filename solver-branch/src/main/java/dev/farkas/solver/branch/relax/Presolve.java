package dev.farkas.solver.branch.relax;

import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.deduce.ColumnBound;
import dev.farkas.solver.branch.deduce.Deduction;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Propagator;
import dev.farkas.solver.branch.deduce.SafeBound;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Tightens a program by steps that the proof can take: it propagates, probes, takes out fixed
 * columns and redundant sides, rounds sides and cuts down coefficients. Rows are rewritten in exact
 * arithmetic. It makes no dual reduction, since those drop feasible points.
 */
public final class Presolve {
  private static final int MOST_ROUNDS = 12;

  private final Domain domain;
  private final SafeBound safe;
  private final Runnable checkpoint;
  private final @Nullable BigFraction[] fixed;

  /** The columns whose bounds changed since the rows were last rewritten. */
  private final BitSet changed = new BitSet();

  public Presolve(Domain domain, SafeBound safe, Runnable checkpoint) {
    this.domain = domain;
    this.safe = safe;
    this.checkpoint = checkpoint;
    fixed = new BigFraction[domain.size()];
    changed.set(0, domain.size());
    settle(domain.crossing());
  }

  /** Returns the program's rows as integers with no common factor. */
  public List<LinearRow> rowsOf(LinearProgram program) {
    List<LinearRow> all = new ArrayList<>();
    for (Row row : program.rows()) {
      checkpoint.run();
      restate(
              row.coefficients(),
              domain.proof.side(row.index(), true).orElse(null),
              domain.proof.side(row.index(), false).orElse(null))
          .ifPresent(all::add);
    }
    return all;
  }

  /**
   * Returns the formulation of some rows, cuts and a cost.
   *
   * @throws Closed if there is no point left
   */
  public Formulation run(List<LinearRow> given, List<LinearRow> cuts, SparseVector cost) {
    List<LinearRow> rows = given;
    settle(domain.crossing());
    changed.set(0, domain.size());
    boolean probed = false;
    for (int round = 0; round < MOST_ROUNDS && (!changed.isEmpty() || !probed); round++) {
      boolean probes = !probed && (changed.isEmpty() || round == MOST_ROUNDS / 2);
      probed |= probes;
      if (fits(rows)) {
        Propagator propagator = new Propagator(domain, safe, rows);
        settle(propagator.runGlobally(List.of()));
        if (probes) {
          new Probing(domain, propagator)
              .run(rows.stream().mapToLong(row -> row.terms.size()).sum(), checkpoint);
          settle(null);
        }
      }
      rows = rewritten(rows, true);
      changed.clear();
      settle(domain.crossing());
    }
    rows = rewritten(rows, false);
    List<LinearRow> shorterCuts = rewritten(cuts, false);
    Closed.orMakeGlobal(domain.crossing(), domain);
    Reduction objective = Reduction.of(cost, j -> fixed[j], domain.integer, false);
    return new Formulation(
        IntStream.range(0, fixed.length).filter(j -> fixed[j] == null).boxed().toList(),
        rows,
        shorterCuts,
        objective,
        fits(rows) && objective.terms().largest < LinearRow.LARGEST);
  }

  private static boolean fits(List<LinearRow> some) {
    return some.stream().allMatch(row -> row.terms.largest < LinearRow.LARGEST);
  }

  /** Makes the bounds on the trail global, and notes which columns they change and fix. */
  private void settle(@Nullable Deduction conflict) {
    for (ColumnBound bound : domain.changesSince(0)) {
      changed.set(bound.column);
    }
    Closed.orMakeGlobal(conflict, domain);
    changed.stream().forEach(j -> fixed[j] = domain.fixedValue(j));
  }

  private List<LinearRow> rewritten(List<LinearRow> old, boolean tightens) {
    List<LinearRow> kept = new ArrayList<>(old.size());
    for (LinearRow row : old) {
      checkpoint.run();
      boolean isChanged = false;
      boolean hasFixed = false;
      for (int j : row.terms.columns) {
        isChanged |= changed.get(j);
        hasFixed |= fixed[j] != null;
      }
      Optional<LinearRow> result =
          hasFixed
              ? restate(row.terms.exact(), row.factOrNull(true), row.factOrNull(false))
              : Optional.of(row);
      (isChanged && tightens ? result.flatMap(this::tightened) : result).ifPresent(kept::add);
    }
    return kept;
  }

  /** Returns a row in its free columns, unless what is left of it is a bound or says nothing. */
  private Optional<LinearRow> restate(
      SparseVector terms, @Nullable Fact lower, @Nullable Fact upper) {
    Reduction reduction = Reduction.of(terms, j -> fixed[j], domain.integer, true);
    Fact atLeast = null;
    Fact atMost = null;
    for (Fact given : Stream.of(lower, upper).filter(Objects::nonNull).toList()) {
      Fact fact = reduction.restate(given, domain);
      if (fact.claim().isContradiction()) {
        throw new Closed(fact);
      }
      if (reduction.terms().size() == 1) {
        domain.tighten(fact);
      }
      atLeast = fact.claim().isLower() ? fact : atLeast;
      atMost = fact.claim().isLower() ? atMost : fact;
    }
    if (atLeast != null
        && atMost != null
        && atLeast.claim().side().compareTo(atMost.claim().side()) > 0) {
      throw new Closed(domain.contradiction(atLeast, atMost));
    }
    return reduction.terms().size() > 1 && (atLeast != null || atMost != null)
        ? Optional.of(new LinearRow(reduction.terms(), atLeast, atMost))
        : Optional.empty();
  }

  /** Drops the sides that the bounds imply, and cuts down the coefficients if one is left. */
  private Optional<LinearRow> tightened(LinearRow row) {
    Ratio belowLower = row.has(true) ? shortfall(row.fact(true)) : Ratio.ZERO;
    Ratio aboveUpper = row.has(false) ? shortfall(row.fact(false)) : Ratio.ZERO;
    boolean needsLower = belowLower == null || belowLower.signum() > 0;
    boolean needsUpper = aboveUpper == null || aboveUpper.signum() > 0;
    if (needsLower == needsUpper) {
      return needsLower ? Optional.of(row) : Optional.empty();
    }
    Fact side = row.fact(needsLower);
    Ratio shortfall = needsLower ? belowLower : aboveUpper;
    Fact tighter = shortfall == null ? null : CoefficientTightening.of(side, shortfall, domain);
    if (tighter != null) {
      return restate(tighter.claim().terms(), tighter, null);
    }
    return Optional.of(
        new LinearRow(row.terms, needsLower ? side : null, needsLower ? null : side));
  }

  /** Returns by how much a side fails with each column at its worst end, or null without end. */
  private @Nullable Ratio shortfall(Fact side) {
    Inequality claim = side.claim();
    SparseVector terms = claim.terms();
    Ratio worst = Ratio.ZERO;
    for (int k = 0; k < terms.nonzeros(); k++) {
      ColumnBound end =
          domain.end(terms.index(k), claim.isLower() == terms.numerator(k).signum() > 0);
      if (end == null) {
        return null;
      }
      worst = worst.plus(Ratio.of(end.exactValue()).times(Ratio.of(terms.numerator(k))));
    }
    Ratio excess = worst.minus(Ratio.of(claim.side()));
    return claim.isLower() ? excess.negate() : excess;
  }
}
