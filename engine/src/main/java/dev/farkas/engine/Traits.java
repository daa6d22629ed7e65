package dev.farkas.engine;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Plugin;
import dev.farkas.api.PluginException;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Roles;
import dev.farkas.api.Solver;
import java.util.List;

/** Calls into plug-ins, so that one that throws or returns null is named. */
final class Traits {
  private Traits() {}

  static Form accepts(Solver solver) {
    return PluginException.guard(solver, solver::accepts);
  }

  static Form finishes(Solver solver) {
    return PluginException.guard(solver, solver::finishes);
  }

  static Form accepts(Preprocessor preprocessor) {
    return PluginException.guard(preprocessor, preprocessor::accepts);
  }

  static Form produces(Preprocessor preprocessor, Form input) {
    return PluginException.guard(preprocessor, () -> preprocessor.produces(input));
  }

  static List<String> defaultOracles(Solver solver) {
    return PluginException.guard(solver, () -> List.copyOf(solver.defaultOracles()));
  }

  static Roles roles(Plugin plugin, LinearProgram program) {
    return PluginException.guard(plugin, () -> plugin.roles(program));
  }
}
