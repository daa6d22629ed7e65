package dev.farkas.engine;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The plug-ins that one program goes through, with every default settled. */
record Route(
    List<Preprocessor> preprocessors,
    Solver solver,
    List<FeasibilityOracle> oracles,
    Optional<Solver> fallback,
    Optional<Solver> finisher) {

  /** Refuses settings that no program could get through. */
  static void check(Settings settings) {
    Plugins plugins = settings.plugins();
    Form form = formAtSolver(Form.SYSTEM, settings);
    Solver solver = plugins.solvers.get(settings.solver());
    requireAccepted(solver, form, plugins);
    plugins.oracles.get(namedOracles(solver, settings));
    if (!settings.search().solver().equals(AutoSolver.ID)) {
      plugins.integerSolvers.get(settings.search().solver());
    }
  }

  /** Plans the route of a program, or refuses it with what to change. */
  static Route of(LinearProgram program, Settings settings) {
    return of(program, settings, false);
  }

  /** The same, but where {@code finishing}, the default solver is the finisher. */
  static Route of(LinearProgram program, Settings settings, boolean finishing) {
    Plugins plugins = settings.plugins();
    Form form = formAtSolver(program.form(), settings);
    Solver solver = plugins.solvers.get(settings.solver());
    Casting casting = new Casting(program);
    Optional<Solver> finisher = casting.finisher(plugins.givenSolvers, form);
    if (solver instanceof AutoSolver) {
      solver =
          finishing && finisher.isPresent() && !settings.wantWalk()
              ? finisher.get()
              : casting.defaultSolver(plugins.givenSolvers, form, settings.wantWalk());
    }
    if (!finishing || !Traits.finishes(solver).includes(form)) {
      requireAccepted(solver, form, plugins);
    }
    List<String> oracles = namedOracles(solver, settings);
    return new Route(
        settings.preprocessors().isPresent()
            ? plugins.preprocessors.get(settings.preprocessors().get())
            : casting.preprocessorsFor(solver, plugins),
        solver,
        oracles.isEmpty() ? casting.oracles(plugins.oracles) : plugins.oracles.get(oracles),
        casting.fallback(plugins.givenSolvers, solver, form),
        finisher);
  }

  private static List<String> namedOracles(Solver solver, Settings settings) {
    return settings.oracles().isEmpty() ? Traits.defaultOracles(solver) : settings.oracles();
  }

  private static Form formAtSolver(Form input, Settings settings) {
    Plugins plugins = settings.plugins();
    Form form = input;
    for (Preprocessor stage :
        plugins.preprocessors.get(settings.preprocessors().orElse(List.of()))) {
      Form accepted = Traits.accepts(stage);
      if (!accepted.includes(form)) {
        throw refusal("preprocessor", stage.id(), accepted, form, plugins, "leave it out");
      }
      form = Traits.produces(stage, form);
    }
    return form;
  }

  private static void requireAccepted(Solver solver, Form form, Plugins plugins) {
    Form accepted = Traits.accepts(solver);
    if (accepted.includes(form)) {
      return;
    }
    List<String> able = new ArrayList<>();
    for (Solver other : plugins.givenSolvers.all()) {
      if (Traits.accepts(other).includes(form)) {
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
      if (Traits.accepts(bridge).includes(given)
          && accepted.includes(Traits.produces(bridge, given))) {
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
            .formatted(kind, id, noun(accepted), noun(given), remedy));
  }

  static String noun(Form form) {
    return switch (form) {
      case SYSTEM -> "a system with no objective";
      case LINEAR -> "a linear objective";
      case QUADRATIC -> "a quadratic objective";
    };
  }
}
