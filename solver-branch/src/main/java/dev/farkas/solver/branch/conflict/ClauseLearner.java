package dev.farkas.solver.branch.conflict;

import dev.farkas.solver.branch.domain.AssertingClause;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Explainer;
import dev.farkas.solver.branch.domain.Inference;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.proof.ClauseProof;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows the reasons of a conflict back to a clause with one bound of the last level, and none of
 * a continuous column.
 *
 * @see "Achterberg, Discrete Optimization 4(1), 2007"
 */
final class ClauseLearner implements Learner {
  private static final int SHORT = 30;
  private static final double LONGEST_SHARE = 0.1;

  private final NodeProgram program;
  private final Domain domain;
  private final Explainer explainer;
  private final Methods methods;
  private final Consumer<List<Bound>> involved;
  private final double longest;

  /** By place on the trail: the bounds that the conflict has been traced to. */
  private final BitSet marked = new BitSet();

  ClauseLearner(NodeProgram program, Methods methods, Consumer<List<Bound>> involved) {
    this.program = program;
    this.methods = methods;
    this.involved = involved;
    domain = program.domain;
    explainer = program.prover.explainer;
    longest = SHORT + LONGEST_SHARE * program.relaxation.integers.length;
  }

  @Override
  public @Nullable AssertingClause learn(Conflict conflict) {
    Method method =
        conflict.reason instanceof Reason.Sum
            ? Method.RELAXATION_CONFLICTS
            : Method.PROPAGATION_CONFLICTS;
    if (!methods.has(method) || conflict.reason instanceof Reason.Given) {
      return null;
    }
    // The pseudocosts know already what the relaxation says of each column.
    boolean scores = methods.has(Method.CONFLICT_SCORES) && method == Method.PROPAGATION_CONFLICTS;
    AssertingClause first = analyse(conflict, false, scores);
    if (first == null) {
      return null;
    }
    program.propagator.add(first.clause());
    methods.count(method, 1);
    // With a reason for the opposite branch, later clauses can sum up whole subtrees.
    return first.branch().isImplied() ? analyse(conflict, true, false) : first;
  }

  /** Returns a clause with its latest literal: the first unique implication point, or a branch. */
  private @Nullable AssertingClause analyse(Conflict conflict, boolean toBranch, boolean scores) {
    List<Bound> literals = new ArrayList<>();
    List<Bound> resolved = new ArrayList<>();
    if (!trace(conflict, toBranch, literals, resolved)) {
      return null;
    }
    if (scores) {
      involved.accept(literals);
      involved.accept(resolved);
      methods.count(Method.CONFLICT_SCORES, 1);
    }
    literals.removeIf(literal -> followsFromMarked(literal) && resolved.add(literal));
    // The latest bound of a column comes first, and implies the others.
    Set<Integer> slots = new HashSet<>();
    literals.removeIf(literal -> !slots.add(literal.slot()));
    if (literals.isEmpty() || literals.size() > longest) {
      return null;
    }
    resolved.sort(Comparator.comparingInt(bound -> bound.place));
    return new AssertingClause(
        literals.get(0), ClauseProof.of(program.prover, conflict, literals, resolved));
  }

  /** Sorts the bounds behind a conflict into two kinds, and tells whether they make a clause. */
  private boolean trace(
      Conflict conflict, boolean toBranch, List<Bound> literals, List<Bound> resolved) {
    marked.clear();
    mark(conflict);
    for (int place = marked.length() - 1, next; place >= 0; place = next) {
      Bound bound = domain.change(place);
      next = marked.previousSetBit(place - 1);
      boolean isLiteral = domain.integer[bound.column] && bound.isDouble();
      boolean hasPeer = next >= 0 && domain.change(next).level == bound.level;
      if (bound.isImplied() && (!isLiteral || (literals.isEmpty() && (toBranch || hasPeer)))) {
        resolved.add(bound);
        mark(bound);
        next = marked.previousSetBit(place - 1);
      } else if (isLiteral && literals.size() < 4 * longest) {
        literals.add(bound);
      } else {
        return false;
      }
    }
    return true;
  }

  private void mark(Inference inference) {
    for (Bound bound : explainer.antecedents(inference)) {
      if (!domain.holdsGlobally(bound)) {
        marked.set(bound.place);
      }
    }
  }

  private boolean followsFromMarked(Bound literal) {
    if (!literal.isImplied()) {
      return false;
    }
    for (Bound bound : explainer.antecedents(literal)) {
      if (!domain.holdsGlobally(bound) && !marked.get(bound.place)) {
        return false;
      }
    }
    return true;
  }
}
