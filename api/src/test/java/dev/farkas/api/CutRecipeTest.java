package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class CutRecipeTest {
  private static final BigFraction HALF = BigFraction.of(1, 2);

  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final Variable x = ip.integer("x").atLeast(0);
  private final Variable y = ip.integer("y").atLeast(0);
  private final Variable z = ip.variable("z").atLeast(0);

  private static SparseVector terms(long... byColumn) {
    SparseVector.Builder terms = SparseVector.builder();
    for (int j = 0; j < byColumn.length; j++) {
      terms.add(j, BigFraction.of(byColumn[j]));
    }
    return terms.build();
  }

  private Row row(String name) {
    return ip.build().relaxation().row(name).orElseThrow();
  }

  /** Proves a cut, and that it rests on no branch: then it would give a bound of the objective. */
  private void assertProves(Inequality cut, CutRecipe recipe) {
    IntegerProgram program =
        ip.optimize(cut.isLower() ? Sense.MINIMIZE : Sense.MAXIMIZE).plus(cut.terms()).build();
    IntegerProof proof = new IntegerProof(program);
    Fact fact = recipe.prove(cut, program, proof);
    int sign = cut.isLower() ? 1 : -1;
    proof.conclude(
        proof.combine(
            Inequality.atLeast(proof.cost(), cut.side().multiply(sign)),
            new Combination().plus(sign, fact)));
    var stop = (IntegerOutcome.Stopped) proof.outcome(IntegerOutcome.Reason.STALLED, "");
    assertEquals(Optional.of(cut.side()), stop.bound());
  }

  private String refusal(Inequality cut, CutRecipe recipe) {
    IntegerProgram program = ip.build();
    return assertThrows(
            IllegalArgumentException.class,
            () -> recipe.prove(cut, program, new IntegerProof(program)))
        .getMessage();
  }

  @Test
  void aSumIsRoundedAfterTheBoundsHaveMadeUpItsTerms() {
    ip.constraint("r").plus(2, x).plus(3, y).plus(z).atMost(5);
    CutRecipe half = CutRecipe.sum().plus(HALF, row("r"));
    assertProves(Inequality.atMost(terms(1, 1), BigFraction.of(2)), half);
    assertProves(
        Inequality.atLeast(terms(-1, -1), BigFraction.of(-2)),
        CutRecipe.sum().plus(HALF.negate(), row("r")));
    assertEquals(
        "the sum of the premises is weaker than the claim",
        refusal(Inequality.atMost(terms(1, 1), BigFraction.ONE), half));
    assertEquals(
        "the step needs an upper bound of column 'y'",
        refusal(Inequality.atMost(terms(1, 2), BigFraction.of(9)), half));
  }

  @Test
  void aContinuousColumnIsNeverRounded() {
    ip.constraint("r").plus(2, z).atMost(5);
    refusal(
        Inequality.atMost(terms(0, 0, 1), BigFraction.of(2)), CutRecipe.sum().plus(HALF, row("r")));
    refusal(
        Inequality.atLeast(terms(0, 0, 1), BigFraction.ZERO),
        CutRecipe.split(terms(0, 0, 1), 0, CutRecipe.sum(), CutRecipe.sum()));
  }

  @Test
  void aSplitOnASumGivesAMixedIntegerRounding() {
    ip.constraint("r").plus(2, x).plus(2, y).plus(z).atLeast(1);
    CutRecipe below =
        CutRecipe.sum().plus(BigFraction.ONE, row("r")).plusBranch(BigFraction.of(-1));
    CutRecipe above = CutRecipe.sum().plusBranch(BigFraction.ONE);
    Inequality cut = Inequality.atLeast(terms(1, 1, 1), BigFraction.ONE);
    assertProves(cut, CutRecipe.split(terms(1, 1), 0, below, above));
    refusal(cut, CutRecipe.split(terms(1, 1), 0, above, below));
    refusal(cut, CutRecipe.split(terms(1, 1), 1, below, above));
    assertEquals("the terms of a split have a weight outside any split", refusal(cut, above));
  }

  @Test
  void splitsNestAndASideMayBeEmpty() {
    ip.constraint("r").plus(2, x).plus(2, y).atMost(3);
    CutRecipe empty = CutRecipe.sum().plus(BigFraction.ONE, row("r"));
    CutRecipe half = CutRecipe.sum().plus(HALF, row("r"));
    CutRecipe second = CutRecipe.split(terms(0, 1), 0, half, empty);
    assertProves(
        Inequality.atMost(terms(1, 1), BigFraction.ONE),
        CutRecipe.split(terms(1), 0, half, second));
  }

  @Test
  void aRowMustBeTheProgramsAndHaveThatSide() {
    ip.constraint("r").plus(x).atMost(3);
    Inequality cut = Inequality.atMost(terms(1), BigFraction.ONE);
    Row forged = new Row(0, "r", terms(1), Interval.atMost(BigFraction.ONE));
    assertEquals(
        "the row 'r' is not the program's",
        refusal(cut, CutRecipe.sum().plus(BigFraction.ONE, forged)));
    assertEquals(
        "the row 'r' has no lower side",
        refusal(cut, CutRecipe.sum().plus(HALF.negate(), row("r"))));
    CutRecipe split = CutRecipe.split(terms(1), 0, CutRecipe.sum(), CutRecipe.sum());
    assertThrows(IllegalStateException.class, () -> split.plus(HALF, row("r")));
  }
}
