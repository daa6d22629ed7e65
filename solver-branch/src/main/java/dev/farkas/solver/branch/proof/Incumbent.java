package dev.farkas.solver.branch.proof;

import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProof;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Lemma;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The best point of one search, and what its conclusions must be freed of: the branches that it has
 * taken for good, because the other side has no better point.
 */
public final class Incumbent {
  /** A branch that is assumed, and a contradiction or a side of the cost under the opposite one. */
  private record Split(Deduction assumed, Deduction opposite, Deduction refutation) {}

  private final Steps steps;

  /** The proof whose own cost this is, if it is. */
  private final @Nullable IntegerProof owner;

  private final BiConsumer<Ratio[], Ratio> listener;
  private final List<Split> splits = new ArrayList<>();
  private @Nullable LazySides lazy;
  private Ratio[] point = {};
  private @Nullable Ratio value;
  private int improvements;

  /** Takes a listener for each better point and its cost. */
  public Incumbent(Steps steps, @Nullable IntegerProof owner, BiConsumer<Ratio[], Ratio> listener) {
    this.steps = steps;
    this.owner = owner;
    this.listener = listener;
  }

  /** Has it take only points that pass the lazy rows. */
  public void require(LazySides rows) {
    lazy = rows;
  }

  public @Nullable LazySides lazy() {
    return lazy;
  }

  /** Returns the best point, in the columns that the search began with. */
  public Ratio[] point() {
    return point;
  }

  public @Nullable Ratio value() {
    return value;
  }

  /** Returns a number that grows with each better point, from 0. */
  public int improvements() {
    return improvements;
  }

  public boolean isBeatenBy(Ratio cost) {
    return value == null || cost.isLess(value);
  }

  /** Takes a point that meets the stated rows, if it is better and passes the lazy ones. */
  public boolean offer(Ratio[] better, Ratio cost) {
    if (!isBeatenBy(cost) || (lazy != null && !lazy.pass(better))) {
      return false;
    }
    listener.accept(better, cost);
    point = better;
    value = cost;
    improvements++;
    return true;
  }

  /** Returns the verifier's word that the cost is at most the best one, if it gives that. */
  @Nullable End cutoff() {
    if (owner == null || value == null) {
      return null;
    }
    Inequality claim = Inequality.atMost(owner.cost(), value.toFraction());
    return new End(value, steps.defer(() -> steps.take(claim, IntegerProof::cutoff)));
  }

  /**
   * Returns one for the same cost, with steps that wait. Its points must reach this one before
   * those steps reach the verifier.
   */
  public Incumbent apart(Steps waiting) {
    return new Incumbent(waiting, owner, (point, cost) -> {});
  }

  /** Takes the steps that its branches need, so that another search can be freed of them. */
  public void proveSplits() {
    for (Split split : splits) {
      List.of(split.assumed, split.opposite, split.refutation).forEach(Deduction::lemma);
    }
  }

  /** Takes another one's point if that is better. */
  public void takePoint(Incumbent other) {
    if (other.value != null) {
      offer(other.point, other.value);
    }
  }

  /** Returns what moves the branches that another one has so far to this one. */
  public Runnable takeSplits(Incumbent other) {
    List<Split> taken = List.copyOf(other.splits);
    other.splits.clear();
    return () -> splits.addAll(taken);
  }

  /** Notes a branch that all later facts may rest on. */
  public void assume(Deduction branch, Deduction opposite, Deduction refutation) {
    splits.add(new Split(branch, opposite, refutation));
  }

  /** Frees a contradiction, or a lower side of the cost, of those branches. */
  public Lemma discharge(Lemma lemma) {
    Lemma free = lemma;
    for (int k = splits.size() - 1; k >= 0; k--) {
      Split split = splits.get(k);
      if (split.assumed.isProven()) {
        free =
            steps.join(
                free, split.assumed.lemma(), split.refutation.lemma(), split.opposite.lemma());
      }
    }
    return free;
  }
}
