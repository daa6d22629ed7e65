package dev.farkas.testkit;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.testkit.Planting.Goal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Generators of programs with known answers. Each value is a proven {@link Outcome}, and {@link
 * Outcome#program()} is the program to solve. A failing case shrinks to fewer rows and columns and
 * simpler numbers.
 *
 * <p>Every kind mixes minimising and maximising, fractions, equalities, implicit equalities,
 * ranged, free, zero and repeated rows, fixed and free variables, lines in the feasible set, and
 * rows over a denominator that is not their least.
 */
public final class Programs {
  private final int maxRows;
  private final int maxColumns;
  private final Form form;
  private final boolean hugeNumbers;

  private Programs(int maxRows, int maxColumns, Form form, boolean hugeNumbers) {
    this.maxRows = maxRows;
    this.maxColumns = maxColumns;
    this.form = form;
    this.hugeNumbers = hugeNumbers;
  }

  /** Returns the generators of linear programs of at most this size, which is 1×1 or more. */
  public static Programs upTo(int rows, int columns) {
    if (rows < 1 || columns < 1) {
      throw new IllegalArgumentException("the size " + rows + "x" + columns + " is below 1x1");
    }
    return new Programs(rows, columns, Form.LINEAR, true);
  }

  /**
   * Returns the generators of programs of another form. Quadratic objectives are often only
   * semidefinite. A system has no cost, so what would be unbounded is then optimal.
   */
  public Programs ofForm(Form wanted) {
    return new Programs(maxRows, maxColumns, wanted, hugeNumbers);
  }

  /** Returns generators whose {@link #any()} leaves out the {@link #huge()} programs. */
  public Programs withoutHugeNumbers() {
    return new Programs(maxRows, maxColumns, form, false);
  }

  /** Generates programs with a planted optimum. */
  public Arbitrary<Outcome> optimal() {
    return planted(Goal.OPTIMAL, false);
  }

  /** Generates programs whose rows, bar the free ones, all pass through the planted optimum. */
  public Arbitrary<Outcome> degenerate() {
    return planted(Goal.DEGENERATE, false, (maxRows + 1) / 2, maxRows, 1, maxColumns);
  }

  /** Generates programs with planted Farkas multipliers. */
  public Arbitrary<Outcome> infeasible() {
    return planted(Goal.INFEASIBLE, false);
  }

  /** Generates programs with a planted ray. */
  public Arbitrary<Outcome> unbounded() {
    return planted(Goal.UNBOUNDED, false);
  }

  /** Generates programs of at most 6×4 with nothing planted; some have ends that cross. */
  public Arbitrary<Outcome> mixed() {
    return atMost(6, 4).planted(Goal.MIXED, false);
  }

  /** Generates programs of at most 4×3, of each status, with numbers beyond the double range. */
  public Arbitrary<Outcome> huge() {
    Programs small = atMost(4, 3);
    return Arbitraries.oneOf(
        List.of(Goal.OPTIMAL, Goal.DEGENERATE, Goal.INFEASIBLE, Goal.UNBOUNDED).stream()
            .map(goal -> small.planted(goal, true))
            .toList());
  }

  /** Generates programs with no rows, no columns, or neither. */
  public Arbitrary<Outcome> empty() {
    return Arbitraries.oneOf(
        List.of(
            planted(Goal.MIXED, false, 0, 0, 0, 0),
            planted(Goal.MIXED, false, 0, 0, 1, Math.min(maxColumns, 3)),
            planted(Goal.MIXED, false, 1, Math.min(maxRows, 3), 0, 0)));
  }

  /** Generates all kinds. */
  public Arbitrary<Outcome> any() {
    List<Arbitrary<Outcome>> kinds =
        List.of(optimal(), degenerate(), infeasible(), unbounded(), mixed(), empty(), huge());
    return Arbitraries.oneOf(kinds.subList(0, hugeNumbers ? kinds.size() : kinds.size() - 1))
        .withoutEdgeCases();
  }

  Programs atMost(int rows, int columns) {
    return new Programs(Math.min(rows, maxRows), Math.min(columns, maxColumns), form, hugeNumbers);
  }

  private Arbitrary<Outcome> planted(Goal goal, boolean huge) {
    int rows = goal == Goal.INFEASIBLE ? maxRows - 1 : maxRows;
    return planted(goal, huge, Math.min(1, rows), rows, 1, maxColumns);
  }

  private Arbitrary<Outcome> planted(
      Goal goal, boolean huge, int fewestRows, int rows, int fewestColumns, int columns) {
    Arbitrary<List<Integer>> choices = ChoiceSequence.cells(Planting.sequenceLength(columns));
    return Combinators.combine(
            ChoiceSequence.several(choices, fewestRows, rows),
            ChoiceSequence.several(choices, fewestColumns, columns),
            choices)
        .as(
            (rowCells, columnCells, cells) ->
                new Planting(goal, huge, new ChoiceSequence(cells), ChoiceSequence.all(columnCells))
                    .plant(ChoiceSequence.all(rowCells), form == Form.QUADRATIC))
        .map(known -> form == Form.SYSTEM ? withoutCost(known) : known)
        .withoutEdgeCases();
  }

  private static Outcome withoutCost(Outcome known) {
    ProgramBuilder builder = known.program().toBuilder();
    LinearProgram system =
        builder.optimize(known.program().sense()).plus(known.program().constant()).build();
    if (known instanceof Outcome.Infeasible infeasible) {
      return new Outcome.Infeasible(system, infeasible.farkas());
    }
    return new Outcome.Optimal(
        system, known.feasiblePoint().orElseThrow(), RationalVector.zeros(system.rows().size()));
  }
}
