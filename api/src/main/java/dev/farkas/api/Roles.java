package dev.farkas.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a plug-in is good for, by its own account. Where the user names no plug-in, a pipeline takes
 * the one of the highest rank, and of equal ranks the first by id. The built-in plug-ins declare
 * ranks from 1 to 1000, and 0 is no claim. Immutable.
 *
 * <pre>{@code
 * public Roles roles(LinearProgram program) {
 *   return Roles.none().asDefault(2000).asFallback(2000);
 * }
 * }</pre>
 */
public final class Roles {
  private static final Roles NONE = new Roles(0, 0, 0, false, false);

  private final int defaultRank;
  private final int fallbackRank;
  private final int finisherRank;
  private final boolean walk;
  private final boolean preprocessed;

  private Roles(
      int defaultRank, int fallbackRank, int finisherRank, boolean walk, boolean preprocessed) {
    this.defaultRank = defaultRank;
    this.fallbackRank = fallbackRank;
    this.finisherRank = finisherRank;
    this.walk = walk;
    this.preprocessed = preprocessed;
  }

  /** Returns the roles of a plug-in that claims nothing. */
  public static Roles none() {
    return NONE;
  }

  /**
   * Adds the claim to be the default solver, oracle or preprocessor.
   *
   * @throws IllegalArgumentException if the rank is negative
   */
  public Roles asDefault(int rank) {
    return new Roles(checked(rank), fallbackRank, finisherRank, walk, preprocessed);
  }

  /**
   * Adds a solver's claim to take over what another {@linkplain SolveContext#handOver hands over}.
   *
   * @throws IllegalArgumentException if the rank is negative
   */
  public Roles asFallback(int rank) {
    return new Roles(defaultRank, checked(rank), finisherRank, walk, preprocessed);
  }

  /**
   * Adds a solver's claim to {@linkplain SolveContext#finish finish} the guesses of others.
   *
   * @throws IllegalArgumentException if the rank is negative
   */
  public Roles asFinisher(int rank) {
    return new Roles(defaultRank, fallbackRank, checked(rank), walk, preprocessed);
  }

  /**
   * Adds that a solver is a walk: it asks the oracles, reports its moves and can do without
   * steering. Where the user asks for one of those, walks go before all other solvers.
   */
  public Roles asWalk() {
    return new Roles(defaultRank, fallbackRank, finisherRank, true, preprocessed);
  }

  /** Adds that a solver wants the default preprocessor before it, unless the user names others. */
  public Roles withPreprocessing() {
    return new Roles(defaultRank, fallbackRank, finisherRank, walk, true);
  }

  private static int checked(int rank) {
    if (rank < 0) {
      throw new IllegalArgumentException("the rank " + rank + " is negative");
    }
    return rank;
  }

  /** Returns the rank as the default of its kind. */
  public int defaultRank() {
    return defaultRank;
  }

  /** Returns the rank as the solver that takes over. */
  public int fallbackRank() {
    return fallbackRank;
  }

  /** Returns the rank as the solver that finishes guesses. */
  public int finisherRank() {
    return finisherRank;
  }

  /** Tells whether the solver is a walk. */
  public boolean isWalk() {
    return walk;
  }

  /** Tells whether the solver wants the default preprocessor. */
  public boolean wantsPreprocessing() {
    return preprocessed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Roles roles
        && defaultRank == roles.defaultRank
        && fallbackRank == roles.fallbackRank
        && finisherRank == roles.finisherRank
        && walk == roles.walk
        && preprocessed == roles.preprocessed;
  }

  @Override
  public int hashCode() {
    return Objects.hash(defaultRank, fallbackRank, finisherRank, walk, preprocessed);
  }

  @Override
  public String toString() {
    return "default "
        + defaultRank
        + ", fallback "
        + fallbackRank
        + ", finisher "
        + finisherRank
        + (walk ? ", a walk" : "")
        + (preprocessed ? ", with preprocessing" : "");
  }
}
