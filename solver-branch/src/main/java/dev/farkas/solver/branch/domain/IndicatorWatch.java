package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.End;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the trail through the indicators: from a binary to its bound, and back. */
public final class IndicatorWatch {
  private final Domain domain;

  /** Those that are bounds. */
  public final List<Conditional> all;

  /** By end of a column, those that a tighter bound there may set off. */
  private final Map<Integer, List<Conditional>> watchers = new HashMap<>();

  private int absorbed;
  private boolean hasRun;

  /** The indicators that it has passed over. */
  long work;

  IndicatorWatch(Domain domain, List<Conditional> conditionals) {
    this.domain = domain;
    all = conditionals.stream().filter(Conditional::isBound).toList();
    for (Conditional each : all) {
      watch(End.slot(each.binary(), each.value()), each);
      watch(End.slot(each.column(), !each.isLower()), each);
      domain.relaxLocally(each.column());
    }
  }

  private void watch(int slot, Conditional conditional) {
    watchers.computeIfAbsent(slot, unused -> new ArrayList<>()).add(conditional);
  }

  void retract(Bound bound) {
    absorbed = Math.min(absorbed, bound.place);
  }

  void rebase() {
    hasRun &= absorbed == domain.trailSize();
    absorbed = 0;
  }

  /** Puts what follows on the trail, and returns a conflict or null. */
  @Nullable Conflict run() {
    if (all.isEmpty()) {
      return null;
    }
    if (!hasRun) {
      hasRun = true;
      all.forEach(this::visit);
    }
    while (absorbed < domain.trailSize() && domain.crossing() == null) {
      watchers.getOrDefault(domain.change(absorbed++).slot(), List.of()).forEach(this::visit);
    }
    return domain.crossing();
  }

  /** Applies the bounds of all whose binaries have their values, and tells whether any is new. */
  public boolean enforce() {
    int before = domain.trailSize();
    for (Conditional each : all) {
      if (isOn(each)) {
        visit(each);
      }
    }
    return domain.trailSize() > before;
  }

  /** Tells whether its binary may still have either value at the node. */
  public boolean isUndecided(Conditional conditional) {
    return domain.isBinary(conditional.binary());
  }

  private boolean isOn(Conditional conditional) {
    int binary = conditional.binary();
    return conditional.value() ? domain.lower[binary] >= 1 : domain.upper[binary] <= 0;
  }

  private void visit(Conditional conditional) {
    work++;
    int column = conditional.column();
    boolean isLower = conditional.isLower();
    double side = conditional.row().side(isLower);
    if (isOn(conditional)) {
      domain.apply(
          Bound.of(column, isLower, conditional.side(), new Reason.Indicated(conditional, true)));
    } else if (isUndecided(conditional)
        && (isLower ? domain.upper[column] < side : domain.lower[column] > side)) {
      boolean opposite = !conditional.value();
      domain.apply(
          new Bound(
              conditional.binary(),
              opposite,
              opposite ? 1 : 0,
              new Reason.Indicated(conditional, false)));
    }
  }
}
