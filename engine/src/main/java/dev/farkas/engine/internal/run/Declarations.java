package dev.farkas.engine.internal.run;

import dev.farkas.api.Form;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Plugin;
import dev.farkas.api.PluginException;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Roles;
import dev.farkas.api.Solver;
import java.util.List;
import java.util.Optional;

/** Calls into plug-ins, so that one that throws or returns null is named. */
public final class Declarations {
  private Declarations() {}

  public static Form accepts(Solver solver) {
    return PluginException.guard(solver, solver::accepts);
  }

  public static Form finishes(Solver solver) {
    return PluginException.guard(solver, solver::finishes);
  }

  public static Form accepts(Preprocessor preprocessor) {
    return PluginException.guard(preprocessor, preprocessor::accepts);
  }

  public static Form produces(Preprocessor preprocessor, Form input) {
    return PluginException.guard(preprocessor, () -> preprocessor.produces(input));
  }

  /** Returns what a reformulated program has that an integer solver does not take, in words. */
  public static Optional<String> unseen(IntegerSolver solver, IntegerProgram program) {
    if (program.hasLazyRows() && !PluginException.guard(solver, solver::acceptsLazyRows)) {
      return Optional.of("lazy rows");
    }
    return program.indicators().stream()
        .findFirst()
        .filter(any -> !PluginException.guard(solver, solver::acceptsIndicators))
        .map(first -> "logical constraints with no big M, such as '" + first.name() + "'");
  }

  public static List<String> defaultOracles(Solver solver) {
    return PluginException.guard(solver, () -> List.copyOf(solver.defaultOracles()));
  }

  public static Roles roles(Plugin plugin, LinearProgram program) {
    return PluginException.guard(plugin, () -> plugin.roles(program));
  }

  /** Returns a form in words. */
  public static String noun(Form form) {
    return switch (form) {
      case SYSTEM -> "a system with no objective";
      case LINEAR -> "a linear objective";
      case QUADRATIC -> "a quadratic objective";
    };
  }
}
