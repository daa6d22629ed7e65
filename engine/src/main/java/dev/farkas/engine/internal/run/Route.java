package dev.farkas.engine.internal.run;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Solver;
import java.util.List;
import java.util.Optional;

/** The plug-ins that one continuous program goes through, with every default settled. */
public record Route(
    List<Preprocessor> preprocessors,
    Solver solver,
    List<FeasibilityOracle> oracles,
    Optional<Solver> fallback,
    Optional<Solver> finisher) {}
