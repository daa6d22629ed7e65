package dev.farkas.ojalgo;

import java.util.Optional;
import java.util.regex.Pattern;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** Decides whether the variables and expressions of a model are all of what its author wrote. */
final class AsWritten {
  /** The name of the row that ojAlgo adds for a set of binary variables. */
  private static final Pattern SET_ROW = Pattern.compile("SOS\\d+-\\[.*]", Pattern.DOTALL);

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
   * Says why a model may have a special ordered set. ojAlgo keeps the first set of the JVM as a
   * presolver and drops the others without a trace, so once there is one, any model may have one.
   */
  Optional<String> set(ExpressionsBasedModel model) {
    for (Expression row : model.getExpressions()) {
      if (SET_ROW.matcher(row.getName()).matches()) {
        return Optional.of(
            "constraint '"
                + row.getName()
                + "' is a special ordered set, which Farkas does not take; state it with rows over binary variables");
      }
    }
    return evidence.holdsSet()
        ? Optional.of(
            "addSpecialOrderedSet has been called in this JVM, and ojAlgo does not record for which models; when those"
                + " are done with, call ExpressionsBasedModel.clearPresolvers() and build this model anew")
        : Optional.empty();
  }

  private Optional<String> presolve(ExpressionsBasedModel model) {
    // constraints() leaves out the rows that presolve or reduce() has found redundant.
    long written = model.getExpressions().stream().filter(Expression::isConstraint).count();
    return evidence.hasPresolved(model) || model.constraints().count() < written
        ? Optional.of(
            "ojAlgo has presolved this model, which rounds it and changes it for good; build it anew, and give it to"
                + " Farkas before ojAlgo simplifies it or solves it with presolvers on")
        : Optional.empty();
  }
}
