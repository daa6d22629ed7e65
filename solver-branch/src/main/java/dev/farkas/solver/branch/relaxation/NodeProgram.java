package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.Cutoff;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.Prover;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One presolved program at the current node, with all that solves it there. */
public final class NodeProgram {
  private static final long SETUP_WORK = 800;

  public final Model model;
  public final Domain domain;
  public final Propagator propagator;
  public final Prover prover;
  public final Relaxation relaxation;
  public final Cutoff cutoff;
  public final Completion completion;
  public final LazyCuts lazy;
  public final DualBounder bounder;
  public final WorkMeter meter;
  public final SolveContext context;

  /** The cost of one unit of the objective. */
  public final double costUnit;

  private long propagated;

  public NodeProgram(
      Model model,
      Incumbent incumbent,
      IterationBudget budget,
      WorkMeter meter,
      SolveContext context) {
    this.meter = meter;
    this.model = model;
    this.context = context;
    Objective objective = model.objective();
    domain = new Domain(model.integer(), model.bounds());
    propagator = new Propagator(domain, model.rows(), model.conditionals().open());
    prover =
        new Prover(
            domain,
            model.steps(),
            bound -> {
              Reason.Excluded other = Objects.requireNonNull(bound.discharge);
              incumbent.assume(
                  new Deduction(Objects.requireNonNull(bound.lemma)),
                  other.oppositeBranch(),
                  objective.toCost(other.refutation()));
            });
    relaxation = new Relaxation(model, domain, budget, meter, context);
    cutoff = new Cutoff(objective, incumbent);
    completion = new Completion(model, incumbent, meter, context);
    lazy = new LazyCuts(model, incumbent.lazy(), relaxation, meter);
    bounder =
        new DualBounder(
            model,
            prover,
            propagator.indicators,
            relaxation,
            lazy,
            cutoff,
            completion,
            meter,
            context);
    costUnit = 1 / objective.scale().approximate();
    meter.checkpoint(SETUP_WORK * model.weight());
  }

  /** Propagates, and counts the work. Returns a conflict, or null once nothing more follows. */
  public @Nullable Conflict propagate() {
    return propagate(true);
  }

  /** The same, with or without the learned clauses. */
  public @Nullable Conflict propagate(boolean withClauses) {
    Conflict conflict = propagator.run(withClauses);
    long work = propagator.work() - propagated;
    propagated += work;
    meter.spend(Propagator.STEP_WORK * (work + 10));
    return conflict;
  }
}
