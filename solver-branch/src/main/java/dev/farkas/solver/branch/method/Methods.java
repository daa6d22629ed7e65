package dev.farkas.solver.branch.method;

import dev.farkas.api.SolveContext;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The methods and plug-ins that one search may use, and how often it has. */
public final class Methods {
  public final SearchPlugins plugins;

  private final Set<Method> enabled;
  private final Map<String, long[]> counts = new HashMap<>();

  public Methods(Set<Method> enabled, SearchPlugins plugins) {
    this.enabled = enabled;
    this.plugins = plugins;
  }

  public boolean has(Method method) {
    return enabled.contains(method);
  }

  /** Returns the same ones, with counts of their own. */
  public Methods apart() {
    return new Methods(enabled, plugins);
  }

  /** Returns all but some of them, with counts of their own. */
  public Methods without(Method first, Method... others) {
    Set<Method> rest = EnumSet.complementOf(EnumSet.of(first, others));
    rest.retainAll(enabled);
    return new Methods(rest, plugins);
  }

  public void count(Method method, long amount) {
    count(method.counter(), amount);
  }

  public void count(String counter, long amount) {
    if (amount > 0) {
      counts.computeIfAbsent(counter, unused -> new long[1])[0] += amount;
    }
  }

  /** Moves the counts to the statistics. */
  public void flush(SolveContext context) {
    counts.forEach((counter, count) -> context.count(counter, count[0]));
    counts.clear();
  }
}
