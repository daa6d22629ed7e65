package dev.farkas.cli;

import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.solve.SolveJob;
import dev.farkas.cli.syntax.Subcommand;
import dev.farkas.cli.syntax.Syntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** {@code farkas certify}. */
final class CertifyCommand implements Subcommand {
  private final SolveJob job;
  private Path model = Path.of("");
  private Path solution = Path.of("");

  CertifyCommand(Shell shell) {
    job = new SolveJob(shell);
  }

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "certify",
                "Say how far another solver's answer is off, and prove the true one from it.")
            .operand("MODEL", "MPS or LP file, as for solve.", file -> model = file)
            .operand(
                "SOLUTION",
                "A solution file of HiGHS, SCIP, Gurobi, CBC or GLPK, a list of names and values, or an MPS basis file.",
                file -> solution = file);
    job.declare(syntax, "the finisher", "none");
    return syntax.examples("farkas certify examples/porridge.lp examples/porridge.sol");
  }

  @Override
  public int call() throws IOException {
    return job.single(model, Optional.of(solution));
  }
}
