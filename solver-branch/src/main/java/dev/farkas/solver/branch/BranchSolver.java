package dev.farkas.solver.branch;

import dev.farkas.api.CutSeparator;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.SearchPlugins;
import dev.farkas.solver.branch.plugins.CoverCuts;
import dev.farkas.solver.branch.plugins.GomoryCuts;
import dev.farkas.solver.branch.plugins.Locks;
import dev.farkas.solver.branch.plugins.ReliabilityBranching;
import dev.farkas.solver.branch.plugins.TrivialPoints;
import dev.farkas.solver.branch.proof.ProgramFacts;
import dev.farkas.solver.branch.relaxation.ExactRelaxation;
import dev.farkas.solver.branch.search.MainSearch;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The integer solver {@code branch}: branch and cut. It searches in doubles, and prunes only by
 * steps that the verifier has accepted.
 *
 * @see "Cook, Koch, Steffy and Wolter, Mathematical Programming Computation 5, 2013"
 * @see "Eifler and Gleixner, Mathematical Programming 197, 2023"
 */
public final class BranchSolver implements IntegerSolver {
  private final Set<Method> enabled;

  /** Makes the solver, which has no state. */
  public BranchSolver() {
    this(EnumSet.allOf(Method.class));
  }

  /** Makes one with just some methods, to see what the others gain. */
  BranchSolver(Set<Method> enabled) {
    this.enabled = enabled;
  }

  @Override
  public String id() {
    return "branch";
  }

  @Override
  public String description() {
    return "Branch and cut in floating point, with every deduction proven";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(500);
  }

  @Override
  public boolean repairsStarts() {
    return true;
  }

  @Override
  public boolean acceptsIndicators() {
    return true;
  }

  @Override
  public boolean acceptsLazyRows() {
    return true;
  }

  @Override
  public boolean acceptsSearchPlugins() {
    return true;
  }

  @Override
  public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
    context.checkpoint();
    Methods methods = new Methods(methodsFor(program), plugins(program, context));
    for (boolean isFirst = true; ; isFirst = false) {
      int stated = isFirst ? 0 : proof.lazySides().size();
      RationalVector point;
      try {
        MainSearch.search(program, proof, true, isFirst, methods, context);
        return outcome(proof);
      } catch (ExactRelaxation.Unbounded unbounded) {
        if (unbounded.witness.length == 0 && outcome(proof).feasiblePoint().isEmpty()) {
          MainSearch.search(program, proof, false, false, methods, context);
        }
        point =
            unbounded.witness.length > 0
                ? ProgramFacts.vector(unbounded.witness)
                : outcome(proof).feasiblePoint().orElse(null);
      }
      if (point == null) {
        return outcome(proof);
      }
      Rays rays = new Rays(program, proof, context);
      if (!program.hasLazyRows()) {
        return new IntegerOutcome.Unbounded(program, point, rays.from(point).orElseThrow());
      }
      rays.revealAlong(point);
      if (proof.lazySides().size() == stated) {
        return proof.outcome(
            IntegerOutcome.Reason.STALLED,
            "the objective has no bound along a ray, on which lazy rows cannot be ruled out;"
                + " bound the variables");
      }
    }
  }

  /** Presolve cannot see lazy rows, and no other thread may ask for them. */
  private Set<Method> methodsFor(IntegerProgram program) {
    Set<Method> allowed = EnumSet.noneOf(Method.class);
    allowed.addAll(enabled);
    if (program.hasLazyRows()) {
      allowed.removeAll(Method.NEED_ALL_ROWS);
      allowed.removeAll(Set.of(Method.HEURISTIC_THREAD, Method.SHARED_TREE));
    }
    return allowed;
  }

  /** Returns the context's plug-ins, and its own of each kind that the context leaves open. */
  private SearchPlugins plugins(IntegerProgram program, SolveContext context) {
    List<CutSeparator> separators = new ArrayList<>();
    addIfOn(Method.COVER_CUTS, new CoverCuts(), separators);
    addIfOn(Method.GOMORY_CUTS, new GomoryCuts(), separators);
    List<PrimalHeuristic> heuristics = new ArrayList<>();
    addIfOn(Method.LOCKS, new Locks(), heuristics);
    addIfOn(Method.TRIVIAL, new TrivialPoints(), heuristics);
    return new SearchPlugins(
        program,
        context.separators().orElse(separators),
        context.heuristics().orElse(heuristics),
        context.branchingRule().orElse(new ReliabilityBranching()));
  }

  private <T> void addIfOn(Method method, T plugin, List<T> plugins) {
    if (enabled.contains(method)) {
      plugins.add(plugin);
    }
  }

  /** A search that returns without an answer has reached the gap. */
  private static IntegerOutcome outcome(IntegerProof proof) {
    return proof.outcome(IntegerOutcome.Reason.GAP, "the best point is within the gap");
  }
}
