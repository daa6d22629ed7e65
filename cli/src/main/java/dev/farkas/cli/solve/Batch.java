package dev.farkas.cli.solve;

import dev.farkas.cli.output.Delivery;
import dev.farkas.cli.report.ModelFindings;
import dev.farkas.cli.report.Report;
import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Failure;
import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TextTable;
import dev.farkas.formats.answer.Work;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Several models in one call: a line for each, in the order given. One failure stops no other. */
final class Batch {
  private static final int WIDEST_NAME = 48;

  private final Shell shell;
  private final List<Path> models;
  private final int jobs;

  /** Solves one model and writes its files. */
  interface Job {
    Line solve(Path model) throws IOException;
  }

  /** All that is kept of a model once it is done, so that memory does not grow with the batch. */
  record Line(int status, String word, String details) {}

  Batch(Shell shell, List<Path> models, int jobs) {
    this.shell = shell;
    this.models = models;
    this.jobs = jobs;
  }

  /** Writes the files of a model, and returns its line. */
  static Line line(ModelFindings findings, Work work, Delivery delivery, Delivery.Writing files)
      throws IOException {
    String details = delivery.compose(() -> details(findings, work), why -> why);
    files.run();
    return new Line(delivery.status(), findings.status(), details);
  }

  private static String details(ModelFindings findings, Work work) {
    String value =
        findings
            .stop()
            .map(stop -> Text.printable(stop.message()))
            .or(() -> findings.parts().objective().map(NumberText::decimal))
            .orElse("");
    return new Report(findings, work).brief(value)
        + (findings.changes().isRelaxed() ? "; relaxed" : "");
  }

  /** Returns the worst exit status. */
  int run(Job job) {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<CompletableFuture<Line>> lines = new ArrayList<>();
      for (Path model : models) {
        lines.add(CompletableFuture.supplyAsync(() -> attempt(job, model), pool));
      }
      return report(lines);
    } finally {
      pool.shutdownNow();
    }
  }

  private Line attempt(Job job, Path model) {
    if (shell.isCancelled()) {
      return new Line(ExitStatus.STOPPED, "skipped", "");
    }
    try {
      return job.solve(model);
    } catch (IOException | RuntimeException | Error e) {
      return new Line(Failure.of(e).about(Inputs.name(model)).tell(shell), "failed", "");
    }
  }

  private int report(List<CompletableFuture<Line>> lines) {
    List<String> names = models.stream().map(model -> Text.printable(Inputs.name(model))).toList();
    int width = Math.min(WIDEST_NAME, names.stream().mapToInt(String::length).max().orElse(1));
    Map<String, Integer> tally = new LinkedHashMap<>();
    int worst = ExitStatus.PROVEN;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i).join();
      worst = Math.max(worst, line.status());
      tally.merge(line.word(), 1, Integer::sum);
      String text =
          TextTable.padded(names.get(i), width)
              + TextTable.padded(line.word(), 10)
              + line.details();
      shell.print(text.stripTrailing() + "\n");
    }
    StringJoiner summary = new StringJoiner(", ", models.size() + " models: ", "\n");
    tally.forEach((word, count) -> summary.add(count + " " + word));
    shell.print(summary.toString());
    return worst;
  }
}
