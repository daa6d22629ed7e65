package dev.farkas.api.trusted.svm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.api.trusted.Draws;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** The rules accept just what the conditions say, on claims that are true or nearly so. */
class SvmRulesTest {
  @Property(seed = "1", tries = 1500)
  void everyClaimIsJudgedByTheConditions(@ForAll long seed) {
    Draws draws = new Draws(seed);
    boolean throughOrigin = draws.oneIn(2);
    SvmProblem.Builder builder = SvmProblem.builder(2).throughOrigin(throughOrigin);
    BigFraction first = draws.oneIn(9) ? draws.small() : draws.small().abs();
    List<BigFraction> multipliers =
        List.of(first, draws.oneIn(4) ? draws.small() : first, BigFraction.ZERO);
    List<List<BigFraction>> points = Stream.generate(() -> draws.smalls(2)).limit(3).toList();
    List<BigFraction> sum = Draws.zeros(2);
    int[] signs = {1, -1, draws.oneIn(2) ? 1 : -1};
    for (int i = 0; i < 3; i++) {
      builder.add(signs[i] > 0, draws.sparse(points.get(i)));
      sum = Draws.plus(sum, multipliers.get(i).multiply(signs[i]), points.get(i));
    }
    SvmProblem problem = builder.build();
    List<BigFraction> weights = draws.oneIn(5) ? List.of(sum.get(0), draws.small()) : sum;
    BigFraction touching = BigFraction.ONE.subtract(Draws.dot(weights, points.get(0)));
    BigFraction bias =
        draws.oneIn(2) ? touching : draws.oneIn(2) ? BigFraction.ZERO : draws.small();
    BigFraction cost = draws.oneIn(2) ? first : draws.small();

    boolean fits =
        multipliers.stream().allMatch(weight -> weight.signum() >= 0)
            && multipliers.stream().anyMatch(weight -> weight.signum() > 0)
            && (throughOrigin || multipliers.get(0).equals(multipliers.get(1)));
    boolean hard = fits && weights.equals(sum) && (!throughOrigin || bias.signum() == 0);
    boolean soft = hard && cost.signum() > 0;
    for (int i = 0; i < 3; i++) {
      int beyond =
          Draws.dot(weights, points.get(i)).add(bias).multiply(signs[i]).subtract(1).signum();
      int overCost = multipliers.get(i).subtract(cost).signum();
      boolean complementary = beyond <= 0 || multipliers.get(i).signum() == 0;
      hard &= complementary && beyond >= 0;
      soft &= complementary && overCost <= 0 && (beyond >= 0 || overCost == 0);
    }

    SvmCheck check = new SvmCheck(problem, () -> {});
    RationalVector w = draws.dense(weights);
    RationalVector y = draws.dense(multipliers);
    assertEquals(hard, check.objection(new SvmOutcome.Separable(problem, w, bias, y)).isEmpty());
    assertEquals(
        soft, check.objection(new SoftMarginOutcome.Optimal(problem, cost, w, bias, y)).isEmpty());
    assertEquals(
        fits && sum.equals(Draws.zeros(2)),
        check.objection(new SvmOutcome.Inseparable(problem, y)).isEmpty());
  }
}
