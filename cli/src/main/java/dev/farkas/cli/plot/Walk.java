package dev.farkas.cli.plot;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The moves on one program, thinned evenly once they are more than a picture can show. */
final class Walk {
  private static final int MOST_STOPS = 2000;

  /**
   * Where a move ended.
   *
   * @param move its number in the whole solve
   * @param kind what sort of move
   * @param cost the objective of the walk's program
   * @param place the two coordinates of the user's program, or none
   */
  record Stop(long move, Move.Kind kind, BigDecimal cost, List<BigDecimal> place) {}

  final LinearProgram program;
  final List<Stop> stops = new ArrayList<>();

  /** Whether the last move was made in exact arithmetic. */
  boolean endsExactly;

  private long seen;
  private long stride = 1;
  private boolean lastIsExtra;

  Walk(LinearProgram program) {
    this.program = program;
  }

  /** The newest stop is always kept, until another follows it. */
  void add(Stop stop, boolean exact) {
    endsExactly = exact;
    if (lastIsExtra) {
      stops.remove(stops.size() - 1);
    }
    if (stops.size() == MOST_STOPS) {
      for (int k = 0; k < MOST_STOPS / 2; k++) {
        stops.set(k, stops.get(2 * k));
      }
      stops.subList(MOST_STOPS / 2, MOST_STOPS).clear();
      stride *= 2;
    }
    stops.add(stop);
    lastIsExtra = seen++ % stride != 0;
  }

  Stop first() {
    return stops.get(0);
  }

  Stop last() {
    return stops.get(stops.size() - 1);
  }
}
