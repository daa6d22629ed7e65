package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sensitivity;
import dev.farkas.api.StoppedException;
import dev.farkas.formats.command.SolWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;

/** What became of one model, continuous or integer, in each form that the command hands over. */
sealed interface Answered permits Solved, IntegerSolved {
  /** Returns the exit status. */
  int status();

  /** Returns the word for the outcome. */
  String word();

  /** Returns the program, without any integrality. */
  LinearProgram program();

  Optional<RationalVector> point();

  Optional<Sensitivity> basis();

  /** Returns the report on a file of this name. */
  String report(String file);

  /** Returns what can be said at once, when there is no time to spell the answer. */
  String withoutNumbers(String file, String why);

  /** Returns what follows the word on its line in a batch. */
  String brief();

  void writeAnswer(Writer out) throws IOException;

  void writeReply(SolWriter reply, String solverName, Writer out) throws IOException;

  /** Returns why it has no VIPR proof, or nothing if it has one. */
  Optional<String> proofObstacle();

  Output proofIn(Path file);

  /** Returns this solve as one that stopped, with no numbers left that take time to write. */
  Answered cutShort(StoppedException why);
}
