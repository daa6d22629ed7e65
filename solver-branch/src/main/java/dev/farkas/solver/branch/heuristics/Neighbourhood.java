package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.domain.Deduction;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.End;
import dev.farkas.solver.branch.domain.Ends;
import dev.farkas.solver.branch.domain.Outward;
import dev.farkas.solver.branch.presolve.Model;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * RINS: the points that agree with both the relaxation and the best point where those two agree.
 * With no best point it is RENS: the roundings of the relaxation. While such parts are searched to
 * their end in vain, more columns are left free, those with the least reduced costs first.
 *
 * @see "Danna, Rothberg and Le Pape, Mathematical Programming 102, 2005"
 * @see "Berthold, Mathematical Programming Computation 6, 2014"
 */
public final class Neighbourhood implements Heuristic {
  private static final double LEAST_FIXED = 0.4;
  private static final int FIRST_FREED = 20;

  private final NodeProgram program;
  private final SplittableRandom random;
  private final boolean guided;
  private final Predicate<Model> searcher;

  /** The columns to leave free, of those that could be fixed. */
  private int freed;

  /**
   * Makes RINS, or if it is not guided RENS.
   *
   * @param searcher searches a part with proofs off, and tells whether it got to the end
   */
  public Neighbourhood(
      NodeProgram program, boolean guided, Predicate<Model> searcher, SplittableRandom random) {
    this.program = program;
    this.guided = guided;
    this.searcher = searcher;
    this.random = random;
  }

  @Override
  public boolean search(long pivots) {
    Model part = part();
    if (part == null) {
      return false;
    }
    double before = program.cutoff.value();
    boolean wasExhausted = searcher.test(part);
    boolean improved = program.cutoff.value() < before;
    if (!wasExhausted) {
      freed /= 2;
    } else if (!improved) {
      freed = Math.max(FIRST_FREED + program.relaxation.integers.length / 50, 2 * freed);
    }
    return wasExhausted || improved;
  }

  /** Returns null if too little would be fixed. */
  private @Nullable Model part() {
    Domain domain = program.domain;
    Relaxation relaxation = program.relaxation;
    double[] point = relaxation.point;
    double[] best = guided ? program.completion.best() : new double[0];
    @Nullable End[] ends = new End[2 * domain.size()];
    long[] fixed = new long[relaxation.integers.length];
    int count = 0;
    int open = 0;
    for (int j : relaxation.integers) {
      double below = Math.max(domain.lower[j], Math.floor(point[j] + Relaxation.INTEGRALITY));
      double above = Math.min(domain.upper[j], Math.ceil(point[j] - Relaxation.INTEGRALITY));
      boolean agrees = best.length == 0 ? below <= above : below == above && below == best[j];
      if (domain.globalLower[j] < domain.globalUpper[j]) {
        open++;
        if (agrees && Math.abs(point[j]) < 1e9) {
          ends[Ends.slot(j, true)] = new End(Outward.exact(below), Deduction.UNPROVEN);
          ends[Ends.slot(j, false)] = new End(Outward.exact(above), Deduction.UNPROVEN);
          double cost = (Math.abs(relaxation.reducedCost(j)) + 1e-3) * (1 + random.nextDouble());
          fixed[count] = (long) Float.floatToIntBits((float) cost) << Integer.SIZE | j;
          count += below == above ? 1 : 0;
        }
      }
    }
    int spare = (int) (count - LEAST_FIXED * open);
    if (spare < 0) {
      return null;
    }
    freed = Math.min(freed, spare);
    Arrays.sort(fixed, 0, count);
    for (int k = 0; k < freed; k++) {
      ends[2 * (int) fixed[k]] = null;
    }
    return program.model.unproven(
        (j, isLower) -> ends[2 * j] == null ? domain.end(j, isLower) : ends[Ends.slot(j, isLower)]);
  }
}
