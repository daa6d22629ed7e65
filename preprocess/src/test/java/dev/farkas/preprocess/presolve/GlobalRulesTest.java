package dev.farkas.preprocess.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.farkas.api.Column;
import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Variable;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class GlobalRulesTest {
  private final ProgramBuilder lp = LinearProgram.builder();
  private final Variable x = lp.variable("x").atLeast(0);
  private final Variable y = lp.variable("y").atLeast(0);

  private Presolved byRows() {
    return Presolved.by(
        lp.build(), work -> ParallelLines.reduce(work, work.rows, ParallelRow::apply, () -> {}));
  }

  private Presolved byColumns() {
    return Presolved.by(
        lp.build(),
        work -> ParallelLines.reduce(work, work.columns, ParallelColumn::apply, () -> {}));
  }

  private static List<String> columnsOf(Presolved result) {
    return result.left().columns().stream().map(Column::name).toList();
  }

  @Test
  void aParallelRowGivesItsSideAndGetsItsDualBack() {
    lp.constraint("wide").plus(1, x).plus(2, y).between(1, 10);
    lp.constraint("tight").plus(-3, x).plus(-6, y).atLeast(-12);
    lp.maximize(x);
    Presolved result = byRows();
    assertEquals("[1, 4]", result.left().rows().get(0).sides().toString());
    assertEquals(BigFraction.of(-1, 3), result.optimal().dual("tight"));
  }

  @Test
  void rowsThatAreParallelOnlyInDoublesOrContradictStay() {
    lp.constraint("first").plus(1, x).plus(2, y).atMost(4);
    lp.constraint("against").plus(2, x).plus(4, y).atLeast(9);
    lp.constraint("nearly").plus(1, x).plus("2.00000000000000000001", y).atLeast(0);
    Presolved result = byRows();
    assertEquals(3, result.left().rows().size());
    assertInstanceOf(Outcome.Infeasible.class, result.outcome());
  }

  @Test
  void parallelColumnsOfOnePriceActAsOne() {
    lp.constraint("need").plus(1, x.atMost(3)).plus(2, y.atMost(5)).atLeast(12);
    lp.minimize().plus(3, x).plus(6, y);
    Presolved result = byColumns();
    assertEquals("[0, 13]", result.left().columns().get(0).bounds().toString());
    assertEquals(BigFraction.of(36), result.optimal().objective());
  }

  @Test
  void theDearerOfParallelColumnsGoesOnlyIfTheOtherCanDoItsWork() {
    Constraint need = lp.constraint("need").plus(1, x.atMost(9)).plus(1, y.atMost(9)).atLeast(5);
    lp.minimize().plus(2, x).plus(1, y);
    assertEquals(List.of("x", "y"), columnsOf(byColumns()));
    need.atMost(9);
    assertEquals(List.of("y"), columnsOf(byColumns()));
  }
}
