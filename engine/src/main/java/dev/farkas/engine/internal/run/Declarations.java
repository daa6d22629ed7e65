package dev.farkas.engine.internal.run;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Plugin;
import dev.farkas.api.PluginException;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Roles;
import dev.farkas.api.Solver;
import java.util.List;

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
