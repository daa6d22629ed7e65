package dev.farkas.api.trusted.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.Draws;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each rule accepts just what its statement allows. Columns 0 and 1 are integers, and 2 is not. */
class StepRulesTest {
  private static final int COLUMNS = 3;

  private final IntegerProgram program = program();
  private final StepCheck check = new StepCheck(program);

  private static IntegerProgram program() {
    var ip = IntegerProgram.builder();
    var x = ip.integer("x").between("-3/2", "2");
    ip.integer("y").between(-1, 3);
    var z = ip.variable("z").atLeast("1/3");
    ip.constraint("r").plus(2, x).minus(z).atMost(7);
    return ip.build();
  }

  private static Inequality claim(SparseVector terms, int way, BigFraction side) {
    return way > 0 ? Inequality.atLeast(terms, side) : Inequality.atMost(terms, side);
  }

  private static boolean isWhole(BigFraction value) {
    return value.getDenominator().abs().equals(BigInteger.ONE);
  }

  private static boolean isWhole(List<BigFraction> terms) {
    return terms.get(2).signum() == 0 && terms.stream().allMatch(StepRulesTest::isWhole);
  }

  private static boolean isAbsurd(List<BigFraction> terms, int way, BigFraction side) {
    return terms.equals(Draws.zeros(COLUMNS)) && side.signum() == way;
  }

  private static List<BigFraction> terms(Draws draws) {
    return switch (draws.between(0, 4)) {
      case 0 -> Draws.zeros(COLUMNS);
      case 1 -> draws.smalls(COLUMNS);
      default -> List.of(draws.small(), BigFraction.of(draws.between(-1, 1)), BigFraction.ZERO);
    };
  }

  private static <T> Optional<T> accepted(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (IllegalArgumentException rejection) {
      return Optional.empty();
    }
  }

  private Sequent bound(int column, boolean isLower) {
    return check.end(1 + column, isLower).orElse(null);
  }

  @Example
  void theEndsAreThoseOfTheProgram() {
    List<String> ends = new ArrayList<>();
    for (int k = 0; k < 8; k++) {
      check.end(k / 2, k % 2 == 0).ifPresent(end -> ends.add(end.claim().toString()));
    }
    assertEquals(
        "{0: 2, 2: -1} <= 7; {0: 1} >= -3/2; {0: 1} <= 2; {1: 1} >= -1; {1: 1} <= 3; {2: 1} >= 1/3",
        String.join("; ", ends));
  }

  @Property(seed = "1", tries = 3000)
  void aSumGivesJustWhatFollowsAndRestsOnAllThatItUses(@ForAll long seed) {
    Draws draws = new Draws(seed);
    int wanted = draws.oneIn(2) ? 1 : -1;
    Premises premises = new Premises();
    Set<Sequent> assumed = new HashSet<>();
    Set<Integer> ways = new HashSet<>();
    List<BigFraction> weights = new ArrayList<>();
    List<BigFraction> sum = Draws.zeros(COLUMNS);
    BigFraction side = BigFraction.ZERO;
    for (int k = draws.between(0, 2); k > 0; k--) {
      BigFraction weight = draws.oneIn(2) ? draws.small() : BigFraction.of(draws.between(-1, 1));
      List<BigFraction> terms = terms(draws);
      int way = draws.oneIn(5) ? -wanted : wanted;
      Sequent premise =
          check.assume(claim(draws.sparse(terms), way * weight.signum(), draws.small()));
      if (isWhole(weight)
          ? premises.add(weight.doubleValue(), premise)
          : premises.add(Quotient.of(weight), premise)) {
        assumed.add(premise);
        ways.add(way);
        weights.add(weight);
        sum = Draws.plus(sum, weight, terms);
        side = side.add(weight.multiply(premise.claim.side()));
      }
    }
    int way = ways.stream().findAny().orElse(wanted);
    boolean boxed = draws.oneIn(2);
    boolean rounds = draws.oneIn(2);
    List<BigFraction> claimed = draws.oneIn(2) ? sum : terms(draws);

    Optional<BigFraction> reached = Optional.of(side);
    for (int j = 0; j < COLUMNS; j++) {
      BigFraction rest = claimed.get(j).subtract(sum.get(j));
      Sequent end = bound(j, rest.signum() == wanted);
      if (rest.signum() != 0) {
        reached = reached.filter(v -> end != null).map(v -> v.add(rest.multiply(end.claim.side())));
      }
    }
    RoundingMode inward = wanted > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
    Optional<BigFraction> strongest =
        reached.map(v -> rounds ? BigFraction.of(v.bigDecimalValue(0, inward).toBigInteger()) : v);
    BigFraction stated = strongest.orElse(side).add(BigFraction.of(draws.between(-1, 1), 5));
    boolean follows =
        way != wanted || (!boxed && !claimed.equals(sum))
            ? isAbsurd(sum, way, side)
            : (!rounds || isWhole(claimed))
                && strongest
                    .filter(
                        v -> isAbsurd(claimed, way, v) || v.subtract(stated).signum() != -wanted)
                    .isPresent();

    Inequality claim = claim(draws.sparse(claimed), wanted, stated);
    Optional<Derivation> step =
        accepted(() -> check.sum(claim, premises, boxed ? this::bound : null, rounds));
    assertEquals(ways.size() < 2 && follows, step.isPresent());
    if (step.isPresent()) {
      assertEquals(claim, step.get().sequent().claim());
      assertEquals(assumed, Set.of(step.get().sequent().assumptions));
      assertEquals(weights, Draws.values(step.get().weights()).subList(0, weights.size()));
    }
  }

