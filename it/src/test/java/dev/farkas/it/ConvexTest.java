package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Form;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Variable;
import dev.farkas.engine.ConfigurationException;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import dev.farkas.engine.Projections;
import dev.farkas.engine.Result;
import dev.farkas.formats.ModelReader;
import dev.farkas.testkit.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Quadratic programs and projections, on every complete oracle, steered and exact. */
class ConvexTest {
  static List<Pipeline> pipelines() {
    List<Pipeline> pipelines = new ArrayList<>();
    for (FeasibilityOracle oracle : Plugins.installed().oracles()) {
      if (oracle.isComplete()) {
        pipelines.add(Pipeline.builder().oracles(oracle.id()).build());
        pipelines.add(Pipeline.builder().oracles(oracle.id()).steering(false).build());
      }
    }
    assertTrue(pipelines.size() >= 4);
    return pipelines;
  }

  @Provide
  Arbitrary<Outcome> quadraticPrograms() {
    return Programs.upTo(6, 4).withoutHugeNumbers().ofForm(Form.QUADRATIC).any();
  }

  @Provide
  Arbitrary<Outcome> systems() {
    return Programs.upTo(6, 4).withoutHugeNumbers().ofForm(Form.SYSTEM).any();
  }

  @Property(seed = "71", tries = 100)
  void findsThePlantedAnswer(@ForAll("quadraticPrograms") Outcome known) {
    for (Pipeline pipeline : pipelines()) {
      Outcome found = pipeline.solve(known.program()).outcome();
      assertEquals(known.getClass(), found.getClass());
      if (known instanceof Outcome.Optimal best) {
        assertEquals(best.objective(), ((Outcome.Optimal) found).objective());
      }
    }
  }

  /**
   * Moreau's decomposition: a point of the cone, less any rows that are tight at it, projects on
   * that point. Rows repeat, and opposite ones leave the cone no interior.
   */
  @Property(seed = "72", tries = 100)
  void projectsOnThePlantedPointOfACone(@ForAll long seed) {
    Random random = new Random(seed);
    int columns = 1 + random.nextInt(4);
    long[] planted = random.longs(columns, -1, 2).toArray();
    long[] target = planted.clone();
    List<long[]> rows = new ArrayList<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      long[] row = random.longs(columns, -2, 3).toArray();
      long value = IntStream.range(0, columns).mapToLong(j -> row[j] * planted[j]).sum();
      long[] opposite = IntStream.range(0, columns).mapToLong(j -> -row[j]).toArray();
      rows.add(value < 0 ? opposite : row);
      if (value == 0) {
        int weight = random.nextInt(4);
        IntStream.range(0, columns).forEach(j -> target[j] -= weight * row[j]);
        if (random.nextBoolean()) {
          rows.add(random.nextBoolean() ? row : opposite);
        }
      }
    }
    IntegerMatrix cone = IntegerMatrix.of(columns, rows.toArray(long[][]::new));
    for (Pipeline pipeline : pipelines()) {
      Outcome found = Projections.ontoCone(cone, RationalVector.of(target), pipeline).outcome();
      assertEquals(
          RationalVector.of(planted), assertInstanceOf(Outcome.Optimal.class, found).point());
    }
  }

  /**
   * The nearest point is the one that no other feasible point lies beyond, seen from the target.
   */
  @Property(seed = "73", tries = 60)
  void findsTheNearestPointOfAPolyhedron(@ForAll("systems") Outcome known, @ForAll long seed) {
    int columns = known.program().columns().size();
    RationalVector target = RationalVector.of(new Random(seed).longs(columns, -9, 10).toArray());
    for (Pipeline pipeline : pipelines()) {
      Outcome found = Projections.nearestPoint(known.program(), target, pipeline).outcome();
      assertEquals(known.getClass(), found.getClass());
      if (found instanceof Outcome.Optimal nearest) {
        BigFraction squared = BigFraction.ZERO;
        BigFraction beyond = BigFraction.ZERO;
        for (int j = 0; j < columns; j++) {
          BigFraction pull = target.get(j).subtract(nearest.point().get(j));
          BigFraction other = ((Outcome.Optimal) known).point().get(j);
          squared = squared.add(pull.pow(2));
          beyond = beyond.add(pull.multiply(other.subtract(nearest.point().get(j))));
        }
        assertEquals(squared, nearest.objective());
        assertTrue(beyond.signum() <= 0);
      }
    }
  }

  @Test
  void refusesWhatItWouldHaveToDrop() {
    var builder = LinearProgram.builder();
    var x = builder.variable("x");
    LinearProgram line = builder.build();
    LinearProgram square = builder.minimize().plus(1, x, x).build();
    assertThrows(
        IllegalArgumentException.class,
        () -> Projections.nearestPoint(square, RationalVector.of(1)));
    assertThrows(
        IllegalArgumentException.class,
        () -> Projections.nearestPoint(line, RationalVector.of(1, 2)));
    assertThrows(
        ConfigurationException.class,
        () -> Pipeline.builder().solver("simplex").build().solve(square));
  }

  @Test
  void meetsThePublishedOptima() throws IOException {
    Path folder = Repository.sharedData("quadratic");
    List<String> lines = Files.readAllLines(folder.resolve("expected.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      LinearProgram program = ModelReader.standard().read(folder.resolve(cells[0]));
      Outcome found = Pipeline.builder().build().solve(program).outcome();
      double published = Double.parseDouble(cells[4]);
      assertEquals(
          published,
          assertInstanceOf(Outcome.Optimal.class, found, line).objective().doubleValue(),
          1e-6 * (1 + Math.abs(published)),
          line);
    }
  }

  @Test
  void theBarrierIsTheDefaultUnlessTheProgramSuitsAWalkOrOneIsWanted() {
    for (int digits : new int[] {1, 50}) {
      ProgramBuilder qp = LinearProgram.builder();
      Variable x = qp.variable("x");
      Variable y = qp.variable("y");
      qp.constraint("far").plus(BigFraction.of(10).pow(digits).add(1), x).plus(y).atLeast(3);
      LinearProgram program = qp.minimize().plus(1, x, x).plus(1, y, y).build();
      Result result = Pipeline.builder().preprocessors("none").build().solve(program);
      assertEquals(digits == 1 ? "barrier" : "slidejump", result.solver());
      assertEquals(digits == 1 ? List.of("simplex") : List.of(), result.statistics().helpers());
      assertEquals("slidejump", Pipeline.builder().steering(false).build().solve(program).solver());
      for (int i = 0; i < 50; i++) {
        qp.constraint("r" + i).plus(i, x).plus(y).atLeast(-i);
      }
      assertEquals("slidejump", Pipeline.builder().build().solve(qp.build()).solver());
    }
  }

  @Test
  void autoNeedsNoFinisherInAContextOfTheUsersOwn() {
    ProgramBuilder qp = LinearProgram.builder();
    Variable x = qp.variable("x").atLeast(2);
    Plugins plugins = Plugins.installed();
    Solver auto =
        plugins.solvers().stream()
            .filter(solver -> solver.id().equals("auto"))
            .findFirst()
            .orElseThrow();
    Outcome outcome =
        auto.solve(
            qp.minimize().plus(1, x, x).build(),
            SolveContext.builder().oracles(plugins.oracles()).build());
    assertEquals(BigFraction.of(4), assertInstanceOf(Outcome.Optimal.class, outcome).objective());
  }
}
