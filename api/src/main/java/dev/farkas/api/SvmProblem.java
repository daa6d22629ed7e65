package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Points of two classes, for a hard-margin support vector machine: minimise w·w/2 subject to
 * sign(i) · (w·point(i) + b) ≥ 1 for every i. The bias b is free, or 0 on request. With a cost,
 * they are also the data of a {@linkplain SoftMarginOutcome soft margin}. Immutable.
 */
public final class SvmProblem {
  private final int features;
  private final List<SparseVector> points;
  private final BitSet positive;
  private final boolean throughOrigin;

  private SvmProblem(Builder builder) {
    this.features = builder.features;
    this.points = List.copyOf(builder.points);
    this.positive = (BitSet) builder.positive.clone();
    this.throughOrigin = builder.throughOrigin;
  }

  /** Returns a builder for points with this many coordinates, and a free bias. */
  public static Builder builder(int features) {
    if (features < 0) {
      throw new IllegalArgumentException("a point cannot have " + features + " features");
    }
    return new Builder(features);
  }

  /** Returns the number of coordinates. */
  public int features() {
    return features;
  }

  /** Returns the points, in the order they were added. */
  public List<SparseVector> points() {
    return points;
  }

  /** Returns 1 for a point of the positive class, and -1 for one of the negative class. */
  public int sign(int index) {
    return positive.get(Objects.checkIndex(index, points.size())) ? 1 : -1;
  }

  /** Tells whether the bias must be 0. */
  public boolean throughOrigin() {
    return throughOrigin;
  }

  @Override
  public String toString() {
    return (throughOrigin ? "through the origin: " : "") + points + ", positive at " + positive;
  }

  /** Collects points. Repeated and contradictory ones are allowed. Not thread-safe. */
  public static final class Builder {
    private final int features;
    private final List<SparseVector> points = new ArrayList<>();
    private final BitSet positive = new BitSet();
    private boolean throughOrigin;

    private Builder(int features) {
      this.features = features;
    }

    /** Adds a point by its nonzero coordinates, indexed from 0. */
    public Builder add(boolean isPositive, SparseVector point) {
      if (point.nonzeros() > 0 && point.index(point.nonzeros() - 1) >= features) {
        throw misfit(point.index(point.nonzeros() - 1) + 1L);
      }
      positive.set(points.size(), isPositive);
      points.add(point);
      return this;
    }

    /** Adds a point by all its coordinates. */
    public Builder add(boolean isPositive, RationalVector point) {
      if (point.size() != features) {
        throw misfit(point.size());
      }
      SparseVector.Builder terms = SparseVector.builder();
      for (int j = 0; j < features; j++) {
        terms.add(j, point.numerator(j), point.denominator());
      }
      return add(isPositive, terms.build());
    }

    /** Adds a point by all its coordinates. */
    public Builder add(boolean isPositive, long... point) {
      return add(isPositive, RationalVector.of(point));
    }

    /** Adds a point by all its coordinates. */
    public Builder add(boolean isPositive, BigDecimal[] point) {
      return add(
          isPositive, RationalVector.of(List.of(point).stream().map(Fractions::of).toList()));
    }

    /**
     * Adds a point by all its coordinates, each a decimal such as 0.25 or a fraction such as 1/4.
     */
    public Builder add(boolean isPositive, String... point) {
      return add(
          isPositive, RationalVector.of(List.of(point).stream().map(Fractions::parse).toList()));
    }

    /** Sets whether the bias must be 0. */
    public Builder throughOrigin(boolean required) {
      throughOrigin = required;
      return this;
    }

    /**
     * Returns the problem.
     *
     * @throws IllegalArgumentException if it has no point, or a free bias and only one class
     */
    public SvmProblem build() {
      if (points.isEmpty()) {
        throw new IllegalArgumentException("there are no points");
      }
      if (!throughOrigin && (positive.isEmpty() || positive.cardinality() == points.size())) {
        throw new IllegalArgumentException(
            "all points are of one class, so no margin is the widest");
      }
      return new SvmProblem(this);
    }

    private IllegalArgumentException misfit(long size) {
      return new IllegalArgumentException(
          "the point at index " + points.size() + " has " + size + " features, not " + features);
    }
  }
}
