package dev.farkas.testkit;

import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import java.util.List;
import java.util.Random;

/** Guesses that know nothing of their program but its size. */
final class Guesses {
  private Guesses() {}

  /** Returns one that has each of a point, duals and a basis half of the time. */
  static Guess random(LinearProgram program, Random random) {
    int columns = program.columns().size();
    int rows = program.rows().size();
    Guess guess = Guess.none();
    if (random.nextInt(10) < 5) {
      guess = guess.withPoint(quarters(columns, random));
    }
    if (random.nextBoolean()) {
      guess = guess.withDuals(quarters(rows, random));
    }
    return random.nextBoolean()
        ? guess.withBasis(places(columns, random), places(rows, random))
        : guess;
  }

  private static double[] quarters(int size, Random random) {
    return random.ints(size, -12, 13).mapToDouble(k -> k / 4.0).toArray();
  }

  private static List<Guess.Place> places(int size, Random random) {
    List<Guess.Place> all = List.of(Guess.Place.values());
    return random.ints(size, 0, all.size()).mapToObj(all::get).toList();
  }
}
