package dev.farkas.solver.branch.search;

import java.util.HashMap;
import java.util.Map;

/** The statistics of a search on another thread, a little at a time. */
final class StatisticsDelta {
  private final Search search;
  private final Map<String, Long> taken = new HashMap<>();

  StatisticsDelta(Search search) {
    this.search = search;
  }

  /** Returns by how much each count has grown since the last call. */
  Map<String, Long> take() {
    search.methods.flush(search.context);
    search.effort.budget.flush();
    Map<String, Long> added = new HashMap<>();
    search
        .context
        .statistics()
        .counts()
        .forEach(
            (name, total) -> {
              long more = total - taken.getOrDefault(name, 0L);
              if (more > 0) {
                added.put(name, more);
              }
              taken.put(name, total);
            });
    return added;
  }
}
