package dev.farkas.solver.branch.cuts.derivation;

import dev.farkas.solver.branch.domain.row.LinearRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sum of rows as an equation in distances: of each column from one of its bounds, and of each row
 * from one of its sides. Divided by some number and rounded, it gives a cut.
 *
 * @see "Marchand and Wolsey, Operations Research 49(3), 2001"
 */
public final class MixedIntegerRounding {
  /** The side's fraction must be so far from 0 and 1, or the cut magnifies rounding errors. */
  private static final double LEAST_FRACTION = 0.005;

  /** In a short sum of the model's own rows, a small fraction is a small demand beside a big M. */
  private static final double LEAST_OWN_FRACTION = 1e-6;

  public static final double INSIDE = 1e-6;
  private static final int MOST_DIVISORS = 8;
  private static final int MOST_TURNS = 12;

  /** One distance, which is sign · (variable − end). */
  public static final class Distance {
    /** The column, or the complement of the row. */
    public int variable;

    public int sign;
    double end;
    public double coefficient;
    public double value;
    public double range;

    /** The length of the variable's terms in the units of the columns. */
    double norm;

    boolean isWhole;
  }

  /** The entries that it has passed over. */
  public long work;

  private final Vertex vertex;

  /** They are used again and again. Those of the sum at hand come first. */
  private Distance[] distances = {};

  private int count;

  /** The whole ones, and of those the ones that are not 0 from some end. */
  private final List<Distance> whole = new ArrayList<>();

  private final List<Distance> inside = new ArrayList<>();
  private double side;
  private double leastFraction;

  /** For negative and for positive divisors: what the others add to the cut's value and square. */
  private final double[] otherValue = new double[2];

  private final double[] otherSquare = new double[2];

  public MixedIntegerRounding(Vertex vertex) {
    this.vertex = vertex;
  }

  /** Takes a sum, with each variable at its nearer end. Tells whether it may give a cut. */
  public boolean load(Aggregation sum) {
    count = 0;
    whole.clear();
    inside.clear();
    side = 0;
    leastFraction = sum.isApproximate ? LEAST_FRACTION : LEAST_OWN_FRACTION;
    Arrays.fill(otherValue, 0);
    Arrays.fill(otherSquare, 0);
    work += sum.terms.count;
    boolean hasFraction = false;
    for (int k = 0; k < sum.terms.count && !hasFraction; k++) {
      hasFraction = vertex.isFractional(sum.terms.index[k]) && sum.has(sum.terms.index[k]);
    }
    if (!hasFraction) {
      return false;
    }
    work += 3L * (sum.terms.count + sum.weights.count);
    for (int k = 0; k < sum.terms.count; k++) {
      int j = sum.terms.index[k];
      if (sum.has(j)) {
        Distance distance =
            distance(j, sum.terms.value[j], vertex.point[j], vertex.lower[j], vertex.upper[j]);
        place(distance, vertex.unit[j], vertex.integer[j]);
      }
    }
    for (int k = 0; k < sum.weights.count; k++) {
      int i = sum.weights.index[k];
      LinearRow row = vertex.rows.get(i);
      Distance distance =
          distance(~i, -sum.weights.value[i], vertex.activity[i], row.lower, row.upper);
      distance.range = row.isEquation() ? 0 : distance.range;
      place(distance, vertex.norm[i], row.terms.integral && row.terms.largest < 1e4);
    }
    return Double.isFinite(side);
  }

  private Distance distance(
      int variable, double coefficient, double value, double lower, double upper) {
    if (count == distances.length) {
      distances = Arrays.copyOf(distances, 2 * count + 16);
      for (int k = count; k < distances.length; k++) {
        distances[k] = new Distance();
      }
    }
    Distance distance = distances[count++];
    distance.variable = variable;
    distance.sign = value - lower <= upper - value ? 1 : -1;
    distance.end = distance.sign > 0 ? lower : upper;
    distance.coefficient = distance.sign * coefficient;
    double away = distance.sign * (value - distance.end);
    distance.value = away > 0 ? away : 0;
    distance.range = upper - lower;
    side -= coefficient * distance.end;
    return distance;
  }

