package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.Ranking;
import dev.farkas.solver.branch.cuts.derivation.MixedIntegerRounding;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds sums of whole rows in which a small prime k divides each term that is off its bounds, but
 * not the side, by elimination modulo k. One rounding of such a sum is a cut; for k = 2, a
 * zero-half cut, which may also have some slack.
 *
 * @see "Caprara, Fischetti and Letchford, Mathematical Programming 87, 2000"
 * @see "Koster, Zymolka and Kutschka, Algorithmica 55(2), 2009"
 */
final class ModKCuts implements Separator {
  private static final int[] PRIMES = {2, 3, 5, 7};
  private static final double LARGEST_TERM = 1e4;

  /** For k = 2, a sum cuts if its slacks and its odd terms' distances come to less than 1. */
  private static final double MOST_SLACK = 0.9;

  private static final int MOST_SUMMED = 100;
  private static final int MOST_CUTS = 100;

  @Override
  public void separate(CutRound round) {
    Vertex vertex = round.vertex;
    int[] inside = new int[vertex.point.length];
    int count = 0;
    for (int j : round.program.relaxation.integers) {
      inside[count] = j;
      count += vertex.ownRoom(j) > MixedIntegerRounding.INSIDE ? 1 : 0;
    }
    int[] columns = Ranking.descending(Arrays.copyOf(inside, count), vertex::ownRoom);
    int[] rows = new int[round.program.relaxation.rows().size()];
    count = 0;
    for (int i = 0; i < rows.length; i++) {
      Terms terms = vertex.rows.get(i).terms;
      rows[count] = i;
      boolean isWhole = terms.integral && terms.size() > 0 && terms.largest < LARGEST_TERM;
      count += isWhole && vertex.slack(i) < MOST_SLACK ? 1 : 0;
    }
    rows =
        Ranking.descending(
            Arrays.copyOf(rows, count),
            i -> 1 / (1e6 * vertex.slack(i) + vertex.rows.get(i).terms.size()));
    boolean found = false;
    for (int p = 0; p < PRIMES.length && !found && count > 0; p++) {
      found = new Elimination(round, columns, rows, PRIMES[p]).run();
    }
  }

  /** Its vectors have a place for each column, the farthest first, then the side and the rows. */
  private static final class Elimination {
    private final CutRound round;
    private final Vertex vertex;
    private final int[] columns;
    private final int[] rows;
    private final int modulus;

    /** By column, its place plus 1. */
    private final int[] placeOf;

    /** By place of a column, the vector that begins there: its places, times 8 plus its entries. */
    private final int[][] pivots;

    private final int[] entries;
    private final BitSet listed = new BitSet();
    private long steps;

    Elimination(CutRound round, int[] columns, int[] rows, int modulus) {
      this.round = round;
      this.columns = columns;
      this.rows = rows;
      this.modulus = modulus;
      vertex = round.vertex;
      placeOf = new int[vertex.point.length];
      for (int k = 0; k < columns.length; k++) {
        placeOf[columns[k]] = k + 1;
      }
      pivots = new int[columns.length][];
      entries = new int[columns.length + 1 + rows.length];
    }

    boolean run() {
      int cuts = 0;
      for (int r = 0; r < rows.length && cuts < MOST_CUTS && round.goesOn(steps); r++) {
        steps = 0;
        if (modulus > 2 && vertex.slack(rows[r]) > 1e-6) {
          break;
        }
        if (load(r)) {
          reduce();
          int[] vector = take();
          int summed = summed(vector);
          if (summed <= MOST_SUMMED) {
            cuts += isViolated(vector) && offer(vector) ? 1 : 0;
            if (vector[0] / 8 < columns.length) {
              pivots[vector[0] / 8] = vector;
            }
          }
        }
      }
      return cuts > 0;
    }

    /** Tells whether the row has a column that is off its bounds. */
    private boolean load(int place) {
      LinearRow row = vertex.rows.get(rows[place]);
      double side = row.side(vertex.isNearerToLower(rows[place]));
      boolean isOfUse = false;
      for (int k = 0; k < row.terms.size(); k++) {
        int j = row.terms.columns[k];
        double end = vertex.isColumnNearerToLower(j) ? vertex.lower[j] : vertex.upper[j];
        side -= Double.isFinite(end) ? row.terms.values[k] * end : 0;
        if (placeOf[j] > 0) {
          add(placeOf[j] - 1, Math.floorMod((long) row.terms.values[k], modulus));
          isOfUse = true;
        }
      }
      steps += row.terms.size();
      if (isOfUse) {
        add(columns.length, Math.floorMod((long) side, modulus));
        add(columns.length + 1 + place, 1);
      }
      return isOfUse;
    }

    private void add(int place, int amount) {
      entries[place] = (entries[place] + amount) % modulus;
      listed.set(place, entries[place] != 0);
    }

    private void reduce() {
      for (int place = listed.nextSetBit(0);
          place < columns.length && pivots[place] != null;
          place = listed.nextSetBit(place)) {
        int[] pivot = pivots[place];
        int factor = 1;
        while ((entries[place] + factor * (pivot[0] % 8)) % modulus != 0) {
          factor++;
        }
        for (int entry : pivot) {
          add(entry / 8, factor * (entry % 8));
        }
        steps += pivot.length;
      }
    }

    private int[] take() {
      int[] vector = new int[listed.cardinality()];
      for (int k = 0, place = -1; k < vector.length; k++) {
        place = listed.nextSetBit(place + 1);
        vector[k] = 8 * place + entries[place];
        entries[place] = 0;
      }
      listed.clear();
      steps += 3L * vector.length + entries.length / 64;
      return vector;
    }

    private int summed(int[] vector) {
      int count = 0;
      for (int entry : vector) {
        count += entry / 8 > columns.length ? 1 : 0;
      }
      return count;
    }

    private boolean isViolated(int[] vector) {
      boolean hasRemainder = false;
      double slack = 0;
      for (int entry : vector) {
        int place = entry / 8;
        if (place < columns.length) {
          slack += vertex.ownRoom(columns[place]);
        } else if (place > columns.length) {
          slack += vertex.slack(rows[place - columns.length - 1]);
        }
        hasRemainder |= place == columns.length;
      }
      return hasRemainder && slack < (modulus == 2 ? MOST_SLACK : 0.1);
    }

    private boolean offer(int[] vector) {
      round.sum.clear();
      for (int entry : vector) {
        if (entry / 8 > columns.length) {
          int weight = entry % 8;
          round.sum.add(
              rows[entry / 8 - columns.length - 1],
              2 * weight > modulus ? weight - modulus : weight);
        }
      }
      double[] divisors = new double[modulus / 2];
      for (int k = 0; k < divisors.length; k++) {
        divisors[k] = modulus / (k + 1.0);
      }
      return round.rounding.load(round.sum) && round.offer(round.rounding.bestOf(divisors, true));
    }
  }
}
