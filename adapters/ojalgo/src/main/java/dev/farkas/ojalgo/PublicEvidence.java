package dev.farkas.ojalgo;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.structure.Structure1D.IntIndex;
import org.ojalgo.type.context.NumberContext;

/**
 * Infers presolve from ojAlgo's behaviour, where its fields are closed. This misses a presolve that
 * was switched off again before Farkas saw the model.
 */
final class PublicEvidence implements PresolveEvidence {
  /** Does nothing, in the place that ojAlgo gives to a set. */
  private static final class Placeholder extends ExpressionsBasedModel.Presolver {
    Placeholder() {
      super(0);
    }

    @Override
    public boolean simplify(
        Expression expression,
        Set<IntIndex> remaining,
        BigDecimal lower,
        BigDecimal upper,
        NumberContext precision) {
      return false;
    }
  }

  private final Set<ExpressionsBasedModel> presolved =
      Collections.newSetFromMap(new WeakHashMap<>());

  @Override
  public synchronized boolean holdsSet() {
    // With presolve off, even a passing placeholder would switch it on for other threads.
    if (!isPresolveOn()) {
      return false;
    }
    Placeholder placeholder = new Placeholder();
    return !(ExpressionsBasedModel.addPresolver(placeholder)
        && ExpressionsBasedModel.removePresolver(placeholder));
  }

  @Override
  public boolean holdsBinarySet() {
    return false;
  }

  @Override
  public boolean mayBeWorkCopy(ExpressionsBasedModel model) {
    return true;
  }

  @Override
  public synchronized boolean hasPresolved(ExpressionsBasedModel model) {
    // Solving gives a model its sense.
    if (model.getOptimisationSense() != null && isPresolveOn()) {
      presolved.add(model);
    }
    return presolved.contains(model);
  }

  /** Any presolver makes ojAlgo move weights to the variables. A fixed model needs no solver. */
  private static boolean isPresolveOn() {
    ExpressionsBasedModel trial = new ExpressionsBasedModel();
    Variable variable = trial.addVariable().level(0);
    trial.addExpression().set(variable, 1).weight(1);
    trial.minimise();
    return variable.isObjective();
  }
}
