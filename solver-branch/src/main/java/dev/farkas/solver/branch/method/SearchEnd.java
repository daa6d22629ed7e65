package dev.farkas.solver.branch.method;

/** Ends a search from within. It is no fault, so it passes through a plug-in unblamed. */
public abstract class SearchEnd extends RuntimeException {
  private static final long serialVersionUID = 1;

  protected SearchEnd() {
    super(null, null, false, false);
  }
}
