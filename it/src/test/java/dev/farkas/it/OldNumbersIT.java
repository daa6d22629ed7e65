package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library on a Commons Numbers that orders negative fractions backwards, as Maven may pick. */
class OldNumbersIT {
  private static final String USER =
      """
      import dev.farkas.api.*;
      import dev.farkas.engine.*;
      import dev.farkas.formats.*;
      import java.io.*;
      import java.util.*;
      import org.apache.commons.numbers.fraction.BigFraction;

      public class User {
        static void expect(boolean holds, String what) {
          System.out.println((holds ? "right: " : "WRONG: ") + what);
        }

        static InputStream text(String text) {
          return new ByteArrayInputStream(text.getBytes());
        }

        public static void main(String[] arguments) throws IOException {
          expect(BigFraction.of(-2).compareTo(BigFraction.of(-1)) > 0, "the library is at fault");
          var lp = LinearProgram.builder();
          var x = lp.variable("x").between(-2, -1);
          LinearProgram line = lp.minimize(x).build();
          RationalVector none = RationalVector.of();
          expect(!Verifier.accepts(line, new Outcome.Infeasible(line, none)), "feasible");
          for (int at = -3; at <= 0; at++) {
            Outcome claim = new Outcome.Optimal(line, RationalVector.of(at), none);
            expect(Verifier.accepts(line, claim) == (at == -2), "the optimum " + at);
          }
          x.between(-1, -2);
          LinearProgram crossed = lp.build();
          expect(Verifier.accepts(crossed, new Outcome.Infeasible(crossed, none)), "infeasible");

          String model = "Minimize\\n n\\nSubject To\\n a: 2 n >= -7\\n b: 2 n >= -9\\n"
              + "Bounds\\n -9 <= n <= -1\\nGeneral\\n n\\nEnd\\n";
          IntegerProgram whole = ModelReader.standard().readInteger(text(model), "model");
          IntegerProof proof = new IntegerProof(whole);
          proof.solution(RationalVector.of(-2));
          proof.solution(RationalVector.of(-1));
          Combination half = new Combination().plus(0.5, proof.side(0, true).get());
          proof.conclude(proof.round(Inequality.atLeast(proof.cost(), BigFraction.of(-3)), half));
          IntegerOutcome open = proof.outcome(IntegerOutcome.Reason.GAP, "");
          expect(open instanceof IntegerOutcome.Stopped, "a gap is left");
          expect(open.feasiblePoint().get().equals(RationalVector.of(-2)), "the best point");
          for (int at = -3; at <= -2; at++) {
            var claim = new IntegerOutcome.Optimal(whole, RationalVector.of(at));
            expect(proof.objection(claim).isEmpty() == (at == -3), "the whole optimum " + at);
            String file = "VER 1.1 VAR 1 n INT 1 0 OBJ min 1 0 1 CON 1 0 a G -7 1 0 2 RTP range "
                + at + " " + at + " SOL 1 s 1 0 " + at + " DER 1 d G -3 OBJ { rnd 1 0 1/2 } -1";
            expect(Vipr.check(whole, text(file), "proof").proven().isPresent() == (at == -3), file);
          }

          for (Runnable solve :
              List.<Runnable>of(() -> Farkas.solve(line), () -> Farkas.solve(whole))) {
            try {
              solve.run();
              expect(false, "no refusal");
            } catch (IllegalStateException refusal) {
              System.out.println(refusal.getMessage());
            }
          }
          System.out.println("done");
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"1.1", "1.2"})
  void theVerifierIsRightAndASolveIsRefusedWithTheRemedy(String version) throws Exception {
    String classPath =
        Stream.concat(
                Repository.filesUnder(Repository.OLD_NUMBERS.resolve(version)).stream(),
                Repository.filesUnder(Repository.DISTRIBUTION.resolve("lib")).stream()
                    .filter(
                        file -> file.getFileName().toString().matches("(?!commons-numbers).*jar")))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    Path sources = Files.createDirectory(folder.resolve("sources"));
    Files.writeString(sources.resolve("User.java"), USER);
    Jars.compile(sources, classPath, folder);

    Command run =
        Command.run(
            folder,
            Map.of(),
            List.of(Command.JAVA, "-cp", classPath + File.pathSeparator + folder, "User"));

    run.expect(
        0,
        "needs Commons Numbers 1.3 or later, but has " + version,
        "<dependencyManagement>",
        "<artifactId>commons-numbers-fraction</artifactId>",
        "<version>1.3</version>",
        "done");
    assertFalse(run.output().contains("WRONG"), run.output());
  }
}
