package dev.farkas.solver.branch.method;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.CutSeparator;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Plugin;
import dev.farkas.api.PluginException;
import dev.farkas.api.PrimalHeuristic;
import java.util.List;
import java.util.function.Supplier;

/** The plug-ins of one solve, and the program that they see. */
public record SearchPlugins(
    IntegerProgram program,
    List<CutSeparator> separators,
    List<PrimalHeuristic> heuristics,
    BranchingRule branchingRule) {
  /** Calls into one, and names it if it throws. */
  public static <T> T call(Plugin plugin, Supplier<T> call) {
    try {
      return PluginException.guard(plugin, call);
    } catch (PluginException fault) {
      throw fault.getCause() instanceof SearchEnd end ? end : fault;
    }
  }

  /** Returns the name under which the statistics count something of one. */
  public static String counter(Plugin plugin, String things) {
    return plugin.id().replace('-', '_') + "_" + things;
  }
}
