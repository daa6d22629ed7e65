package dev.farkas.solver.simplex.quadratic;

import dev.farkas.api.Guess;
import dev.farkas.basis.internal.pivot.PrimalRatioTest;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.BasisStatus;
import java.util.List;

/**
 * Turns a guess into a complementary basis. A bound counts as active where its multiplier outweighs
 * its slack. If that leaves the point or the duals undetermined, the variables that are left over
 * are pushed to their bounds, which changes nothing on the other side of the pairs.
 *
 * @see "Berkelaar, Jansen, Roos and Terlaky, Mathematical Programming 86, 1999"
 */
final class QuadraticCrossover {
  /** Without duals, a bound counts as active within this distance. */
  private static final double NEAR = 1e-7;

  private final ComplementaryTableau pairs;
  private final KktConditions conditions;
  private final ScaledProgram program;

  QuadraticCrossover(ComplementaryTableau pairs) {
    this.pairs = pairs;
    conditions = pairs.conditions;
    program = pairs.program;
  }

  /** Sets the basis for a program that is centred on the guess. */
  void choose(Guess guess) {
    List<BasisStatus> given = BasisStatus.of(guess);
    boolean hasPoint = guess.point().isPresent();
    boolean hasDuals = guess.duals().isPresent();
    for (int k = 0; k < conditions.pairs; k++) {
      int value = conditions.value(k);
      int multiplier = conditions.partner(value);
      int side;
      if (!given.isEmpty()) {
        side =
            given.get(k) == BasisStatus.BASIC ? 0 : given.get(k) == BasisStatus.AT_UPPER ? 1 : -1;
      } else if (hasPoint) {
        side = activeSide(value, hasDuals ? -program.lower[multiplier] : 0, hasDuals ? 0 : NEAR);
      } else {
        side = sideOfMultiplier(value, -program.lower[multiplier]);
      }
      if (side == 0 || !conditions.system.isBounded(value, side)) {
        conditions.rest(multiplier, -1, pairs.basis);
      } else {
        conditions.rest(value, side, pairs.basis);
      }
    }
  }

  private int activeSide(int value, double multiplier, double near) {
    double below = -program.lower[value];
    double above = program.upper[value];
    int side = above < below ? 1 : -1;
    boolean fixed = program.lower[value] == program.upper[value];
    return fixed || Math.min(below, above) <= Math.max(near, -side * multiplier) ? side : 0;
  }

  /** Without a point, the columns begin on their bounds and the rows with a dual on their sides. */
  private int sideOfMultiplier(int value, double multiplier) {
    int side = multiplier < 0 ? 1 : -1;
    if (value >= conditions.pairs) {
      return Math.abs(multiplier) > NEAR ? side : 0;
    }
    return conditions.system.isBounded(value, side) ? side : -side;
  }

  /** Factors the basis and makes it complementary. */
  void install() {
    pairs.install();
    if (!pushAll()) {
      // The variables left over were only nearly dependent. The search will bring back those it
      // needs.
      pairs.install();
      for (int j = 0; j < conditions.pairs; j++) {
        if (isLeftOver(j)) {
          conditions.rest(j, nearerSide(j), pairs.basis);
        }
      }
      pairs.pinNonbasic(Double.POSITIVE_INFINITY);
    }
  }

  private boolean isLeftOver(int j) {
    return pairs.basis[j] == BasisStatus.BASIC && !pairs.isBasic(j);
  }

  private int nearerSide(int j) {
    return Math.abs(program.upper[j]) < Math.abs(program.lower[j]) ? 1 : -1;
  }

  /** Tells whether the factors have survived the pushes. */
  private boolean pushAll() {
    pairs.ratioTest.setPushing(true);
    boolean sound = true;
    for (boolean values : new boolean[] {false, true}) {
      pairs.guard(values);
      for (int j = 0; j < conditions.pairs && sound; j++) {
        if (conditions.isValue(j) == values && isLeftOver(j)) {
          program.budget.checkpoint();
          sound = push(j);
        }
      }
    }
    pairs.ratioTest.setPushing(false);
    return sound;
  }

  private boolean push(int j) {
    int sign = nearerSide(j);
    double goal = sign > 0 ? program.upper[j] : program.lower[j];
    int way = goal < 0 ? -1 : 1;
    int stop = pairs.drive(j, way, goal, PrimalRatioTest.NO_FAVOURITE);
    if (stop == ComplementaryTableau.UNSTOPPED) {
      stop = pairs.drive(j, -way, -goal, PrimalRatioTest.NO_FAVOURITE);
    }
    if (stop < 0) {
      conditions.rest(j, sign, pairs.basis);
      return stop != ComplementaryTableau.LOST;
    }
    conditions.rest(stop, pairs.leavingSign, pairs.basis);
    return pairs.replace(conditions.partner(j), conditions.partner(stop));
  }
}
