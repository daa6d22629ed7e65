package dev.farkas.solver.branch.search;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.SafeBound;
import java.util.SplittableRandom;

/** What a search keeps from one presolve to the next. */
final class SearchState {
  final IntegerProgram program;
  final SparseVector cost;
  final SolveContext context;
  final Domain domain;
  final SafeBound safe;
  final Incumbent incumbent;
  final Pseudocosts pseudocosts;
  final IterationBudget budget;
  final SplittableRandom random;

  /** The nodes that it may solve. Only the search of a neighbourhood has a limit. */
  final long mostNodes;

  long nodes;

  /** The pivots that went into other work than the nodes' own relaxations. */
  long branchingPivots;

  long divingPivots;
  long neighbourhoodPivots;

  SearchState(
      IntegerProgram program,
      SparseVector cost,
      IntegerProof proof,
      SolveContext context,
      long mostNodes) {
    this.program = program;
    this.cost = cost;
    this.context = context;
    this.mostNodes = mostNodes;
    domain = new Domain(program, proof);
    safe = new SafeBound(domain);
    incumbent = new Incumbent(program, cost, domain, context);
    pseudocosts = new Pseudocosts(domain.size());
    budget = new IterationBudget(context);
    random = new SplittableRandom(context.seed());
  }

  boolean isNeighbourhood() {
    return mostNodes < Long.MAX_VALUE;
  }

  long nodePivots() {
    return budget.pivots() - branchingPivots - divingPivots;
  }
}
