package dev.farkas.ojalgo;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.engine.Pipeline;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Makes Farkas the solver of ojAlgo's linear, integer and convex quadratic models. Thread-safe, for
 * different models.
 *
 * <pre>{@code
 * FarkasIntegration farkas = FarkasIntegration.install();
 * Optimisation.Result rounded = model.maximise();
 * Outcome exact = farkas.outcome(model);
 * }</pre>
 *
 * <p>ojAlgo holds every number as a {@code BigDecimal}, and Farkas takes just that value. So a
 * double counts as the decimal that {@link Double#toString(double)} prints: 0.1 is 1/10.
 */
public final class FarkasIntegration
    extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
  private static final long DEFAULT_ABORT = new Optimisation.Options().time_abort;
  private static @Nullable FarkasIntegration installed;

  private final Pipeline pipeline;

  /** The last outcome of each model, which is an {@link Outcome} or an {@link IntegerOutcome}. */
  private final Map<ExpressionsBasedModel, Object> latest =
      Collections.synchronizedMap(new WeakHashMap<>());

  private FarkasIntegration(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Installs an integration with the default pipeline, as {@link #install(Pipeline)} does. */
  public static FarkasIntegration install() {
    return install(Pipeline.builder().build());
  }

  /**
   * Adds an integration to ojAlgo, in place of any that was installed here before. This also
   * switches off ojAlgo's presolvers for all models, since they round, and answer some models
   * themselves within a tolerance.
   */
  public static synchronized FarkasIntegration install(Pipeline pipeline) {
    FarkasIntegration integration =
        new FarkasIntegration(Objects.requireNonNull(pipeline, "pipeline"));
    uninstall();
    ExpressionsBasedModel.clearPresolvers();
    ExpressionsBasedModel.addIntegration(integration);
    installed = integration;
    return integration;
  }

  /** Removes the integration, if one is installed, and gives ojAlgo its default presolvers back. */
  public static synchronized void uninstall() {
    if (installed != null) {
      ExpressionsBasedModel.removeIntegration(installed);
      ExpressionsBasedModel.resetPresolvers();
      installed = null;
    }
  }

  /**
   * Returns a model as a program, which needs no installing and changes nothing. The columns are
   * the variables in order, and the rows are the constraints in the order of their names. A name
   * that is empty or taken gets {@code #} and its index.
   *
   * @throws IllegalArgumentException for an integer variable, a quadratic constraint, or an
   *     objective that is not convex (concave when maximising)
   */
  public static LinearProgram program(ExpressionsBasedModel model, Optimisation.Sense sense) {
    return new Translation(model, Objects.requireNonNull(sense, "sense")).program();
  }

  /**
   * Returns the verified outcome of a model as it stands, in the sense in which it was last solved,
   * or else minimised. That is the outcome behind the last result, unless the model has changed
   * since or ojAlgo did not ask: then it is solved now.
   *
   * @throws IllegalArgumentException as {@link #program} does
   */
  public Outcome outcome(ExpressionsBasedModel model) {
    LinearProgram program = new Translation(model).program();
    return latest.get(model) instanceof Outcome known && known.program().equals(program)
        ? known
        : solve(model, program);
  }

  /**
   * Returns a model with a linear objective as an integer program, as {@link #program} does.
   *
   * @throws IllegalArgumentException if the objective or a constraint is quadratic
   */
  public static IntegerProgram integerProgram(
      ExpressionsBasedModel model, Optimisation.Sense sense) {
    return new Translation(model, Objects.requireNonNull(sense, "sense")).integerProgram();
  }

  /**
   * Returns the verified outcome of a model with integer variables, as {@link #outcome} does.
   *
   * @throws IllegalArgumentException as {@link #integerProgram} does
   */
  public IntegerOutcome integerOutcome(ExpressionsBasedModel model) {
    IntegerProgram program = new Translation(model).integerProgram();
    return latest.get(model) instanceof IntegerOutcome known && known.program().equals(program)
        ? known
        : solve(model, program);
  }

  /**
   * Tells whether no constraint is quadratic, nor the objective of a model with integer variables.
   */
  @Override
  public boolean isCapable(ExpressionsBasedModel model) {
    return Translation.obstacle(model).isEmpty();
  }

  /**
   * Returns a solver of the model as it stands. Its result has every variable, to 34 digits, and at
   * a continuous optimum the multipliers.
   *
   * @throws IllegalArgumentException if it is not {@linkplain #isCapable capable}, or the objective
   *     is not convex
   */
  @Override
  public Optimisation.Solver build(ExpressionsBasedModel model) {
    Translation translation = new Translation(model);
    RoundedResult result = new RoundedResult(translation);
    return kickStarter ->
        translation.hasIntegers()
            ? result.of(solve(model, translation.integerProgram()))
            : result.of(solve(model, translation.program()));
  }

  private Outcome solve(ExpressionsBasedModel model, LinearProgram program) {
    Outcome outcome = limited(model).solve(program).outcome();
    latest.put(model, outcome);
    return outcome;
  }

  private IntegerOutcome solve(ExpressionsBasedModel model, IntegerProgram program) {
    IntegerOutcome outcome = limited(model).solve(program).outcome();
    latest.put(model, outcome);
    return outcome;
  }

  private Pipeline limited(ExpressionsBasedModel model) {
    long abort = model.options.time_abort;
    return abort >= DEFAULT_ABORT
        ? pipeline
        : pipeline.toBuilder().timeLimit(Duration.ofMillis(Math.max(0, abort))).build();
  }
}
