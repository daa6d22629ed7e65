package dev.farkas.it;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Form;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Solver;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import java.util.ArrayList;
import java.util.List;

/** Every solver × oracle × preprocessor (or none) that discovery finds. */
final class Combinations {
  private Combinations() {}

  /** One of them, with the forms of program that its plug-ins declare they can take together. */
  record Combination(
      String solver, FeasibilityOracle oracle, String preprocessor, List<Form> forms) {
    Pipeline.Builder pipeline() {
      return Pipeline.builder().solver(solver).oracles(oracle.id()).preprocessors(preprocessor);
    }

    @Override
    public String toString() {
      return "--solver " + solver + " --oracle " + oracle.id() + " --preprocess " + preprocessor;
    }
  }

  static List<Combination> all() {
    Plugins plugins = Plugins.installed();
    List<Combination> all = new ArrayList<>();
    for (Solver solver : plugins.solvers()) {
      for (FeasibilityOracle oracle : plugins.oracles()) {
        List<Form> forms = List.of(Form.values());
        all.add(
            new Combination(
                solver.id(),
                oracle,
                "none",
                forms.stream().filter(solver.accepts()::includes).toList()));
        for (Preprocessor step : plugins.preprocessors()) {
          List<Form> taken =
              forms.stream()
                  .filter(step.accepts()::includes)
                  .filter(form -> solver.accepts().includes(step.produces(form)))
                  .toList();
          all.add(new Combination(solver.id(), oracle, step.id(), taken));
        }
      }
    }
    return all;
  }
}
