package dev.farkas.solver.branch.deduce;

import dev.farkas.api.Fact;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fact that is proven only when a step first needs it. Most never are. */
public final class Deduction {
  private @Nullable Supplier<Fact> derivation;
  private @Nullable Fact fact;

  public Deduction(Supplier<Fact> derivation) {
    this.derivation = derivation;
  }

  public Deduction(Fact fact) {
    this.fact = fact;
  }

  public Fact fact() {
    if (fact == null) {
      fact = Objects.requireNonNull(derivation).get();
      derivation = null;
    }
    return fact;
  }

  boolean isProven() {
    return fact != null;
  }
}
