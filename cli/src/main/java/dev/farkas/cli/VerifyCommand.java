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
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code farkas verify}. It loads no plug-in. */
@Command(
    name = "verify",
    description = "Check an answer file against its model, trusting nothing in it.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = {
      "  farkas solve examples/bakery.mps --json bakery.json",
      "  farkas verify examples/bakery.mps bakery.json"
    })
final class VerifyCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "The model, read with the options that it was solved with.")
  Path model = Path.of("");

  @Parameters(index = "1", paramLabel = "ANSWER.json", description = "What --json wrote.")
  Path answerFile = Path.of("");

  @Mixin ModelOptions reader = new ModelOptions();
  @Mixin HelpOption help = new HelpOption();

  VerifyCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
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
