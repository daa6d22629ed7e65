package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a search of the packaged command ends, its best point and bound reach the user. */
class NothingLostIT {
  /** Finds the point 7 and the bound 2, and then does as it is told. */
  private static final String SOLVER =
      """
      public String id() { return "unruly"; }
      public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
        proof.solution(RationalVector.of(7));
        var half = new Combination().plus(0.5, proof.side(0, true).get());
        var two = org.apache.commons.numbers.fraction.BigFraction.of(2);
        Runnable conclude =
            () -> proof.conclude(proof.round(Inequality.atLeast(proof.cost(), two), half));
        String ending = System.getProperty("ending");
        if (ending.equals("leak")) {
          // It gets to its bound only if it is stopped before the heap is all gone.
          List<long[]> kept = new LinkedList<>();
          try {
            while (kept.add(new long[100])) {
              context.checkpoint();
            }
          } catch (StoppedException stop) {
            conclude.run();
            throw stop;
          }
        }
        conclude.run();
        while (ending.equals("steps")) {
          proof.assume(Inequality.CONTRADICTION);
          context.checkpoint();
        }
        if (ending.equals("hang")) {
          new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
        }
        throw new IllegalStateException("" + new long[ending.equals("gulp") ? 1 << 28 : 0].length);
      }
      """;

  @TempDir static Path plugins;
  @TempDir Path folder;

  @BeforeAll
  static void buildTheSolver(@TempDir Path scratch) throws Exception {
    Jars.single(scratch, plugins.resolve("unruly.jar"), "IntegerSolver", "Unruly", SOLVER);
    // The first call writes an archive, which a limit on files would spoil.
    Command.farkas(scratch, "--version").expect(0);
  }

  private Command solve(String ending, String limits, String options) throws Exception {
    Files.writeString(
        folder.resolve("model.lp"), "Minimize\n n\nSubject To\n 2 n >= 3\nGeneral\n n\nEnd\n");
    String line =
        "%s sh \"$0\" solve model.lp --plugins \"$1\" --solver unruly --json answer --solution values %s"
            .formatted(limits, options);
    Command run =
        Command.run(
            folder,
            Map.of("FARKAS_OPTS", "-Xmx32m -Dending=" + ending),
            List.of("sh", "-c", line, Command.FARKAS.toString(), plugins.toString()));
    String answer = Files.readString(folder.resolve("answer"));
    for (String part : List.of("\"stopped\"", "\"objective\": \"7\"", "\"bound\": \"2\"")) {
      assertTrue(answer.contains(part), answer + run.output());
    }
    assertTrue(Files.readString(folder.resolve("values")).contains("n 7"));
    return run;
  }

  @ParameterizedTest
  @ValueSource(strings = {"leak", "gulp"})
  void aFullHeapIsAStop(String ending) throws Exception {
    solve(ending, "", "--vipr proof").expect(3, "stopped: out of memory", "FARKAS_OPTS");
    Command.farkas(folder, "verify model.lp proof").expect(0, "point at 7 and the bound 2");
  }

  @Test
  void soIsAFullDisk() throws Exception {
    solve("steps", "ulimit -f 100;", "--vipr proof")
        .expect(3, "stopped: the proof cannot be kept in", "proof is not written");
    assertFalse(Files.exists(folder.resolve("proof")));
  }

  @Test
  void aSolverThatIsLeftBehindOrFailsHasStillBeenHeard() throws Exception {
    solve("hang", "", "--time-limit 1 --vipr proof").expect(3, "Best so far", "left behind");
    Files.delete(folder.resolve("answer"));
    solve("throw", "", "").expect(4, "Best so far", "'unruly'");
  }
}
