package dev.farkas.engine;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Solver;
import dev.farkas.engine.internal.run.Declarations;
import dev.farkas.engine.internal.run.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Settles which plug-ins a program goes through, or refuses it with what to change. */
final class Router {
  private Router() {}

  /** Refuses settings that no program could get through. */
  static void check(Settings settings) {
    Plugins plugins = settings.plugins();
    Form form = formAtSolver(Form.SYSTEM, settings);
    Solver solver = plugins.solvers.get(settings.solver());
    requireAccepted(solver, form, plugins);
    plugins.oracles.get(namedOracles(solver, settings));
    settings.search().check(plugins);
  }

  /** Plans the route of a continuous program. */
  static Route route(LinearProgram program, Settings settings) {
    return route(program, settings, false);
  }

  /** The same, but where {@code finishing}, the default solver is the finisher. */
  static Route route(LinearProgram program, Settings settings, boolean finishing) {
    Plugins plugins = settings.plugins();
    Form form = formAtSolver(program.form(), settings);
    Solver solver = plugins.solvers.get(settings.solver());
    RoleRanking ranking = new RoleRanking(program);
    Optional<Solver> finisher = ranking.finisher(plugins.givenSolvers, form);
    if (solver instanceof AutoSolver) {
      solver =
          finishing && finisher.isPresent() && !settings.wantWalk()
              ? finisher.get()
              : ranking.defaultSolver(plugins.givenSolvers, form, settings.wantWalk());
    }
    if (!finishing || !Declarations.finishes(solver).includes(form)) {
      requireAccepted(solver, form, plugins);
    }
    List<String> oracles = namedOracles(solver, settings);
    return new Route(
        settings.preprocessors().isPresent()
            ? plugins.preprocessors.get(settings.preprocessors().get())
            : ranking.preprocessorsFor(solver, plugins),
        solver,
        oracles.isEmpty() ? ranking.oracles(plugins.oracles) : plugins.oracles.get(oracles),
        ranking.fallback(plugins.givenSolvers, solver, form),
        finisher);
  }

  private static List<String> namedOracles(Solver solver, Settings settings) {
    return settings.oracles().isEmpty() ? Declarations.defaultOracles(solver) : settings.oracles();
  }

  private static Form formAtSolver(Form input, Settings settings) {
    Plugins plugins = settings.plugins();
    Form form = input;
    for (Preprocessor stage :
        plugins.preprocessors.get(settings.preprocessors().orElse(List.of()))) {
      Form accepted = Declarations.accepts(stage);
      if (!accepted.includes(form)) {
        throw refusal("preprocessor", stage.id(), accepted, form, plugins, "leave it out");
      }
      form = Declarations.produces(stage, form);
    }
    return form;
  }

  private static void requireAccepted(Solver solver, Form form, Plugins plugins) {
    Form accepted = Declarations.accepts(solver);
    if (accepted.includes(form)) {
      return;
    }
    List<String> able = new ArrayList<>();
    for (Solver other : plugins.givenSolvers.all()) {
      if (Declarations.accepts(other).includes(form)) {
        able.add(other.id());
      }
    }
    String otherwise =
        able.isEmpty()
            ? "install a solver that takes one"
            : "use the solver " + String.join(" or ", able);
    throw refusal("solver", solver.id(), accepted, form, plugins, otherwise);
  }

  private static ConfigurationException refusal(
      String kind, String id, Form accepted, Form given, Plugins plugins, String otherwise) {
    List<String> bridges = new ArrayList<>();
    for (Preprocessor bridge : plugins.preprocessors()) {
      if (Declarations.accepts(bridge).includes(given)
          && accepted.includes(Declarations.produces(bridge, given))) {
        bridges.add(bridge.id());
      }
    }
    String remedy =
        bridges.isEmpty()
            ? otherwise
            : "put the preprocessor "
                + String.join(" or ", bridges)
                + " before it, or "
                + otherwise;
    return new ConfigurationException(
        "the %s '%s' takes %s and would be given %s; %s"
            .formatted(kind, id, Declarations.noun(accepted), Declarations.noun(given), remedy));
  }
}
