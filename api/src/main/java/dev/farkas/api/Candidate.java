package dev.farkas.api;

import dev.farkas.api.internal.logic.LazyModel;
import dev.farkas.api.internal.logic.LazyRowsFailure;
import dev.farkas.api.internal.number.Fractions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** A point as {@link LazyRows} sees it, which takes the rows that it breaks. Valid for one call. */
public final class Candidate {
  private final LinearProgram program;
  private final IntFunction<BigFraction> exact;
  private final IntToDoubleFunction near;
  private final ProgramBuilder rows;
  private final List<String> names = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private boolean isOver;

  private Candidate(
      LinearProgram program,
      ProgramBuilder rows,
      IntFunction<BigFraction> exact,
      IntToDoubleFunction near) {
    this.program = program;
    this.rows = rows;
    this.exact = exact;
    this.near = near;
  }

  /** Returns a variable's value. */
  public BigFraction value(Variable variable) {
    return value(variable.name());
  }

  /** The same by name. An unknown one throws {@link IllegalArgumentException}. */
  public BigFraction value(String name) {
    return exact.apply(program.requireColumn(name).index());
  }

  /** Returns the double nearest to a variable's value, which is much quicker. */
  public double approximate(Variable variable) {
    return near.applyAsDouble(program.requireColumn(variable.name()).index());
  }

  /** Reveals a row, whose terms and sides are yet to be given. Its name gets a number. */
  public Constraint constraint(String name) {
    if (isOver) {
      throw new IllegalStateException("a candidate takes rows only while it is being checked");
    }
    names.add(Objects.requireNonNull(name, "name"));
    constraints.add(rows.constraint(name + " " + constraints.size()));
    return constraints.get(constraints.size() - 1);
  }

  /** Ends the call, and returns its rows under the names that they were given. */
  private List<Row> takeRows() {
    isOver = true;
    List<Row> taken = new ArrayList<>();
    for (Constraint row : constraints) {
      taken.add(new Row(taken.size(), names.get(taken.size()), row.terms.build(), row.ends));
      rows.remove(row);
    }
    return taken;
  }

  /** Shows the points of one solve to the user's callback, and returns the rows that it reveals. */
  static final class Source {
    private final LazyModel lazy;
    private final ProgramBuilder rows;

    Source(LazyModel lazy) {
      this.lazy = lazy;
      rows = lazy.visible().variables();
    }

    List<Row> check(RationalVector point) {
      IntToDoubleFunction near =
          j ->
              point.signum(j) == 0
                  ? 0
                  : Fractions.nearestDouble(point.numerator(j), point.denominator());
      return show(new Candidate(lazy.visible(), rows, point::get, near), lazy.callback()::check);
    }

    List<Row> separate(double[] point) {
      return show(
          new Candidate(lazy.visible(), rows, j -> BigFraction.from(point[j]), j -> point[j]),
          lazy.callback()::separate);
    }

    private static List<Row> show(Candidate candidate, Consumer<Candidate> callback) {
      try {
        callback.accept(candidate);
      } catch (StoppedException | OutOfMemoryError stop) {
        candidate.takeRows();
        throw stop;
      } catch (Throwable thrown) {
        candidate.takeRows();
        throw new LazyRowsFailure(thrown);
      }
      return candidate.takeRows();
    }
  }
}
