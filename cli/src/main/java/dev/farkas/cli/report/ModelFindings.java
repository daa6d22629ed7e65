package dev.farkas.cli.report;

import dev.farkas.api.Sensitivity;
import dev.farkas.api.StoppedException;
import dev.farkas.cli.output.Output;
import dev.farkas.formats.answer.OutcomeParts;
import dev.farkas.formats.answer.Stop;
import dev.farkas.formats.command.SolWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;

/** What was found out about a model, continuous or integer, for the files that only models have. */
public interface ModelFindings extends Findings {
  OutcomeParts parts();

  ModelChanges changes();

  Optional<Sensitivity> basis();

  void writeReply(SolWriter reply, String solverName, Writer out) throws IOException;

  /** Returns why it has no VIPR proof, or nothing if it has one. */
  Optional<String> proofObstacle();

  Output proofIn(Path file);

  @Override
  ModelFindings cutShort(StoppedException why);

  @Override
  default String status() {
    return parts().status();
  }

  @Override
  default Optional<Stop> stop() {
    return parts().stop();
  }
}