  @Example
  void aBoundMustBeThatOfItsColumnInThisProofAndPassesItsAssumptionsOn() {
    Inequality claim = Inequality.atLeast(Draws.terms(1), BigFraction.ONE);
    Function<Sequent, Optional<Derivation>> by =
        bound -> accepted(() -> check.sum(claim, new Premises(), (j, isLower) -> bound, false));
    SparseVector unreduced =
        Draws.sparse(Draws.stretched(RationalVector.of(1), BigInteger.valueOf(3)));
    Sequent own = check.assume(Inequality.atLeast(unreduced, BigFraction.ONE));
    assertEquals(List.of(own), List.of(by.apply(own).orElseThrow().sequent().assumptions));
    assertEquals(Optional.empty(), by.apply(new StepCheck(program).assume(claim)));
    for (SparseVector terms : List.of(Draws.terms(2), Draws.terms(0, 1), Draws.terms(1, 1))) {
      assertEquals(
          Optional.empty(), by.apply(check.assume(Inequality.atLeast(terms, BigFraction.ONE))));
    }
  }

  @Property(seed = "2", tries = 3000)
  void aJoinTakesJustASplitOfTheIntegersAndTheClaimInBothBranches(@ForAll long seed) {
    Draws draws = new Draws(seed);
    List<BigFraction> split = terms(draws);
    List<BigFraction> otherSplit = draws.oneIn(8) ? terms(draws) : split;
    int way = draws.oneIn(2) ? 1 : -1;
    int otherWay = draws.oneIn(8) ? way : -way;
    BigFraction side = draws.small();
    BigFraction otherSide = side.subtract(draws.oneIn(6) ? draws.between(-2, 2) : way);
    boolean covers =
        split.equals(otherSplit)
            && isWhole(split)
            && isWhole(side)
            && otherWay == -way
            && side.subtract(way).equals(otherSide);
    Sequent oneBranch = check.assume(claim(draws.sparse(split), way, side));
    Sequent otherBranch = check.assume(claim(draws.sparse(otherSplit), otherWay, otherSide));

    List<BigFraction> claimed = terms(draws);
    int wanted = draws.oneIn(2) ? 1 : -1;
    BigFraction stated = draws.small();
    Set<Sequent> remaining = new HashSet<>();
    List<Sequent> facts = new ArrayList<>();
    boolean holds = true;
    for (Sequent branch : List.of(oneBranch, otherBranch)) {
      List<BigFraction> terms = draws.oneIn(5) ? terms(draws) : claimed;
      int its = draws.oneIn(8) ? -wanted : wanted;
      int stronger = draws.between(-1, 3);
      BigFraction end = stated.add(BigFraction.of(stronger * wanted, 4));
      holds &=
          isAbsurd(terms, its, end) || (terms.equals(claimed) && its == wanted && stronger >= 0);
      Sequent[] assumptions =
          Stream.of(oneBranch, otherBranch).filter(any -> draws.oneIn(2)).toArray(Sequent[]::new);
      Stream.of(assumptions).filter(each -> !each.equals(branch)).forEach(remaining::add);
      facts.add(new Sequent(check, claim(draws.sparse(terms), its, end), assumptions));
    }

    Inequality claim = claim(draws.sparse(claimed), wanted, stated);
    Optional<Sequent> step =
        accepted(() -> check.join(claim, facts.get(0), oneBranch, facts.get(1), otherBranch));
    assertEquals(covers && holds, step.isPresent());
    step.ifPresent(joined -> assertEquals(remaining, Set.of(joined.assumptions)));
  }

  @Example
  void noStepTakesAForeignPremiseOrAColumnThatIsNotThere() {
    Inequality beyond = Inequality.atLeast(Draws.terms(1, 0, 0, 1), BigFraction.ONE);
    Inequality down = Inequality.atMost(Draws.terms(1), BigFraction.ZERO);
    Inequality up = Inequality.atLeast(Draws.terms(1), BigFraction.ONE);
    List<Inequality> parts = List.of(Inequality.CONTRADICTION, down, Inequality.CONTRADICTION, up);
    for (int foreign = 0; foreign <= 4; foreign++) {
      List<Sequent> four = new ArrayList<>();
      for (Inequality part : parts) {
        four.add((four.size() == foreign ? new StepCheck(program) : check).assume(part));
      }
      Function<Inequality, Optional<Sequent>> join =
          claim ->
              accepted(() -> check.join(claim, four.get(0), four.get(1), four.get(2), four.get(3)));
      assertEquals(foreign == 4, join.apply(up).isPresent());
      assertEquals(Optional.empty(), join.apply(beyond));
    }
    assertEquals(Optional.empty(), accepted(() -> check.assume(beyond)));
  }
}
