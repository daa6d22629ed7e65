package dev.farkas.solver.simplex.internal;

import dev.farkas.api.Guess;
import dev.farkas.api.OptimalBasis;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.basis.internal.refine.BasisMemory;
import dev.farkas.basis.internal.tableau.BasisStatus;
import java.util.List;
import java.util.stream.Stream;

/** The basis that proved an optimum, on the exact factors that did. */
final class FactoredBasis implements OptimalBasis {
  private final Outcome.Optimal optimum;
  private final BasisMemory memory;
  private final List<Guess.Place> places;
  private final int columns;

  FactoredBasis(Outcome.Optimal optimum, BasisMemory memory) {
    this.optimum = optimum;
    this.memory = memory;
    places = Stream.of(memory.lastFactored(() -> {}).status).map(BasisStatus::toPlace).toList();
    columns = optimum.point().size();
  }

  @Override
  public Outcome.Optimal optimum() {
    return optimum;
  }

  @Override
  public List<Guess.Place> columnPlaces() {
    return places.subList(0, columns);
  }

  @Override
  public List<Guess.Place> rowPlaces() {
    return places.subList(columns, places.size());
  }

  @Override
  public RationalVector pointRate(int row, Runnable checkpoint) {
    return memory.lastFactored(checkpoint).edge(columns + row, 1);
  }

  @Override
  public RationalVector dualRate(int column, Runnable checkpoint) {
    return memory.lastFactored(checkpoint).dualRate(column);
  }
}
