package dev.farkas.bench;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Where a subcommand writes. */
@CommandLine.Command
final class Streams {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec spec;

  PrintWriter log() {
    return command().getErr();
  }

  /** Prints tables or sentences, each followed by an empty line. */
  void print(Object... blocks) {
    PrintWriter out = command().getOut();
    for (Object block : blocks) {
      out.print(block.toString().strip() + "\n\n");
    }
    out.flush();
  }

  private CommandLine command() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
