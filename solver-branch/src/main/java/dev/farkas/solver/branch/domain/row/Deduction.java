package dev.farkas.solver.branch.domain.row;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fact that is proven only when a step first needs it. Most never are. */
public final class Deduction {
  private static final Deduction[] NO_PREMISES = {};

  /** Stands for every fact of a search whose proofs are off. */
  public static final Deduction UNPROVEN =
      new Deduction(
          () -> {
            throw new IllegalStateException("a search without proofs asked for one");
          });

  private Deduction[] premises = NO_PREMISES;
  private int provenPremises;
  private @Nullable Supplier<Lemma> step;
  private @Nullable Lemma lemma;

  /** Takes a step, and what must be proven before it, so that no chain of those recurses. */
  public Deduction(Supplier<Lemma> step, Deduction... premises) {
    this.step = step;
    this.premises = premises;
  }

  public Deduction(Lemma lemma) {
    this.lemma = lemma;
  }

  public boolean isProven() {
    return lemma != null;
  }

  public Lemma lemma() {
    if (lemma == null) {
      prove();
    }
    return Objects.requireNonNull(lemma);
  }

  private void prove() {
    Deque<Deduction> waiting = new ArrayDeque<>();
    for (Deduction top = this; top != null; ) {
      if (top.provenPremises < top.premises.length) {
        Deduction premise = top.premises[top.provenPremises];
        if (premise.lemma == null) {
          waiting.push(top);
          top = premise;
        } else {
          top.provenPremises++;
        }
      } else {
        top.lemma = Objects.requireNonNull(top.step).get();
        top.step = null;
        top.premises = NO_PREMISES;
        top = waiting.poll();
      }
    }
  }
}
