package dev.farkas.basis.internal.tableau;

import java.util.Map;

/**
 * The status of the last basis of a search in doubles, which is not yet proven.
 *
 * @param kind how the search ended
 * @param signs by variable, the way that it must or can go. If infeasible, these are basic
 *     variables that cannot all reach their bounds; if unbounded, the nonbasic one that nothing
 *     stops
 */
public record SearchStatus(Kind kind, Map<Integer, Integer> signs) {
  public static final SearchStatus OPTIMAL = new SearchStatus(Kind.OPTIMAL, Map.of());
  public static final SearchStatus STALLED = new SearchStatus(Kind.STALLED, Map.of());

  /** The ways that a search ends. */
  public enum Kind {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    STALLED
  }

  /** Makes a status about one variable. */
  public SearchStatus(Kind kind, int variable, int sign) {
    this(kind, Map.of(variable, sign));
  }

  /** Returns the variable of a status about one. */
  public int variable() {
    return signs.keySet().iterator().next();
  }

  /** Returns the way of that variable. */
  public int sign() {
    return signs.values().iterator().next();
  }
}
