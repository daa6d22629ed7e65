package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuilderEditingTest {
  private final ProgramBuilder lp = LinearProgram.builder();
  private final Variable x = lp.variable("x");
  private final Variable y = lp.variable("y");
  private final Variable z = lp.variable("z");
  private final Constraint first = lp.constraint("first").plus(1, x).plus(2, y).plus(3, z);
  private final Constraint second = lp.constraint("second").plus("1/7", y).plus(5, z);

  private String terms(int row) {
    return lp.build().rows().get(row).coefficients().toString();
  }

  @Test
  void aRemovedVariableLeavesEverySumAndOtherHandlesMoveUp() {
    lp.minimize(x, y, z).plus(1, y, y).plus(1, y, z).plus(2, z, z);
    lp.remove(y);
    second.plus(4, x).plus(1, lp.variable("y"));
    LinearProgram program = lp.build();
    assertEquals(List.of(0, 1), List.of(x.index(), z.index()));
    assertEquals("{0: 1, 1: 3}", terms(0));
    assertEquals("{0: 4, 1: 5, 2: 1}", terms(1));
    assertEquals("{0: 1, 1: 1}", program.cost().toString());
    assertEquals("[{}, {1: 4}, {}]", program.hessian().toString());
  }

  @Test
  void aRemovedConstraintGivesUpItsIndexAndName() {
    lp.remove(first);
    assertEquals(1, lp.constraint("first").index());
    assertEquals(0, second.index());
    assertEquals("{}", terms(1));
  }

  @Test
  void aRemovedHandleIsRefusedByName() {
    lp.remove(x).remove(first);
    for (Runnable use :
        List.<Runnable>of(
            () -> x.atLeast(0),
            x::index,
            () -> second.plus(x),
            () -> lp.remove(x),
            () -> first.plus(y),
            () -> first.atMost(1),
            () -> lp.remove(first))) {
      assertTrue(
          assertThrows(IllegalStateException.class, use::run)
              .getMessage()
              .endsWith("' was removed"));
    }
  }

  @Test
  void settingReplacesEarlierTermsButNotLaterOnes() {
    LinearProgram before = lp.build();
    first.plus(10, x).set(7, x).plus(1, x).set(0, y);
    assertEquals("{0: 8, 2: 3}", terms(0));
    assertEquals("{0: 1, 1: 2, 2: 3}", before.rows().get(0).coefficients().toString());
    lp.objective().set(2, z).plus(before.rows().get(0).coefficients());
    assertEquals("{0: 1, 1: 2, 2: 5}", lp.build().cost().toString());
  }

  @Test
  void theDenominatorsOfReplacedValuesGo() {
    second.set("1/11", y);
    assertEquals(BigInteger.valueOf(11), lp.build().rows().get(1).coefficients().denominator());
  }

  @Test
  void aRowThatIsNotTouchedKeepsItsObject() {
    SparseVector kept = lp.build().rows().get(0).coefficients();
    first.atMost(4);
    lp.remove(lp.variable("spare"));
    assertSame(kept, lp.build().rows().get(0).coefficients());
  }

  @Test
  void handlesWorkInTheBuildersThatDeriveFromTheirOwn() {
    ProgramBuilder later = lp.build().toBuilder().build().toBuilder();
    later.remove(x).remove(first).constraint("new").plus(9, z);
    assertEquals("{1: 9}", later.build().rows().get(1).coefficients().toString());
    assertEquals("{0: 1, 1: 2, 2: 3}", terms(0));
    assertThrows(IllegalArgumentException.class, () -> later.minimize(x));
    assertThrows(IllegalArgumentException.class, () -> LinearProgram.builder().remove(first));
  }

  @Test
  void decimalsReplaceAndSubtractExactly() {
    first.set(new BigDecimal("0.1"), x).minus(new BigDecimal("0.3"), y);
    assertEquals("{0: 1/10, 1: 17/10, 2: 3}", terms(0));
  }
}
