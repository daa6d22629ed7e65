package dev.farkas.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.ModelReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Each text here never ends, so the tests need no clock. */
@Timeout(120)
class DeliveryTest {
  private static final Outputs.Content ENDLESS =
      out -> {
        out.write("half");
        out.flush();
        hang();
      };

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Shell shell = new Shell(InputStream.nullInputStream(), out, err, Map.of(), false);

  private static String hang() {
    new Semaphore(0).acquireUninterruptibly();
    return "never";
  }

  private static Delivery delivery(Shell shell, Optional<Duration> limit) {
    return new Delivery(
        shell,
        new TimeBudget(shell, "model", limit),
        new Outputs(shell, List.of()),
        ExitStatus.PROVEN,
        PlainAnswer.NONE);
  }

  @Test
  void anAnswerThatOutlastsTheLimitBecomesAStoppedOneAndOtherFilesStay() throws IOException {
    Path answer = folder.resolve("answer");
    Path proof = Files.writeString(folder.resolve("proof"), "precious");
    Delivery delivery = delivery(shell, Optional.of(Duration.ZERO));
    delivery.write(Output.answer(answer, ENDLESS, why -> writer -> writer.write(why.getMessage())));
    delivery.write(Output.of(proof, writer -> writer.write("late")));
    assertEquals(ExitStatus.STOPPED, delivery.status());
    assertEquals("the time limit passed while writing", Files.readString(answer));
    assertEquals("precious", Files.readString(proof));
    assertTrue(err.toString().contains(proof + " is given up"), err.toString());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void aLateAnalysisLeavesTheProvenAnswerInAFileAndInAPipe() throws IOException {
    Path answer = folder.resolve("answer");
    Function<Outputs.Content, List<Output>> files =
        content ->
            Stream.of(Path.of("-"), answer)
                .map(file -> Output.answer(file, content, why -> text -> text.write("stopped")))
                .toList();
    TimeBudget budget = new TimeBudget(shell, "model", Optional.empty());
    Outputs outputs = new Outputs(shell, List.of());
    PlainAnswer plain = PlainAnswer.of(files.apply(text -> text.write("optimal")), budget, outputs);
    assertEquals("", out.toString());
    shell.cancel();

    Delivery delivery = new Delivery(shell, budget, outputs, ExitStatus.PROVEN, plain);
    delivery.write(files.apply(ENDLESS));

    assertEquals("optimal", Files.readString(answer));
    assertEquals("optimal", out.toString());
    assertEquals(ExitStatus.STOPPED, delivery.status());
    assertTrue(err.toString().contains("proven answer without its analysis"), err.toString());
  }

  @Test
  void aFileThatCannotBeWrittenCostsNoOther() throws IOException {
    Outputs.Content full =
        text -> {
          throw new IOException("no room");
        };
    Output proof = new Output(folder.resolve("proof"), full, Optional.empty(), Duration.ZERO, true);
    delivery(shell, Optional.empty()).write(List.of(proof));
    assertTrue(err.toString().contains("proof: no room"), err.toString());

    Path values = folder.resolve("values");
    List<Output> both =
        List.of(
            Output.of(folder.resolve("answer"), full), Output.of(values, text -> text.write("x")));
    assertThrows(IOException.class, () -> delivery(shell, Optional.empty()).write(both));
    assertEquals("x", Files.readString(values));
  }

  @Test
  void aSearchStopsAsSoonAsTheRestOfTheLimitIsNeeded() throws IOException {
    IntegerProgram depots = ModelReader.standard().readInteger(Path.of("../examples/depots.lp"));
    TimeBudget budget = new TimeBudget(shell, "model", Optional.of(Duration.ofDays(1)));
    for (int hours : new int[] {1, 25}) {
      Pipeline.Builder pipeline = budget.govern(Pipeline.builder());
      budget.leaveTime(pipeline, Duration.ofHours(hours)::toNanos, "for tea");
      assertEquals(
          hours > 24,
          pipeline.build().solve(depots).outcome() instanceof IntegerOutcome.Stopped stopped
              && stopped.message().endsWith("needed for tea"));
    }
  }

  @Test
  void nothingIsAppendedToHalfAnAnswerInAPipe() throws IOException {
    delivery(shell, Optional.of(Duration.ZERO))
        .write(Output.answer(Path.of("-"), ENDLESS, why -> writer -> writer.write("stopped")));
    assertFalse(out.toString().contains("stopped"));
    assertTrue(err.toString().contains("stdout is given up"), err.toString());
  }

  @Test
  void aSignalEndsTheSpellingOfAReport() throws IOException {
    Delivery delivery = delivery(shell, Optional.empty());
    shell.cancel();
    assertEquals("cancelled while printing", delivery.compose(DeliveryTest::hang, why -> why));
    assertEquals(ExitStatus.STOPPED, delivery.status());
  }

  @Test
  void aStalledReaderOfTheReportHoldsNothingUp() throws IOException {
    OutputStream stalled =
        new OutputStream() {
          @Override
          public void write(int code) {
            hang();
          }
        };
    Shell piped = new Shell(InputStream.nullInputStream(), stalled, err, Map.of(), false);
    Delivery delivery = delivery(piped, Optional.of(Duration.ZERO));
    delivery.report(() -> "report", why -> why, () -> {});
    assertEquals(ExitStatus.STOPPED, delivery.status());
    assertTrue(err.toString().contains("cut short"), err.toString());
  }
}
