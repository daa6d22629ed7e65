package dev.farkas.bench.peers;

import dev.farkas.api.Form;
import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.FinalIncumbent;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** HiGHS in floating point, with its defaults or with other options, but with no gap allowed. */
public record Highs(List<String> options) implements AnytimePeer {
  private static final String OPTIONS_FILE = "highs.options";

  /** The report of an integer program has other words than that of a continuous one. */
  private static final ReportFormat REPORT =
      new ReportFormat(
          "(?m)^(?:Model\\s+status\\s*:|  Status) +(\\w+)",
          "(?m)^(?:Objective value\\s*:|  Primal bound) +(-?\\d[-+.e\\d]*)");

  /** A line of the search's log begins with a letter if it has a new incumbent. */
  private static final Pattern INCUMBENT_TIME =
      Pattern.compile("(?m)^ [A-Za-z] +\\d.* ([.\\d]+)s$");

  @Override
  public Attempt solve(PortableModel model, double limit) throws IOException, InterruptedException {
    TimedProcess run = run(model, limit);
    return run.attempt(REPORT.conclusion(run, model));
  }

  @Override
  public FinalIncumbent incumbentAt(PortableModel model, double limit)
      throws IOException, InterruptedException {
    TimedProcess run = run(model, limit + MOST_OVERRUN, "--time_limit", String.valueOf(limit));
    return REPORT.incumbent(run, INCUMBENT_TIME);
  }

  private TimedProcess run(PortableModel model, double limit, String... more)
      throws IOException, InterruptedException {
    Files.writeString(model.folder().file(OPTIONS_FILE), "mip_rel_gap=0\n");
    ProcessBuilder command =
        new ProcessBuilder("highs", "--options_file", OPTIONS_FILE, PortableModel.FILE);
    command.command().addAll(options);
    command.command().addAll(List.of(more));
    return TimedProcess.run(command, model.folder(), limit);
  }

  @Override
  public Form accepts() {
    return options.isEmpty() ? Form.QUADRATIC : Form.LINEAR;
  }
}
