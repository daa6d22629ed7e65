import dev.farkas.api.Candidate;
import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerObjective;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.LazyRows;
import dev.farkas.api.Statistics;
import dev.farkas.api.Variable;
import dev.farkas.engine.IntegerResult;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.ModelWriter;
import dev.farkas.formats.ViprRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Proves the shortest tour of random cities. Each city has two edges, and the rows that forbid
 * subtours are lazy.
 *
 * <p>Arguments: CITIES [SEED [NAME]]. With a name it writes NAME.mps and its proof, NAME.vipr.
 */
public final class Tours implements LazyRows {
  /** A cut in a relaxation is worth a row if it weighs less. That of a subtour weighs 0. */
  private static final double LIGHT = 1.99;

  private static final double WHOLE = 0.9999;

  private final int cities;
  private final Variable[][] edges;
  private final IntegerProgram program;

  private Tours(int cities, long seed) {
    this.cities = cities;
    Random random = new Random(seed);
    int[] x = random.ints(cities, 0, 10_000).toArray();
    int[] y = random.ints(cities, 0, 10_000).toArray();
    IntegerProgramBuilder ip = IntegerProgram.builder();
    IntegerObjective length = ip.minimize();
    edges = new Variable[cities][cities];
    for (int i = 0; i < cities; i++) {
      Constraint degree = ip.constraint("city" + i).equalTo(2);
      for (int j = 0; j < i; j++) {
        edges[i][j] = ip.binary("e" + i + "_" + j);
        length.plus(Math.round(Math.hypot(x[i] - x[j], y[i] - y[j])), edges[i][j]);
        degree.plus(edges[i][j]);
        ip.constraintNamed("city" + j).plus(edges[i][j]);
      }
    }
    program = ip.lazyRows(this).build();
  }

  /** The edges of a whole point are 0 or 1, so doubles add them exactly. */
  @Override
  public void check(Candidate point) {
    separate(point);
  }

  /** Forbids each light cut that Stoer and Wagner's search for the lightest comes across. */
  @Override
  public void separate(Candidate point) {
    double[][] weight = new double[cities][cities];
    BitSet[] merged = new BitSet[cities];
    for (int i = 0; i < cities; i++) {
      merged[i] = new BitSet();
      merged[i].set(i);
      for (int j = 0; j < i; j++) {
        weight[i][j] = point.approximate(edges[i][j]);
        weight[j][i] = weight[i][j];
      }
    }
    int[] order = IntStream.range(0, cities).toArray();
    for (int left = shrinkPaths(order, weight, merged, point); left > 1; left--) {
      if (sortByAttachment(order, left, weight) < LIGHT) {
        forbid(merged[order[left - 1]], point);
      }
      merge(order[left - 2], order[left - 1], weight, merged);
    }
  }

  /** Merges the ends of each whole edge, since the search is cubic. Returns how many are left. */
  private int shrinkPaths(int[] order, double[][] weight, BitSet[] merged, Candidate point) {
    int left = cities;
    for (int a = 0; a < left; a++) {
      for (int b = a + 1; b < left; b++) {
        double between = weight[order[a]][order[b]];
        if (between > WHOLE && left > 2) {
          merge(order[a], order[b], weight, merged);
          if (4 - 2 * between < LIGHT) {
            forbid(merged[order[a]], point);
          }
          order[b] = order[--left];
          b = a;
        }
      }
    }
    return left;
  }

  private static void merge(int kept, int gone, double[][] weight, BitSet[] merged) {
    merged[kept].or(merged[gone]);
    for (int other = 0; other < weight.length; other++) {
      weight[kept][other] += weight[gone][other];
      weight[other][kept] = weight[kept][other];
    }
  }

  /** Puts next whichever is most attached to those before, and returns that weight of the last. */
  private static double sortByAttachment(int[] order, int count, double[][] weight) {
    double[] attached = new double[weight.length];
    for (int placed = 1; placed < count; placed++) {
      int best = placed;
      for (int k = placed; k < count; k++) {
        attached[order[k]] += weight[order[placed - 1]][order[k]];
        best = attached[order[k]] > attached[order[best]] ? k : best;
      }
      int next = order[best];
      order[best] = order[placed];
      order[placed] = next;
    }
    return attached[order[count - 1]];
  }

  /** Some cities have fewer edges among them than they number. The smaller side has less terms. */
  private void forbid(BitSet side, Candidate point) {
    BitSet inside = (BitSet) side.clone();
    if (2 * inside.cardinality() > cities) {
      inside.flip(0, cities);
    }
    Constraint row = point.constraint("subtour").atMost(inside.cardinality() - 1);
    inside.stream().forEach(i -> inside.get(0, i).stream().forEach(j -> row.plus(edges[i][j])));
  }

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      System.err.println("usage: Tours CITIES [SEED [NAME]]");
      System.exit(2);
    }
    Tours tours =
        new Tours(Integer.parseInt(args[0]), args.length > 1 ? Long.parseLong(args[1]) : 1);
    Pipeline pipeline = Pipeline.builder().build();
    if (args.length < 3) {
      print(pipeline.solve(tours.program));
      return;
    }
    try (ViprRecorder proof = ViprRecorder.open()) {
      IntegerResult result = pipeline.solve(tours.program, proof);
      print(result);
      ModelWriter.mps().write(result.outcome().program(), Path.of(args[2] + ".mps"));
      proof.write(result.outcome(), Path.of(args[2] + ".vipr"));
    }
  }

  private static void print(IntegerResult result) {
    if (result.outcome() instanceof IntegerOutcome.Optimal tour) {
      System.out.printf(
          "the shortest tour has length %s, proven with %d subtour rows in %d nodes and %.1f s%n",
          tour.objective(),
          tour.lazyRows().size(),
          result.statistics().count(Statistics.NODES),
          result.elapsed().toMillis() / 1000.0);
    } else {
      System.out.println("no tour was proven: " + result);
    }
  }
}
