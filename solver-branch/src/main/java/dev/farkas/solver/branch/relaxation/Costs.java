package dev.farkas.solver.branch.relaxation;

import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;

/** The costs in the units of the relaxation, and slightly other ones that it searches by. */
final class Costs {
  /** The mean size of the scaled costs. The simplex's tolerance is small beside it. */
  static final double SIZE = 64;

  private static final double PERTURBATION = 1e-5;

  /** A wider column keeps its cost, since its bounds must absorb the change. */
  private static final double WIDEST_PERTURBED = 100;

  /** What 1 of these is in the objective. */
  final double scale;

  final double[] exact;

  /** They break ties, and keep reduced costs off infinite bounds. */
  final double[] perturbed;

  /** The most that the objective can lose by those. */
  double loss;

  private final Domain domain;
  private final double[] unit;

  /** The infinite bounds that they were perturbed for. */
  private int infinite = -1;

  Costs(Terms objective, Domain domain, double[] unit) {
    this.domain = domain;
    this.unit = unit;
    exact = new double[unit.length];
    perturbed = new double[unit.length];
    double mean = objective.size() == 0 ? 1 : 0;
    for (int k = 0; k < objective.size(); k++) {
      int j = objective.columns[k];
      exact[j] = objective.values[k] * unit[j];
      mean += Math.abs(exact[j]) / objective.size();
    }
    scale = Math.scalb(1.0, Math.getExponent(mean / SIZE));
    Arrays.setAll(exact, j -> exact[j] / scale);
  }

  /** Perturbs them anew if some infinite global bound has gone, and tells whether one has. */
  boolean perturb(IterationBudget random) {
    int count = 0;
    for (int j = 0; j < unit.length; j++) {
      count += Double.isInfinite(domain.globalLower[j]) ? 1 : 0;
      count += Double.isInfinite(domain.globalUpper[j]) ? 1 : 0;
    }
    if (count == infinite) {
      return false;
    }
    infinite = count;
    loss = 0;
    for (int j = 0; j < unit.length; j++) {
      double least = domain.globalLower[j];
      double most = domain.globalUpper[j];
      double range = (most - least) / unit[j];
      double size = PERTURBATION * random.jitter() * (1 + Math.abs(exact[j]) / SIZE);
      int open = (Double.isInfinite(least) ? 1 : 0) - (Double.isInfinite(most) ? 1 : 0);
      perturbed[j] = exact[j] + size * (range <= WIDEST_PERTURBED ? 1 : open);
      loss += range <= WIDEST_PERTURBED ? size * range * scale : 0;
    }
    return true;
  }
}
