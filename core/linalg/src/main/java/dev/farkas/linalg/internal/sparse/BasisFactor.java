package dev.farkas.linalg.internal.sparse;

/** Solves with a basis B of the columns of a matrix and the unit columns that follow them. */
public sealed interface BasisFactor permits ForrestTomlin, DenseInverse {
  /**
   * Factors a basis and writes its variables to {@code placed} by their new positions. A dependent
   * column gives way to the logical of a row that got no pivot, and so does a place that holds -1.
   */
  void factor(int[] basic, int[] placed);

  /** Becomes a copy of factors of its kind and matrix, which costs far less than making them. */
  void copy(BasisFactor other);

  /**
   * Sets whether factorisations also throw out columns that are only nearly dependent. That suits a
   * basis which was guessed, and not reached by pivots.
   */
  void setRankRevealing(boolean rankRevealing);

  /** Makes later factorisations more stable and less sparse. */
  void tighten();

  int updates();

  /** Tells whether so many more updates are possible. */
  boolean hasRoomFor(int more);

  /** Returns roughly the arithmetic of the last factorisation. */
  long eliminationWork();

  /** Returns roughly the inner-loop steps of all factorisations, updates and solves so far. */
  long work();

  /** Tells whether to factor anew, for speed or for accuracy. */
  boolean isStale();

  /** Replaces v by B⁻¹v. */
  void solve(WorkVector vector);

  /** Solves for the column that the next update may bring in. */
  void solveEntering(WorkVector column);

  /** Replaces v by B⁻ᵀv. */
  void solveTransposed(WorkVector vector);

  /** Writes the row of B⁻¹ at the position that the next update may replace. */
  void solveLeaving(int position, WorkVector row);

  /**
   * Exchanges the last entering column for the last leaving position.
   *
   * @param alpha the solved column's entry at that position
   */
  void update(int position, double alpha);
}
