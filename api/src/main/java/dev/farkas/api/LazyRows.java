package dev.farkas.api;

/**
 * Rows of a model that are too many to state, and are revealed on demand. They are believed as any
 * other row is. Both methods run on the solving thread, and what they throw ends the solve and
 * reaches its caller.
 *
 * <pre>{@code
 * ip.lazyRows(point -> {
 *   if (point.value(x).signum() > 0 && point.value(y).signum() > 0) {
 *     point.constraint("clash").plus(x).plus(y).atMost(1);
 *   }
 * });
 * }</pre>
 */
@FunctionalInterface
public interface LazyRows {
  /**
   * Sees a point that meets the rest of the model exactly, and reveals a row that it breaks if
   * there is any. A point that breaks no revealed row is feasible, and must stay so.
   */
  void check(Candidate point);

  /**
   * Sees a solution of a relaxation, which is fractional and only as good as doubles are. Rows that
   * cut it off make the search much shorter, but none need be found.
   */
  default void separate(Candidate relaxed) {}
}
