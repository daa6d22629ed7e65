package dev.farkas.formats.internal.vipr;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A VIPR constraint as the verifier has it. An equation is two, and an inequality lacks one.
 *
 * @param <T> a claim or a fact
 */
record Halves<T>(Optional<T> atLeast, Optional<T> atMost) {
  Optional<T> half(boolean isLower) {
    return isLower ? atLeast : atMost;
  }

  boolean isEquation() {
    return atLeast.isPresent() && atMost.isPresent();
  }

  Stream<T> both() {
    return Stream.concat(atLeast.stream(), atMost.stream());
  }

  <U> Halves<U> map(Function<T, U> change) {
    return new Halves<>(atLeast.map(change), atMost.map(change));
  }
}
