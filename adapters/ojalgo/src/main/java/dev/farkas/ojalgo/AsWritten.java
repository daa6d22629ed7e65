package dev.farkas.ojalgo;

import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Decides whether the variables and expressions of a model are all of what its author wrote. */
final class AsWritten {
  private static final String INSTEAD =
      "add it to FarkasIntegration.integerProgram(model, sense).toBuilder() instead";

  private final PresolveEvidence evidence;

  AsWritten(PresolveEvidence evidence) {
    this.evidence = evidence;
  }

  /** Says why a model may not be as it was written, if there is a reason. */
  Optional<String> doubt(ExpressionsBasedModel model) {
    // Presolve is looked for in any case, since evidence may have to remember it.
    Optional<String> presolve = presolve(model);
    return set(model).or(() -> presolve);
  }

  /**
   * Says why a model may have a special ordered set that cannot be read. ojAlgo keeps the first set
   * of the JVM as a presolver, and of the others only the rows of binary ones. So once there is
   * one, any model may have one. Only if that and the model's own are binary is it taken to have no
   * other kind.
   */
  Optional<String> set(ExpressionsBasedModel model) {
    List<Expression> rows = BinarySet.rows(model);
    for (Expression row : rows) {
      if (BinarySet.read(model, row).isEmpty()) {
        return Optional.of(
            "constraint '"
                + row.getName()
                + "' is a special ordered set, which Farkas takes only with a maximum of 1 or 2 and integer members of"
                + " different names; state it with rows, or "
                + INSTEAD);
      }
    }
    return evidence.holdsSet() && (rows.isEmpty() || !evidence.holdsBinarySet())
        ? Optional.of(
            "addSpecialOrderedSet has been called in this JVM, and ojAlgo does not record for which models; when those"
                + " are done with, call ExpressionsBasedModel.clearPresolvers() and build this model anew. A set that is"
                + " linked to an expression cannot be read: "
                + INSTEAD)
        : Optional.empty();
  }

  /** Tells whether a model has sets, and all of them can be read. */
  boolean hasReadableSets(ExpressionsBasedModel model) {
    return !BinarySet.rows(model).isEmpty() && set(model).isEmpty();
  }

  /**
   * Tells whether presolve has left a model the same points. It rounds implied bounds outward, and
   * integer sides exactly. Its tolerances act only where it fixes a variable or drops a row.
   */
  boolean keepsItsPoints(ExpressionsBasedModel model) {
    return !evidence.mayBeWorkCopy(model)
        && !hasLostRow(model)
        && model.getVariables().stream().noneMatch(Variable::isEqualityConstraint);
  }

  /** constraints() leaves out the rows that presolve or reduce() has found redundant. */
  private static boolean hasLostRow(ExpressionsBasedModel model) {
    return model.constraints().count()
        < model.getExpressions().stream().filter(Expression::isConstraint).count();
  }

  private Optional<String> presolve(ExpressionsBasedModel model) {
    return evidence.hasPresolved(model) || hasLostRow(model)
        ? Optional.of(
            "ojAlgo has presolved this model, which rounds it and changes it for good; build it anew, and give it to"
                + " Farkas before ojAlgo simplifies it or solves it with presolvers on")
        : Optional.empty();
  }
}
