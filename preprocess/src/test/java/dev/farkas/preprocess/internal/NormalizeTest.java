package dev.farkas.preprocess.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.testkit.PreprocessorContract;
import dev.farkas.testkit.Programs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class NormalizeTest implements PreprocessorContract {
  @Override
  public Preprocessor preprocessor() {
    return new Reformulation.Normalize();
  }

  @Override
  public Programs programs() {
    return Programs.upTo(4, 3);
  }

  @Override
  public int tries() {
    return 25;
  }

  @Property
  void givesUnitRowsAtOneAngleToAUnitCost(@ForAll("anyProgram") Outcome known) {
    LinearProgram derived = Derived.by(new Reformulation.Normalize(), known.program()).get(0);
    assertEquals(Sense.MINIMIZE, derived.sense());
    assertEquals(BigFraction.ONE, dot(derived, derived.cost(), derived.cost()));
    for (Row row : derived.rows()) {
      assertEquals(BigFraction.ONE, dot(derived, row.coefficients(), row.coefficients()));
      assertEquals(BigFraction.of(3, 5), dot(derived, row.coefficients(), derived.cost()));
    }
  }

  private static BigFraction dot(LinearProgram program, SparseVector left, SparseVector right) {
    return program.columns().stream()
        .map(column -> left.coefficient(column).multiply(right.coefficient(column)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }
}
