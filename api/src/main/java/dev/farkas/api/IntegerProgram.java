package dev.farkas.api;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable program with a linear objective, some of whose columns must be integers. It is no
 * {@link LinearProgram}, so that nothing which takes one can drop the integrality unseen.
 */
public final class IntegerProgram {
  private final LinearProgram relaxation;
  private final BitSet integers = new BitSet();

  private IntegerProgram(LinearProgram relaxation, Collection<String> names) {
    this.relaxation = relaxation;
    for (String name : names) {
      integers.set(relaxation.requireColumn(name).index());
    }
    if (relaxation.form() == Form.QUADRATIC) {
      throw new IllegalArgumentException(
          "an integer program needs a linear objective, since its proofs are sums of linear"
              + " inequalities");
    }
  }

  /** Returns a builder with no variables, no constraints and the objective 0. */
  public static IntegerProgramBuilder builder() {
    return new IntegerProgramBuilder(LinearProgram.builder(), List.of());
  }

  /**
   * Returns a program in which the columns of these names, which may be none, are integers.
   *
   * @throws IllegalArgumentException if a name is unknown, or the objective is quadratic
   */
  public static IntegerProgram of(LinearProgram relaxation, Collection<String> integers) {
    return new IntegerProgram(relaxation, integers);
  }

  /** Returns a builder that holds this program, as {@link LinearProgram#toBuilder()} does. */
  public IntegerProgramBuilder toBuilder() {
    return new IntegerProgramBuilder(relaxation.toBuilder(), integerNames());
  }

  /** Returns the columns, rows and objective, without the integrality. */
  public LinearProgram relaxation() {
    return relaxation;
  }

  /** Tells whether the column of this index must be an integer. */
  public boolean isInteger(int column) {
    return integers.get(column);
  }

  /** Returns the names of the integer columns, in the order of their indices. */
  public List<String> integerNames() {
    return integers.stream().mapToObj(j -> relaxation.columns().get(j).name()).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerProgram that
        && integers.equals(that.integers)
        && relaxation.equals(that.relaxation);
  }

  @Override
  public int hashCode() {
    return 31 * relaxation.hashCode() + integers.hashCode();
  }

  /** Spells out a small program in full, so that a failing test shows it. */
  @Override
  public String toString() {
    int count = integers.cardinality();
    return relaxation + "\n" + (count > 50 ? count + " integers" : "integers " + integerNames());
  }
}
