package dev.farkas.solver.branch.domain.row;

import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The claim of a step, and its fact once the verifier has taken that step. */
public final class Lemma {
  private final Inequality claim;
  private @Nullable Fact fact;

  public Lemma(Fact fact) {
    claim = fact.claim();
    this.fact = fact;
  }

  /** Makes one whose step is still on its way to the verifier. */
  public Lemma(Inequality claim) {
    this.claim = claim;
  }

  public Inequality claim() {
    return claim;
  }

  public Fact fact() {
    return Objects.requireNonNull(fact);
  }

  public void accept(Fact checked) {
    fact = checked;
  }
}
