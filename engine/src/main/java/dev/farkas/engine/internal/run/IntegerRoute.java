package dev.farkas.engine.internal.run;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.Solver;
import java.util.List;
import java.util.Optional;

/** The solver of one integer program, and the plug-ins that it can call on. */
public record IntegerRoute(
    IntegerSolver solver, List<FeasibilityOracle> oracles, Optional<Solver> finisher) {}
