package dev.farkas.solver.branch.cuts;

import dev.farkas.solver.branch.domain.LinearRow;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The cuts that have left the relaxation. They come back at a node that violates them, and are
 * forgotten once they have long cut off nothing. The short ones propagate, in or out.
 */
public final class CutPool {
  private static final int LONGEST_PROPAGATED = 30;
  private static final int OLDEST = 100;
  private static final double LEAST_EFFICACY = 1e-3;

  /** A cut, with the number of searches since it last cut off a point. */
  private static final class Entry {
    final LinearRow row;
    final double norm;
    int age;

    Entry(LinearRow row, double norm) {
      this.row = row;
      this.norm = norm;
    }

    double depth() {
      return Math.max(row.lower, -row.upper) / norm;
    }
  }

  private final NodeProgram program;
  private final Methods methods;

  /** By the hash of their direction, so that of parallel ones only the tightest stays. */
  private final Map<Long, Entry> entries = new LinkedHashMap<>();

  private final Set<LinearRow> propagated = new HashSet<>();

  public CutPool(NodeProgram program, Methods methods) {
    this.program = program;
    this.methods = methods;
  }

  public void clear() {
    entries.clear();
  }

  /** Takes the relaxation's cuts that have been slack at least so long, and tells if it had any. */
  public boolean collect(int leastAge) {
    List<LinearRow> dropped = program.relaxation.dropSlack(leastAge);
    for (LinearRow row : dropped) {
      if (methods.has(Method.CUT_POOL)) {
        entries.merge(
            row.terms.hash() + (row.has(true) == row.terms.values[0] > 0 ? 1 : 0),
            new Entry(row, Vertex.norm(row.terms, program.relaxation.unit)),
            (old, fresh) -> old.depth() > fresh.depth() ? old : fresh);
      }
    }
    return !dropped.isEmpty();
  }

  /** Lets the short cuts of the relaxation propagate. */
  public void propagateShort() {
    for (LinearRow row : program.relaxation.cuts()) {
      if (methods.has(Method.CUT_POOL)
          && row.terms.size() <= LONGEST_PROPAGATED
          && propagated.add(row)) {
        program.propagator.add(row);
      }
    }
  }

  /** Gives up the cuts that the relaxation's last solution violates. */
  public List<LinearRow> violated() {
    double[] point = program.relaxation.point;
    List<LinearRow> found = new ArrayList<>();
    Set<LinearRow> forgotten = new HashSet<>();
    Directions directions = null;
    for (Iterator<Entry> all = entries.values().iterator(); all.hasNext(); ) {
      Entry entry = all.next();
      double value = entry.row.terms.dot(point);
      if (Math.max(entry.row.lower - value, value - entry.row.upper)
          > LEAST_EFFICACY * entry.norm) {
        directions =
            directions == null
                ? new Directions(program.relaxation.unit, entries.size())
                : directions;
        if (directions.add(entry.row.terms, entry.norm)) {
          found.add(entry.row);
          all.remove();
        }
      } else if (++entry.age > OLDEST) {
        all.remove();
        if (propagated.remove(entry.row)) {
          forgotten.add(entry.row);
        }
      }
    }
    if (!forgotten.isEmpty()) {
      program.propagator.drop(forgotten::contains);
    }
    methods.count(Method.CUT_POOL, found.size());
    return found;
  }
}
