package dev.farkas.api.trusted.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.Variable;
import dev.farkas.api.trusted.Draws;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The short cut and the cache give the signs that plain arithmetic does, and save what they say.
 */
class SignsTest {
  private static final BigInteger LONG = BigInteger.valueOf(3).pow(500);

  private final AtomicInteger fullProducts = new AtomicInteger();

  private static void assertTrueSigns(
      Signs signs, LinearProgram program, RationalVector point, RationalVector duals) {
    Textbook textbook = new Textbook(program);
    List<BigFraction> values = textbook.values(point);
    IntFunction<SlackSigns> rows = signs.ofRows(program, point, () -> {});
    for (Row row : program.rows()) {
      assertEquals(
          Textbook.standing(values.get(row.index()), row.sides()), rows.apply(row.index()));
    }
    assertArrayEquals(
        textbook.multipliers(duals, textbook.gradient(point)).stream()
            .skip(duals.size())
            .mapToInt(BigFraction::signum)
            .toArray(),
        signs.ofReducedCosts(program, point, duals, () -> {}));
  }

  /** Returns the values over a long denominator, each perhaps off by one bit at any place. */
  private static RationalVector nearly(List<BigFraction> values, Draws draws) {
    RationalVector exact = Draws.stretched(RationalVector.of(values), LONG);
    BigInteger[] numerators = exact.numerators();
    Arrays.setAll(
        numerators,
        k ->
            exact
                .numerator(k)
                .add(
                    BigInteger.valueOf(draws.oneIn(2) ? 0 : draws.between(-1, 1))
                        .shiftLeft(draws.between(draws.oneIn(2) ? 0 : 670, 790))));
    return RationalVector.of(numerators, exact.denominator());
  }

  @Property(seed = "1", tries = 400)
  void leadingBitsGiveTheTrueSigns(@ForAll long seed) {
    Draws draws = new Draws(seed);
    NearMiss drawn = new NearMiss(draws, draws.oneIn(6));
    assertTrueSigns(
        new LeadingBitSigns(),
        drawn.builder.build(),
        nearly(drawn.point, draws),
        nearly(drawn.duals, draws));
  }

  /** Returns a program of three columns in which one kind of number is -2^bits, and none longer. */
  private static LinearProgram withLongest(int kind, int bits) {
    BigFraction longest = BigFraction.of(BigInteger.ONE.shiftLeft(bits).negate());
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> x = List.of(lp.variable("x"), lp.variable("y"), lp.variable("z"));
    lp.constraint("a")
        .plus(kind == 0 ? longest : BigFraction.ONE, x.get(0))
        .plus(x.get(1))
        .between(kind == 1 ? longest : BigFraction.ONE, kind == 2 ? longest : BigFraction.ONE);
    lp.constraint("b").plus(x.get(2));
    return lp.minimize().plus(kind == 3 ? longest : BigFraction.ONE, x.get(2)).build();
  }

  private static RationalVector over(int bits) {
    return Draws.stretched(RationalVector.of(-1, 0, 1), BigInteger.ONE.shiftLeft(bits - 1));
  }

  @Property(seed = "2", tries = 40)
  void theErrorCountsEveryNumberOfARowAndAHundredBitsAreKeptBeyondIt(
      @ForAll @IntRange(max = 3) int kind, @ForAll @IntRange(min = 1, max = 300) int bits) {
    LinearProgram program = withLongest(kind, bits);
    // Three terms and a side, so 4 · 2^bits, which has bits + 3 places.
    LeadingBits cut = LeadingBits.of(over(bits + 503), program).orElseThrow();
    assertEquals(bits + 3, cut.errorBits());
    assertEquals(over(bits + 103).denominator(), cut.vector().denominator());
    assertEquals(over(bits + 103), cut.vector());
    assertEquals(Optional.empty(), LeadingBits.of(over(bits + 502), program));
  }

  @Property(seed = "3", tries = 100)
  void aSignIsSureOnlyBeyondTheError(@ForAll @IntRange(min = 1, max = 70) int scale) {
    LeadingBits cut = new LeadingBits(over(120), 9);
    BigInteger below = cut.vector().denominator().multiply(BigInteger.valueOf(scale));
    BigInteger edge = BigInteger.ONE.shiftLeft(9 + BigInteger.valueOf(scale).bitLength());
    assertEquals(1, cut.sign(new Quotient(edge, below)));
    assertEquals(0, cut.sign(new Quotient(edge.subtract(BigInteger.ONE), below)));
    assertEquals(-1, cut.sign(new Quotient(edge.add(BigInteger.ONE).negate(), below)));
    assertEquals(0, cut.sign(new Quotient(edge.negate(), below)));
  }

