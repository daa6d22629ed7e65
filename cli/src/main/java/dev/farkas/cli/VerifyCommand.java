package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.formats.Answer;
import dev.farkas.formats.internal.NumberText;
import dev.farkas.formats.internal.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code farkas verify}. It loads no plug-in. */
final class VerifyCommand implements Subcommand {
  private final Shell shell;
  private final ModelOptions reader = new ModelOptions();
  private Path model = Path.of("");
  private Path answerFile = Path.of("");

  VerifyCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax("verify", "Check an answer file against its model, trusting nothing in it.")
            .operand(
                "MODEL",
                "The model, read with the options that it was solved with.",
                file -> model = file)
            .operand("ANSWER.json", "What --json wrote.", file -> answerFile = file);
    reader.declare(syntax);
    return syntax.examples(
        "farkas solve examples/bakery.mps --json bakery.json",
        "farkas verify examples/bakery.mps bakery.json");
  }

  @Override
  public int call() throws IOException {
    Outputs.requireOneStandardInput(List.of(model, answerFile));
    Budget budget = new Budget(shell, ModelOptions.shortName(model), Optional.empty());
    return budget.read(this::verify);
  }

  private int verify() throws IOException {
    LinearProgram program = reader.read(model, shell).program();
    Answer answer =
        Outputs.isStandard(answerFile)
            ? Answer.read(program, shell.in(), ModelOptions.name(answerFile))
            : Answer.read(program, answerFile);
    Optional<String> objection = answer.objection();
    if (objection.isPresent()) {
      return reject(objection.get());
    }
    if (answer.outcome() instanceof Outcome.Stopped) {
      return reject("its status is stopped, which proves nothing");
    }
    String value =
        answer.outcome() instanceof Outcome.Optimal optimal
            ? ", objective " + NumberText.objective(program, optimal.point())
            : "";
    shell.print("verified: " + Report.status(answer.outcome()) + value + "\n");
    return Exit.PROVEN;
  }

  private int reject(String why) {
    shell.print("rejected: " + Text.printable(why) + "\n");
    return Exit.REJECTED;
  }
}
