package dev.farkas.engine;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.CutSeparator;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.Plugin;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable catalogue of plug-ins, each kind sorted by id. It always holds the solver {@code
 * auto}, which chooses among the others.
 *
 * <p>A plug-in is trusted code: its answers are verified, but it runs with all the rights of the
 * process.
 */
public final class Plugins {
  private static volatile @Nullable Plugins besideEngine;

  final PluginIndex<Solver> givenSolvers;
  final PluginIndex<Solver> solvers;
  final PluginIndex<FeasibilityOracle> oracles;
  final PluginIndex<Preprocessor> preprocessors;
  final PluginIndex<IntegerSolver> integerSolvers;
  final PluginIndex<CutSeparator> separators;
  final PluginIndex<PrimalHeuristic> heuristics;
  final PluginIndex<BranchingRule> branchingRules;

  /** Gives the plug-ins of each kind. */
  interface Source {
    <T extends Plugin> PluginIndex<T> of(PluginKind<T> kind);
  }

  Plugins(Source source) {
    givenSolvers = source.of(PluginKind.SOLVER);
    oracles = source.of(PluginKind.ORACLE);
    preprocessors = source.of(PluginKind.PREPROCESSOR);
    integerSolvers = source.of(PluginKind.INTEGER_SOLVER);
    separators = source.of(PluginKind.SEPARATOR);
    heuristics = source.of(PluginKind.HEURISTIC);
    branchingRules = source.of(PluginKind.BRANCHING_RULE);
    solvers = givenSolvers.plus(new AutoSolver(givenSolvers));
  }

  /**
   * Returns the plug-ins on the class path and the module path, as the thread's context class
   * loader sees them.
   *
   * @throws DiscoveryException if one cannot be loaded or two share an id
   */
  public static Plugins installed() {
    // Remembering another loader's plug-ins would keep its application from being unloaded.
    if (!Discovery.applicationLoader().equals(Plugins.class.getClassLoader())) {
      return Discovery.wired(List.of());
    }
    Plugins known = besideEngine;
    if (known == null) {
      known = Discovery.wired(List.of());
      besideEngine = known;
    }
    return known;
  }

  /**
   * Returns the installed plug-ins and those of the jars in some folders. Each folder has a class
   * loader, in which its own libraries come before the application's. Each call loads them anew:
   * keep the result.
   *
   * @throws ConfigurationException if a folder cannot be listed
   * @throws DiscoveryException if a jar or plug-in cannot be loaded or two share an id
   */
  public static Plugins discover(List<Path> folders) {
    return folders.isEmpty() ? installed() : Discovery.wired(folders);
  }

  /**
   * The same, but a jar that cannot be loaded, or whose plug-in has an id that is taken, is left
   * out and reported with its fault.
   *
   * @throws ConfigurationException if a folder cannot be listed
   * @throws DiscoveryException if an installed plug-in is broken
   */
  public static Plugins discover(
      List<Path> folders, BiConsumer<Path, DiscoveryException> onBroken) {
    return Discovery.sound(folders, onBroken);
  }

  /** Returns a catalogue of just these plug-ins, with no discovery and no injection. */
  public static Plugins of(Plugin... plugins) {
    Source none =
        new Source() {
          @Override
          public <T extends Plugin> PluginIndex<T> of(PluginKind<T> kind) {
            return new PluginIndex<>(kind, List.of(), List.of());
          }
        };
    return new Plugins(none).with(plugins);
  }

  /**
   * Returns a catalogue with more plug-ins.
   *
   * @throws DiscoveryException if an id is taken
   */
  public Plugins with(Plugin... more) {
    Plugins result = this;
    for (Plugin plugin : more) {
      if (PluginKind.ALL.stream().noneMatch(kind -> kind.type().isInstance(plugin))) {
        throw new ConfigurationException(
            plugin + " is not a solver, oracle or preprocessor, nor of any other kind of plug-in");
      }
      for (PluginKind<?> kind : PluginKind.ALL) {
        result = result.with(kind, plugin);
      }
    }
    return result;
  }

  /** Adds a plug-in as one kind, if it is of that kind. */
  Plugins with(PluginKind<?> kind, Plugin plugin) {
    return new Plugins(
        new Source() {
          @Override
          public <T extends Plugin> PluginIndex<T> of(PluginKind<T> each) {
            return each.type() == kind.type() ? index(each).plus(plugin) : index(each);
          }
        });
  }

  /** Returns those of one kind, without {@code auto}. */
  @SuppressWarnings("unchecked") // An index holds plug-ins of its kind.
  <T extends Plugin> PluginIndex<T> index(PluginKind<T> kind) {
    for (PluginIndex<?> index : indices()) {
      if (index.kind.type() == kind.type()) {
        return (PluginIndex<T>) index;
      }
    }
    throw new IllegalArgumentException("there is no such kind: " + kind);
  }

  private List<PluginIndex<?>> indices() {
    return List.of(
        givenSolvers,
        oracles,
        preprocessors,
        integerSolvers,
        separators,
        heuristics,
        branchingRules);
  }

  /** Returns the solvers. */
  public List<Solver> solvers() {
    return solvers.all();
  }

  /** Returns the oracles. */
  public List<FeasibilityOracle> oracles() {
    return oracles.all();
  }

  /** Returns the preprocessors. */
  public List<Preprocessor> preprocessors() {
    return preprocessors.all();
  }

  /** Returns the solvers of integer programs. */
  public List<IntegerSolver> integerSolvers() {
    return integerSolvers.all();
  }

  /** Returns the separators of the integer search. */
  public List<CutSeparator> separators() {
    return separators.all();
  }

  /** Returns its heuristics. */
  public List<PrimalHeuristic> heuristics() {
    return heuristics.all();
  }

  /** Returns its branching rules. */
  public List<BranchingRule> branchingRules() {
    return branchingRules.all();
  }

  /** Returns where a plug-in's class came from, for people: usually the path of a jar. */
  public static String origin(Plugin plugin) {
    return Discovery.origin(plugin.getClass());
  }

  /** Returns every plug-in but {@code auto}. */
  List<Plugin> given() {
    List<Plugin> all = new ArrayList<>();
    for (PluginIndex<?> index : indices()) {
      all.addAll(index.all());
    }
    return all;
  }
}
