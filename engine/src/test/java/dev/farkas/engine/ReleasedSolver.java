package dev.farkas.engine;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A solver that knows only the API of the release a33e431. It tries every point of a program whose
 * columns are all bounded integers and whose cost is whole.
 */
public final class ReleasedSolver implements IntegerSolver {
  final List<IntegerProgram> given = new ArrayList<>();

  @Override
  public String id() {
    return "released";
  }

  @Override
  public String description() {
    return "Tries every point";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(900);
  }

  @Override
  public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
    given.add(program);
    proof.conclude(new Boxes(program.relaxation(), proof).refute());
    return proof.outcome(IntegerOutcome.Reason.STALLED, "every point is tried");
  }

  /** The box of a node, with the lower end of each column before its upper one. */
  private static final class Boxes implements Combination.Box {
    private final IntegerProof proof;
    private final List<Fact> sides = new ArrayList<>();
    private final List<Fact> ends = new ArrayList<>();

    Boxes(LinearProgram program, IntegerProof proof) {
      this.proof = proof;
      for (int end = 0; end < 2 * program.rows().size(); end++) {
        proof.side(end / 2, end % 2 == 0).ifPresent(sides::add);
      }
      for (int end = 0; end < 2 * program.columns().size(); end++) {
        ends.add(proof.bound(end / 2, end % 2 == 0).orElseThrow());
      }
    }

    @Override
    public Fact bound(int column, boolean isLower) {
      return ends.get(2 * column + (isLower ? 0 : 1));
    }

    /** Proves that no point of the box beats the best one. */
    Fact refute() {
      List<BigFraction> point = new ArrayList<>();
      for (int j = 0; j < ends.size() / 2; j++) {
        Inequality lower = bound(j, true).claim();
        if (!lower.side().equals(bound(j, false).claim().side())) {
          Fact down = proof.assume(Inequality.atMost(lower.terms(), lower.side()));
          Fact up = proof.assume(Inequality.atLeast(lower.terms(), lower.side().add(1)));
          return proof.join(
              Inequality.CONTRADICTION, under(2 * j + 1, down), down, under(2 * j, up), up);
        }
        point.add(lower.side());
      }
      Fact broken = sides.stream().filter(side -> breaks(point, side)).findFirst().orElse(null);
      if (broken == null) {
        proof.solution(RationalVector.of(point));
        broken = proof.cutoff();
      }
      Combination sum = new Combination().plus(broken.claim().isLower() ? 1 : -1, broken);
      return proof.combine(Inequality.CONTRADICTION, sum.within(this));
    }

    private Fact under(int end, Fact branch) {
      Fact before = ends.set(end, branch);
      Fact refuted = refute();
      ends.set(end, before);
      return refuted;
    }

    private static boolean breaks(List<BigFraction> point, Fact side) {
      SparseVector terms = side.claim().terms();
      BigFraction excess = side.claim().side().negate();
      for (int k = 0; k < terms.nonzeros(); k++) {
        excess = excess.add(terms.value(k).multiply(point.get(terms.index(k))));
      }
      return excess.signum() == (side.claim().isLower() ? -1 : 1);
    }
  }
}
