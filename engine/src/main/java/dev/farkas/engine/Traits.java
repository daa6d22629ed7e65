package dev.farkas.engine;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Plugin;
import dev.farkas.api.PluginException;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Roles;
import dev.farkas.api.Solver;
import dev.farkas.api.StoppedException;
import java.util.List;
import java.util.function.Supplier;

/** Calls into plug-ins, so that one that throws or returns null is named. */
final class Traits {
  private Traits() {}

  static Form accepts(Solver solver) {
    return guarded(solver, solver::accepts);
  }

  static Form finishes(Solver solver) {
    return guarded(solver, solver::finishes);
  }

  static Form accepts(Preprocessor preprocessor) {
    return guarded(preprocessor, preprocessor::accepts);
  }

  static Form produces(Preprocessor preprocessor, Form input) {
    return guarded(preprocessor, () -> preprocessor.produces(input));
  }

  static List<String> defaultOracles(Solver solver) {
    return guarded(solver, () -> List.copyOf(solver.defaultOracles()));
  }

  static Roles roles(Plugin plugin, LinearProgram program) {
    return guarded(plugin, () -> plugin.roles(program));
  }

  static <T> T guarded(Plugin plugin, Supplier<T> call) {
    T result;
    try {
      result = call.get();
    } catch (StoppedException | PluginException | OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      throw new PluginException(plugin, "threw " + e, e);
    }
    if (result == null) {
      throw new PluginException(plugin, "returned null", null);
    }
    return result;
  }
}
