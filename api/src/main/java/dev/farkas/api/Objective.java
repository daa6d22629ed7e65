package dev.farkas.api;

import dev.farkas.api.internal.convexity.Convexity;
import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.convexity.ConvexityVerdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** An objective under construction: linear terms, products of two variables and a constant. */
public final class Objective implements Sum<Objective> {
  private final ProgramBuilder owner;
  final Sense sense;
  final SparseVector.Builder terms = SparseVector.builder();
  private final Map<Integer, SparseVector.Builder> hessian = new HashMap<>();
  BigFraction constant = BigFraction.ZERO;

  /** That on the last matrix, which spares the next proof if the matrix is unchanged. */
  ConvexityVerdict verdict = ConvexityVerdict.NONE;

  Objective(ProgramBuilder owner, Sense sense) {
    this.owner = owner;
    this.sense = sense;
  }

  @Override
  public Objective plus(SparseVector row) {
    terms.add(owner.declared(row));
    return this;
  }

  @Override
  public Objective plus(BigFraction coefficient, Variable variable) {
    terms.add(owner.own(variable).slot, coefficient);
    return this;
  }

  /** Replaces the coefficient of a variable's linear term. */
  @Override
  public Objective set(BigFraction coefficient, Variable variable) {
    terms.set(owner.own(variable).slot, coefficient);
    return this;
  }

  /** Adds coefficient · first · second; a square names one variable twice. */
  public Objective plus(BigFraction coefficient, Variable first, Variable second) {
    int i = owner.own(first).slot;
    int j = owner.own(second).slot;
    hessianRow(i).add(j, coefficient);
    hessianRow(j).add(i, coefficient);
    return this;
  }

  /** Adds coefficient · first · second. */
  public Objective plus(long coefficient, Variable first, Variable second) {
    return plus(BigFraction.of(coefficient), first, second);
  }

  /** Adds coefficient · first · second. */
  public Objective plus(BigDecimal coefficient, Variable first, Variable second) {
    return plus(Fractions.of(coefficient), first, second);
  }

  /** Adds coefficient · first · second. */
  public Objective plus(String coefficient, Variable first, Variable second) {
    return plus(Fractions.parse(coefficient), first, second);
  }

  /** Adds a constant. */
  public Objective plus(BigFraction value) {
    constant = Fractions.normal(constant.add(value));
    return this;
  }

  /** Adds a constant. */
  public Objective plus(long value) {
    return plus(BigFraction.of(value));
  }

  /** Adds a constant. */
  public Objective plus(BigDecimal value) {
    return plus(Fractions.of(value));
  }

  /** Adds a constant. */
  public Objective plus(String value) {
    return plus(Fractions.parse(value));
  }

  /**
   * Adds a multiple of the identity to Q if the objective curves the wrong way, as a singular
   * matrix often does once it is rounded. That changes the program, and so its answer. The multiple
   * is the least power of ten that is enough and is at least 10⁻¹¹ times Q's largest entry.
   *
   * @return the multiple: 0 if none was needed, and negative when maximising
   * @throws StoppedException if the thread is interrupted during a long proof
   */
  public BigFraction convexify() {
    int columns = owner.variableCount();
    Convexity convexity =
        new Convexity(hessian(columns), sense, StoppedException::throwIfInterrupted);
    verdict = convexity.verdictAfter(verdict);
    BigFraction shift = verdict.culprit().isEmpty() ? BigFraction.ZERO : convexity.shift();
    for (int j = 0; j < columns && shift.signum() != 0; j++) {
      hessianRow(j).add(j, shift);
    }
    return shift;
  }

  /** Builds the whole program, as {@link ProgramBuilder#build()} does. */
  public LinearProgram build() {
    return owner.build();
  }

  void renumber(int[] newIndex) {
    terms.renumber(newIndex);
    Map<Integer, SparseVector.Builder> rows = new HashMap<>(hessian);
    hessian.clear();
    rows.forEach(
        (column, row) -> {
          if (newIndex[column] >= 0) {
            row.renumber(newIndex);
            hessian.put(newIndex[column], row);
          }
        });
  }

  SparseVector.Builder hessianRow(int column) {
    return hessian.computeIfAbsent(column, unused -> SparseVector.builder());
  }

  List<SparseVector> hessian(int columns) {
    if (hessian.isEmpty() || hessian.values().stream().allMatch(r -> r.build().nonzeros() == 0)) {
      return List.of();
    }
    List<SparseVector> rows = new ArrayList<>(columns);
    for (int j = 0; j < columns; j++) {
      SparseVector.Builder row = hessian.get(j);
      rows.add(row == null ? SparseVector.EMPTY : row.build());
    }
    return List.copyOf(rows);
  }
}