  @Example
  void onlyTheRowsThatAreNearlyTightAreMultipliedInFull() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    lp.constraint("free").plus(x);
    lp.constraint("slack").plus(x).between(0, 2);
    lp.constraint("above").plus(x).atLeast(0);
    lp.constraint("below").plus(x).atMost(2);
    lp.constraint("tight").plus(x).atMost(1);
    RationalVector one = Draws.stretched(RationalVector.of(1), LONG);
    IntFunction<SlackSigns> rows =
        new LeadingBitSigns().ofRows(lp.build(), one, fullProducts::incrementAndGet);
    IntStream.range(0, 5).forEach(rows::apply);
    assertEquals(1, fullProducts.get());
  }

  /** The error of a cut counts the costs, and not the gradient, which may be of any size. */
  @Example
  void theDualsOfAQuadraticObjectiveAreNotCut() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    lp.constraint("a").plus(x).atLeast(1);
    RationalVector one = Draws.stretched(RationalVector.of(1), LONG);
    for (int passes : new int[] {2, 1}) {
      new LeadingBitSigns().ofReducedCosts(lp.build(), one, one, fullProducts::incrementAndGet);
      assertEquals(passes, fullProducts.getAndSet(0));
      lp.objective().plus(1, x, x);
    }
  }

  @Property(seed = "4", tries = 300)
  void noEditLeavesAStaleSign(@ForAll long seed) {
    Draws draws = new Draws(seed);
    NearMiss drawn = new NearMiss(draws, false);
    Signs cached = new CachedSigns(new Signs());
    RationalVector point = draws.dense(drawn.point);
    RationalVector duals = draws.dense(drawn.duals);
    LinearProgram plain = drawn.builder.build();
    for (int turn = 0; turn < 6; turn++) {
      assertTrueSigns(cached, drawn.builder.build(), point, duals);
      Variable x = drawn.variables.get(draws.random.nextInt(drawn.variables.size()));
      List<Constraint> rows = drawn.constraints;
      switch (draws.between(rows.isEmpty() ? 3 : 0, 8)) {
        case 0 -> rows.get(draws.random.nextInt(rows.size())).set(draws.small(), x);
        case 1 -> rows.get(draws.random.nextInt(rows.size())).atLeast(draws.small());
        case 2 -> {
          drawn.builder.remove(rows.remove(0));
          duals = RationalVector.of(Draws.values(duals).subList(1, duals.size()));
        }
        case 3 -> drawn.builder.objective().set(draws.small(), x);
        case 4 -> point = changed(point, draws);
        case 5 -> duals = changed(duals, draws);
        case 6 -> {
          rows.add(drawn.builder.constraint("s" + turn).plus(x).atMost(draws.small()));
          duals = longer(duals);
        }
        case 7 -> {
          drawn.variables.add(drawn.builder.variable("y" + turn));
          point = longer(point);
        }
        default -> {
          ProgramBuilder curved = drawn.builder.build().toBuilder();
          curved.objective().plus(5L * plain.sense().sign(), x, x);
          assertTrueSigns(cached, curved.build(), point, duals);
        }
      }
    }
  }

  /** Changes the numerators or the denominator, and not both. */
  private static RationalVector changed(RationalVector old, Draws draws) {
    return draws.oneIn(2)
        ? RationalVector.of(old.numerators(), old.denominator().add(BigInteger.ONE))
        : RationalVector.of(
            Stream.generate(() -> draws.integer(2)).limit(old.size()).toArray(BigInteger[]::new),
            old.denominator());
  }

  private static RationalVector longer(RationalVector old) {
    BigInteger[] numerators = Arrays.copyOf(old.numerators(), old.size() + 1);
    numerators[old.size()] = BigInteger.ONE;
    return RationalVector.of(numerators, old.denominator());
  }

  @Example
  void aSeriesMultipliesOnlyWhatAnEditHasTouched() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    lp.constraint("a").plus(x).atLeast(1);
    Constraint slack = lp.constraint("b").plus(x).atMost(5);
    lp.minimize(x);
    OutcomeCheck series = OutcomeCheck.series();
    for (int due : new int[] {3, 1}) {
      LinearProgram program = lp.build();
      Outcome best = new Outcome.Optimal(program, RationalVector.of(1), RationalVector.of(1, 0));
      assertEquals(
          Optional.empty(), series.objection(program, best, fullProducts::incrementAndGet));
      assertEquals(due, fullProducts.getAndSet(0));
      slack.atMost(4);
    }
  }
}
