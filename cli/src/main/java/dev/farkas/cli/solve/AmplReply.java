package dev.farkas.cli.solve;

import dev.farkas.cli.output.Output;
import dev.farkas.cli.output.Outputs;
import dev.farkas.cli.report.ModelFindings;
import dev.farkas.formats.command.SolWriter;
import java.nio.file.Path;

/**
 * The file in which a modelling system looks for the answer.
 *
 * @param solverName begins its message
 */
public record AmplReply(Path file, SolWriter writer, String solverName) {
  Output output(ModelFindings findings) {
    return Output.answer(file, content(findings), why -> content(findings.cutShort(why)));
  }

  private Outputs.Content content(ModelFindings findings) {
    return out -> findings.writeReply(writer, solverName, out);
  }
}
