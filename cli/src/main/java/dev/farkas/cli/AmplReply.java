package dev.farkas.cli;

import dev.farkas.formats.command.SolWriter;
import java.nio.file.Path;

/** The file in which a modelling system looks for the answer. */
record AmplReply(Path file, SolWriter writer) {
  Output output(Answered solved) {
    return Output.answer(file, content(solved), why -> content(solved.cutShort(why)));
  }

  private Outputs.Content content(Answered solved) {
    return out -> solved.writeReply(writer, "Farkas " + FarkasCommand.version(), out);
  }
}
