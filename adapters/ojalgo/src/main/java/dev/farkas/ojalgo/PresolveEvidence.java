package dev.farkas.ojalgo;

import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * What can be found out about ojAlgo's presolve. It edits a model in place, before any integration
 * is asked, and ojAlgo has no method that tells whether it has.
 */
interface PresolveEvidence {
  /** Returns the best evidence that this JVM gives. */
  static PresolveEvidence available() {
    return PrivateEvidence.open().orElseGet(PublicEvidence::new);
  }

  /** Tells whether a special ordered set is among the presolvers of the JVM. */
  boolean holdsSet();

  /** Tells whether that is known to be a {@link BinarySet}. */
  boolean holdsBinarySet();

  /** Tells whether presolve may have made a model from another. */
  boolean mayBeWorkCopy(ExpressionsBasedModel model);

  /** Tells whether presolve has run on a model, or made it. */
  boolean hasPresolved(ExpressionsBasedModel model);
}