  private void place(Distance distance, double norm, boolean isWhole) {
    distance.norm = norm;
    distance.isWhole = isWhole && distance.range > 0;
    if (distance.isWhole) {
      whole.add(distance);
      if (distance.value > 0) {
        inside.add(distance);
      }
    } else if (distance.range > 0) {
      int way = distance.coefficient > 0 ? 0 : 1;
      double size = Math.abs(distance.coefficient);
      otherValue[way] += size * distance.value;
      otherSquare[way] += size * size * norm * norm;
    }
  }

  public List<Distance> wholeDistances() {
    return whole;
  }

  public double side() {
    return side;
  }

  /** Measures a whole distance of finite range from its other end. */
  public void turn(Distance distance) {
    if (distance.value == 0) {
      inside.add(distance);
    }
    side -= distance.coefficient * distance.range;
    distance.end += distance.sign * distance.range;
    distance.sign = -distance.sign;
    distance.coefficient = -distance.coefficient;
    // It stays listed, however often it is turned.
    distance.value = Math.max(distance.range - distance.value, Double.MIN_NORMAL);
  }

  /** Returns the distance of the point from the cut of a divisor, which is 0 if there is no cut. */
  double efficacy(double divisor) {
    double inverse = 1 / divisor;
    double scaled = side / divisor;
    double floor = Math.floor(scaled);
    double fraction = scaled - floor;
    if (!(fraction > leastFraction && fraction < 1 - leastFraction && Math.abs(scaled) < 1e8)) {
      return 0;
    }
    int way = divisor > 0 ? 1 : 0;
    double steepness = 1 / (1 - fraction);
    double slope = Math.abs(inverse) * steepness;
    double excess = -floor - slope * otherValue[way];
    for (int k = 0; k < inside.size(); k++) {
      Distance distance = inside.get(k);
      excess += rounded(distance.coefficient * inverse, fraction, steepness) * distance.value;
    }
    work += inside.size();
    if (!(excess > 1e-6)) {
      return 0;
    }
    double square = slope * slope * otherSquare[way];
    for (int k = 0; k < whole.size(); k++) {
      Distance distance = whole.get(k);
      double term = rounded(distance.coefficient * inverse, fraction, steepness);
      // A term that only makes the cut tighter elsewhere is no reason to prefer another.
      double room = term > 0 ? distance.value : distance.range - distance.value;
      square += room > INSIDE ? term * term * distance.norm * distance.norm : 0;
    }
    work += whole.size();
    return square > 0 ? excess / Math.sqrt(square) : 0;
  }

  /** Returns a number that is the same for the same cut, and seldom for another. */
  public long fingerprint(double divisor) {
    long columns = 0;
    for (Distance distance : inside) {
      columns += distance.value > INSIDE ? distance.variable * (distance.variable + 7919L) : 0;
    }
    return columns << Integer.SIZE ^ Float.floatToIntBits((float) efficacy(divisor));
  }

  private static double rounded(double coefficient, double fraction, double steepness) {
    double floor = Math.floor(coefficient + 1e-10);
    double excess = coefficient - floor - fraction;
    return excess > 1e-10 ? floor + excess * steepness : floor;
  }

