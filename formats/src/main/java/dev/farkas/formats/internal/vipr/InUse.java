package dev.farkas.formats.internal.vipr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known of each constraint of a proof, until the step that is the last to use it. */
final class InUse<T> {
  private final Map<Long, T> known = new HashMap<>();

  /** By step, the constraints that it is the last to use. */
  private final Map<Long, List<Long>> expiring = new HashMap<>();

  /** Keeps a value until a step has ended, or for a negative one to the end. */
  void put(long constraint, T value, long lastUse) {
    known.put(constraint, value);
    if (lastUse >= 0) {
      expiring.computeIfAbsent(lastUse, unused -> new ArrayList<>()).add(constraint);
    }
  }

  @Nullable T get(long constraint) {
    return known.get(constraint);
  }

  void endStep(long step) {
    List<Long> spent = expiring.remove(step);
    if (spent != null) {
      spent.forEach(known::remove);
    }
  }
}
