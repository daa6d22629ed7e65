package dev.farkas.solver.branch.method;

import java.util.Locale;
import java.util.Set;

/**
 * What the search can do without. Tests and measurements turn each off to see what it gains. Those
 * that are plug-ins count only where the context names none of their kind.
 */
public enum Method {
  COEFFICIENT_TIGHTENING("tightened_rows"),
  DUAL_FIXING("dual_fixings"),
  SUBSTITUTION("substitutions"),
  IMPLIED_INTEGERS("implied_integers"),
  PARALLEL_ROWS("parallel_rows"),
  DOMINATED_ROWS("dominated_rows"),
  PARALLEL_COLUMNS("parallel_columns"),
  DOMINATED_COLUMNS("dominated_columns"),
  PROBING("probing_finds"),
  CLIQUE_MERGING("merged_cliques"),
  COMPONENTS("components"),
  DIVISIBILITY("divisibility_finds"),
  LATTICE("lattices"),
  RESTARTS("restarts"),
  PROPAGATION_CONFLICTS("propagation_conflicts"),
  RELAXATION_CONFLICTS("relaxation_conflicts"),
  DUAL_PROOFS("dual_proofs"),
  CONFLICT_SCORES("scored_conflicts"),
  REDUCED_COST_FIXING("reduced_cost_rows"),
  CUTS("cut_rounds"),
  IMPLIED_BOUND_CUTS("implied_bound_cuts"),
  CLIQUE_CUTS("clique_cuts"),
  NETWORK_CUTS("network_cuts"),
  PATH_CUTS("path_cuts"),
  COVER_CUTS("cover_cuts"),
  FLOW_COVER_CUTS("flow_cover_cuts"),
  ROUNDING_CUTS("rounding_cuts"),
  MOD_K_CUTS("mod_k_cuts"),
  GOMORY_CUTS("gomory_cuts"),
  CUT_POOL("pool_cuts"),
  TREE_CUTS("tree_cut_rounds"),
  TRIVIAL("trivial_tries"),
  LOCKS("locks_tries"),
  FEASIBILITY_JUMP("jump_tries"),
  FIX_AND_PROPAGATE("fixing_tries"),
  ROUNDING("rounding_tries"),
  FEASIBILITY_PUMP("pump_tries"),
  DIVING("dives"),
  RENS("rens_tries"),
  RINS("rins_tries"),
  DROP("drop_tries"),
  MUTATION("mutation_tries"),
  CONSTRAINT_GRAPH("graph_tries"),
  PROXIMITY("proximity_tries"),
  HEURISTIC_THREAD("side_lanes"),
  SHARED_TREE("shared_nodes");

  /** The reductions that choose a column's value, which is safe only if they see all its rows. */
  public static final Set<Method> NEED_ALL_ROWS =
      Set.of(
          DUAL_FIXING,
          SUBSTITUTION,
          IMPLIED_INTEGERS,
          PARALLEL_COLUMNS,
          DOMINATED_COLUMNS,
          COMPONENTS,
          LATTICE);

  private final String counter;

  Method(String counter) {
    this.counter = counter;
  }

  /** Returns the name under which the statistics count its uses. */
  public String counter() {
    return counter;
  }

  /** Returns the name under which they count the better points of a heuristic. */
  public String pointCounter() {
    return name().toLowerCase(Locale.ROOT) + "_points";
  }
}