  /** Returns the best divisor of Marchand and Wolsey's search, or 0. It may turn some distances. */
  public double search() {
    double largest = 0;
    for (Distance distance : whole) {
      if (distance.variable >= 0 && Math.abs(distance.coefficient) > largest) {
        largest = Math.abs(distance.coefficient);
      }
    }
    List<Distance> farthest = new ArrayList<>(inside.size());
    for (Distance distance : inside) {
      if (distance.variable >= 0 && distance.value > INSIDE) {
        farthest.add(distance);
      }
    }
    farthest.sort((a, b) -> Double.compare(b.value, a.value));
    double[] sizes = new double[MOST_DIVISORS + 1];
    int found = 0;
    for (int k = 0; k < farthest.size() && found < MOST_DIVISORS; k++) {
      found = addIfNew(sizes, found, Math.abs(farthest.get(k).coefficient));
    }
    double best = bestOf(Arrays.copyOf(sizes, addIfNew(sizes, found, largest)), true);
    if (best == 0) {
      return 0;
    }
    best = bestOf(new double[] {best, best / 2, best / 4, best / 8}, false);
    double efficacy = efficacy(best);
    for (int k = 0; k < Math.min(farthest.size(), MOST_TURNS); k++) {
      Distance distance = farthest.get(k);
      if (distance.range < 1e6) {
        turn(distance);
        double turned = efficacy(best);
        if (turned > efficacy * (1 + 1e-9)) {
          efficacy = turned;
        } else {
          turn(distance);
        }
      }
    }
    return best;
  }

  /** Adds a value to so many others unless it is among them, and returns their number. */
  private static int addIfNew(double[] values, int count, double value) {
    for (int k = 0; k < count; k++) {
      if (Math.abs(values[k] - value) <= 1e-9 * Math.abs(value)) {
        return count;
      }
    }
    values[count] = value;
    return count + 1;
  }

  /** Returns the most effective of some divisors, or of their negations too; or 0 if none cuts. */
  public double bestOf(double[] divisors, boolean negated) {
    double best = 0;
    double most = 0;
    for (double divisor : divisors) {
      for (int sign = 1; sign >= (negated ? -1 : 1); sign -= 2) {
        double efficacy = efficacy(sign * divisor);
        if (efficacy > most * (1 + 1e-9)) {
          most = efficacy;
          best = sign * divisor;
        }
      }
    }
    return best;
  }

  /**
   * Spells out the cut of a divisor, with the split that it holds on both sides of. The split
   * rounds each whole coefficient down if its fraction is at most the side's, and else up.
   */
  public void describe(double divisor, SplitCut cut) {
    double floor = Math.floor(side / divisor);
    double fraction = side / divisor - floor;
    double steepness = 1 / (1 - fraction);
    cut.clear();
    cut.side = -floor;
    cut.floor = floor;
    cut.below.weight = 1;
    cut.above.weight = fraction * steepness;
    cut.isRounding = true;
    for (int k = 0; k < count; k++) {
      Distance distance = distances[k];
      double given = distance.coefficient / divisor;
      double term = distance.range == 0 || given > 0 ? 0 : given * steepness;
      double step = 0;
      if (distance.isWhole) {
        term = rounded(given, fraction, steepness);
        step = Math.ceil(term - 1e-10);
      }
      cut.isRounding &= term == step;
      add(cut, distance, term, step, (given - fraction * step) * steepness);
    }
    work += 4L * (count + cut.terms.count);
  }

  /**
   * Takes a distance's coefficients: in the cut, in the split, and in what its upper side gives.
   */
  private void add(SplitCut cut, Distance distance, double term, double step, double fromAbove) {
    int sign = distance.sign;
    cut.side -= term * sign * distance.end;
    cut.floor += step * sign * distance.end;
    if (distance.variable >= 0) {
      if (term != 0) {
        cut.terms.add(distance.variable, -sign * term);
      }
      if (step != 0) {
        cut.split.add(distance.variable, sign * step);
      }
      return;
    }
    LinearRow row = vertex.rows.get(~distance.variable);
    if (term != 0) {
      Aggregation.add(cut.terms, row.terms, -sign * term);
      work += row.terms.size();
    }
    if (step != 0) {
      Aggregation.add(cut.split, row.terms, sign * step);
      work += row.terms.size();
    }
    if (Math.abs(step - term) * distance.norm > 1e-13) {
      cut.below.rows.plus(sign * (step - term), row);
    }
    if (Math.abs(fromAbove - term) * distance.norm > 1e-13) {
      cut.above.rows.plus(sign * (fromAbove - term), row);
    }
  }
}
