package dev.farkas.solver.branch.search;

import dev.farkas.api.PrimalHeuristic;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.heuristics.Diver;
import dev.farkas.solver.branch.heuristics.FeasibilityJump;
import dev.farkas.solver.branch.heuristics.FeasibilityPump;
import dev.farkas.solver.branch.heuristics.FixAndPropagate;
import dev.farkas.solver.branch.heuristics.Heuristic;
import dev.farkas.solver.branch.heuristics.MethodHeuristic;
import dev.farkas.solver.branch.heuristics.PluginHeuristic;
import dev.farkas.solver.branch.heuristics.Rounding;
import dev.farkas.solver.branch.heuristics.neighbourhood.ConstraintGraph;
import dev.farkas.solver.branch.heuristics.neighbourhood.DropHeuristic;
import dev.farkas.solver.branch.heuristics.neighbourhood.Mutation;
import dev.farkas.solver.branch.heuristics.neighbourhood.Proximity;
import dev.farkas.solver.branch.heuristics.neighbourhood.Rens;
import dev.farkas.solver.branch.heuristics.neighbourhood.Rins;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the next heuristic. All that are ready share a part of the work evenly, and the rest goes
 * by what each has gained lately for its work.
 *
 * @see "Hendel, Mathematical Programming Computation 14, 2022"
 */
final class HeuristicScheduler {
  private static final double EVEN_SHARE = 0.35;

  /** The weight of a heuristic's earlier calls against its last. */
  private static final double MEMORY = 0.7;

  private static final double MOST_GROWTH = 64;

  /** Each heuristic's call begins with so much work, and more for each entry of the program. */
  static final long LEAST_ALLOWANCE = 70_000_000;

  private static final long ALLOWANCE_PER_ENTRY = 3000;

  private static final class Arm {
    final Heuristic heuristic;

    /** Its part of the even share. */
    final double prior;

    double gain;
    double work = 1;
    double growth = 1;

    /** Its work so far, each call's over the share that it then had. The lowest runs next. */
    double pass;

    Arm(Heuristic heuristic, double prior) {
      this.heuristic = heuristic;
      this.prior = prior;
    }
  }

  private final Methods methods;
  private final List<Arm> arms = new ArrayList<>();
  private double pass;

  HeuristicScheduler(Methods methods) {
    this.methods = methods;
    for (PrimalHeuristic plugin : methods.plugins.heuristics()) {
      arms.add(new Arm(new PluginHeuristic(plugin, methods.plugins.program()), 1));
    }
    add(new DropHeuristic(), 2);
    add(new Rounding(), 0.5);
    add(new FeasibilityJump(), 1);
    add(new FixAndPropagate(), 0.5);

    add(new Rens(), 0.7);
    add(new Rins(), 1.5);
    add(new FeasibilityPump(), 1);
    add(new Diver(), 0.7);
    for (ConstraintGraph.Spread spread : ConstraintGraph.Spread.values()) {
      add(new ConstraintGraph(spread), 1);
    }
    add(new Mutation(true), 0.7);
    add(new Mutation(false), 1);
    add(new Proximity(), 0.3);
  }

  private void add(MethodHeuristic heuristic, double prior) {
    if (methods.has(heuristic.method())) {
      arms.add(new Arm(heuristic, prior));
    }
  }

  static long allowance(Model model) {
    return LEAST_ALLOWANCE + ALLOWANCE_PER_ENTRY * model.weight();
  }

  static boolean isCounter(String name) {
    return name.endsWith("_points")
        || name.endsWith("_tries")
        || name.equals("dives")
        || name.equals("neighbourhood_nodes");
  }

  /** Runs the one whose turn it is, if any is ready, for a multiple of some work. */
  void runNext(HeuristicRunner heuristics, long allowance) {
    List<Arm> ready = arms.stream().filter(arm -> arm.heuristic.isReady(heuristics.view)).toList();
    if (ready.isEmpty()) {
      heuristics.search.meter.checkpoint(allowance);
      return;
    }
    // One that had to wait does not make up for all that time.
    ready.forEach(arm -> arm.pass = Math.max(arm.pass, pass));
    Arm arm = Collections.min(ready, Comparator.comparingDouble(each -> each.pass));
    pass = arm.pass;
    WorkMeter meter = heuristics.search.meter;
    long began = meter.now();
    Ratio before = heuristics.search.incumbent.value();
    if (heuristics.run(arm.heuristic, (long) (arm.growth * allowance))) {
      arm.growth = Math.min(MOST_GROWTH, 1.5 * arm.growth);
    }
    long work = Math.max(allowance / 20, meter.now() - began);
    arm.gain = MEMORY * arm.gain + reward(before, heuristics.search.incumbent.value());
    arm.work = MEMORY * arm.work + work;
    double rates = ready.stream().mapToDouble(each -> each.gain / each.work).sum();
    double priors = ready.stream().mapToDouble(each -> each.prior).sum();
    double earned = rates == 0 ? arm.prior / priors : arm.gain / arm.work / rates;
    arm.pass += work / (EVEN_SHARE * arm.prior / priors + (1 - EVEN_SHARE) * earned);
  }

  /** The root of a gain keeps one lucky call from outweighing many steady ones. */
  private static double reward(@Nullable Ratio before, @Nullable Ratio after) {
    if (before == null || after == null) {
      return 0;
    }
    double gain = before.minus(after).approximate();
    double size = Math.max(Math.abs(before.approximate()), Math.abs(after.approximate()));
    return gain > 0 && Double.isFinite(size) ? Math.sqrt(gain / size) : 0;
  }
}
