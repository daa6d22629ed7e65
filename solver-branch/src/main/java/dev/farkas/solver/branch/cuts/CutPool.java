package dev.farkas.solver.branch.cuts;

import dev.farkas.solver.branch.cuts.derivation.Cut;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * All cuts that are not in the relaxation: those that no round has chosen yet, and those that have
 * left it. They are forgotten once they have long cut off nothing. The short ones that have been in
 * it propagate, in or out.
 */
public final class CutPool {
  private static final int LONGEST_PROPAGATED = 30;

  /** The searches in vain that a cut outlasts, if it has been in the relaxation and if not. */
  private static final int OLDEST = 100;

  private static final int OLDEST_UNUSED = 3;
  private static final double LEAST_EFFICACY = 1e-4;
  private static final long WORK_PER_CUT = 5000;
  private static final long WORK_PER_TERM = 600;
  private static final long WORK_PER_ENTRY = 4;

  private record Candidate(Cut cut, double norm, double score) {}

  private final NodeProgram program;
  private final Relaxation relaxation;
  private final Methods methods;

  /** By direction, so that of parallel ones only the tightest stays. */
  private final Map<Long, Cut> cuts = new LinkedHashMap<>();

  private final Set<LinearRow> propagated = new HashSet<>();

  public CutPool(NodeProgram program, Methods methods) {
    this.program = program;
    this.methods = methods;
    relaxation = program.relaxation;
  }

  public void clear() {
    cuts.clear();
  }

  /** Takes a cut if it cuts off the relaxation's last solution, and tells whether it does. */
  boolean offer(Cut cut) {
    boolean isOfUse =
        cut.violation(relaxation.point) > LEAST_EFFICACY * Vertex.norm(cut.terms, relaxation.unit);
    if (isOfUse) {
      keep(cut);
    }
    return isOfUse;
  }

  private void keep(Cut cut) {
    cuts.merge(cut.direction(), cut, (old, fresh) -> fresh.isDeeperThan(old) ? fresh : old);
  }

  /** Takes the relaxation's cuts that have been slack at least so long, and tells if it had any. */
  public boolean collect(int leastAge) {
    List<LinearRow> dropped = relaxation.dropSlack(leastAge);
    for (LinearRow row : dropped) {
      if (methods.has(Method.CUT_POOL)) {
        keep(new Cut(row));
      }
    }
    return !dropped.isEmpty();
  }

  /** Lets the short cuts of the relaxation propagate. */
  public void propagateShort() {
    for (LinearRow row : relaxation.cuts()) {
      if (methods.has(Method.CUT_POOL)
          && row.terms.size() <= LONGEST_PROPAGATED
          && propagated.add(row)) {
        program.propagator.add(row);
      }
    }
  }

  /** Gives up the best cuts against the relaxation's last solution that are not nearly parallel. */
  public List<LinearRow> select() {
    return select(family -> {});
  }

  /** The same, and tells the family of each. */
  List<LinearRow> select(Consumer<String> onChosen) {
    List<Candidate> candidates = violated();
    if (candidates.isEmpty()) {
      return List.of();
    }
    candidates.sort((a, b) -> Double.compare(b.score, a.score));
    long room = 1000 + program.model.weight();
    List<LinearRow> chosen = new ArrayList<>();
    Directions directions = new Directions(relaxation.unit, candidates.size());
    for (int k = 0; k < candidates.size() && room > 0; k++) {
      Candidate candidate = candidates.get(k);
      Cut cut = candidate.cut;
      program.meter.checkpoint(WORK_PER_ENTRY * 10 * cut.terms.size());
      if (directions.add(cut, candidate.norm)) {
        cuts.remove(cut.direction());
        program.meter.spend(cut.hasRow() ? 0 : WORK_PER_CUT + WORK_PER_TERM * cut.terms.size());
        LinearRow row = cut.row();
        if (row != null && cut.violation(relaxation.point) > LEAST_EFFICACY * candidate.norm / 2) {
          methods.count(cut.source, 1);
          onChosen.accept(cut.source);
          chosen.add(row);
          room -= cut.terms.size();
        }
      }
    }
    return chosen;
  }

  private List<Candidate> violated() {
    List<Candidate> found = new ArrayList<>();
    Set<LinearRow> forgotten = new HashSet<>();
    long entries = 0;
    for (Iterator<Cut> all = cuts.values().iterator(); all.hasNext(); ) {
      Cut cut = all.next();
      entries += 10 + cut.terms.size();
      double violation = cut.violation(relaxation.point);
      double norm = violation > 0 ? Vertex.norm(cut.terms, relaxation.unit) : 1;
      if (violation > LEAST_EFFICACY * norm) {
        found.add(new Candidate(cut, norm, violation / norm / Math.sqrt(10.0 + cut.terms.size())));
      }
      if (++cut.age > (cut.source.equals(Method.CUT_POOL.counter()) ? OLDEST : OLDEST_UNUSED)) {
        all.remove();
        if (cut.hasRow() && propagated.remove(cut.row())) {
          forgotten.add(cut.row());
        }
      }
    }
    program.meter.spend(WORK_PER_ENTRY * entries);
    if (!forgotten.isEmpty()) {
      program.propagator.drop(forgotten::contains);
    }
    return found;
  }
}
