package dev.farkas.walk.internal.exact;

import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import java.math.BigInteger;
import java.util.Optional;

/** A walk whose every move is exact. It stays feasible, so a stop keeps the point reached. */
public abstract class ExactDescent {
  protected final Polyhedron polyhedron;
  protected final SolveContext context;
  protected final AffineHull hull;
  protected Position position;
  private final String phase;

  protected ExactDescent(
      Polyhedron polyhedron, Position start, String phase, SolveContext context) {
    this.polyhedron = polyhedron;
    this.context = context;
    this.hull = new AffineHull(polyhedron, context);
    this.position = start;
    this.phase = phase;
  }

  /** Walks from a feasible point to the end. */
  public final Outcome run() {
    try {
      arrive(Move.Kind.START, position);
      Optional<Outcome> end = Optional.empty();
      while (end.isEmpty()) {
        end = move();
      }
      return end.get();
    } catch (StoppedException | OutOfMemoryError e) {
      return StoppedException.of(e).toOutcome(polyhedron.program(), Optional.of(position.point()));
    }
  }

  /** Moves on, or returns the outcome that the position proves. */
  protected abstract Optional<Outcome> move();

  /** Moves until a row stops the point, or finds that none does. */
  protected final Optional<Outcome> follow(Move.Kind kind, BigInteger[] direction) {
    Optional<Position> end = position.endOf(direction);
    if (end.isEmpty()) {
      return Optional.of(polyhedron.unbounded(position.point(), direction));
    }
    arrive(kind, end.get());
    return Optional.empty();
  }

  protected final void arrive(Move.Kind kind, Position next) {
    position = next;
    Moves.count(kind, true, context);
    context.progress(phase, roughObjective());
    context.trace(() -> polyhedron.move(kind, tracedPoint(), true, next.active()));
  }

  /** Returns the objective to report as progress, or NaN. */
  protected double roughObjective() {
    return polyhedron.roughObjective(position.point());
  }

  protected RationalVector tracedPoint() {
    return position.point();
  }
}
