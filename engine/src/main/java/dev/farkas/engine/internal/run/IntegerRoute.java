package dev.farkas.engine.internal.run;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.CutSeparator;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.Solver;
import java.util.List;
import java.util.Optional;

/**
 * The solver of one integer program, and the plug-ins that it can call on.
 *
 * @param namesParts whether the user has named separators, heuristics or a branching rule
 */
public record IntegerRoute(
    IntegerSolver solver,
    List<FeasibilityOracle> oracles,
    Optional<Solver> finisher,
    Optional<List<CutSeparator>> separators,
    Optional<List<PrimalHeuristic>> heuristics,
    Optional<BranchingRule> branchingRule,
    boolean namesParts) {}
