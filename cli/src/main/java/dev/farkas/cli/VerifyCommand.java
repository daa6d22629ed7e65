package dev.farkas.cli;

import dev.farkas.api.Form;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.formats.Answer;
import dev.farkas.formats.Vipr;
import dev.farkas.formats.command.IntegerAnswer;
import dev.farkas.formats.command.ProofFile;
import dev.farkas.formats.command.SvmAnswer;
import dev.farkas.formats.display.AnswerStatus;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** {@code farkas verify}. It loads no plug-in. */
final class VerifyCommand implements Subcommand {
  private static final String STOPPED = "its status is stopped, which proves nothing";

  private final Shell shell;
  private final ModelOptions reader = new ModelOptions();
  private final DataOptions asked = new DataOptions();
  private Path model = Path.of("");
  private Path answerFile = Path.of("");

  VerifyCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "verify",
                "Check an answer file or a VIPR proof against its model, trusting nothing in it.")
            .operand(
                "MODEL",
                "The model, read with the options that it was solved with; or the data of an svm answer.",
                file -> model = file)
            .operand(
                "ANSWER",
                "What --json wrote, or a complete VIPR proof of any solver.",
                file -> answerFile = file);
    reader.declare(syntax);
    asked.declare(syntax);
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
    if (Outputs.isStandard(answerFile)) {
      return verify(shell.in());
    }
    try (InputStream stream = SvmAnswer.open(answerFile)) {
      return verify(stream);
    }
  }

  /** The answer says what kind of file the model is, so it is read first, and perhaps twice. */
  private int verify(InputStream source) throws IOException {
    InputStream stream =
        new BufferedInputStream(
            new FilterInputStream(source) {
              @Override
              public int available() {
                // A file channel would try to seek, which a named pipe refuses.
                return 0;
              }
            });
    stream.mark(Integer.MAX_VALUE);
    String name = ModelOptions.name(answerFile);
    boolean isProof = ProofFile.begins(stream, name);
    stream.reset();
    Optional<SvmAnswer> machine = isProof ? Optional.empty() : SvmAnswer.read(stream, name);
    if (machine.isPresent()) {
      return verify(machine.get());
    }
    if (asked.isGiven()) {
      throw new UsageException(
          name
              + " is no answer of svm, so --positive, --label, --through-origin and --cost do not apply");
    }
    stream.reset();
    ModelOptions.Input input = reader.read(model, shell);
    if (isProof) {
      // A proof may be far longer than the heap, so none of it is kept for another reading.
      stream.mark(0);
      return verifyProof(input, stream, name);
    }
    Optional<IntegerAnswer> integer = IntegerAnswer.read(stream, name);
    if (integer.isPresent()) {
      return verify(integer.get(), input);
    }
    stream.reset();
    input.requireContinuous(model, "the answer " + name);
    return verify(Answer.read(input.program(), stream, name), input.changes());
  }

  /** A proof of infeasibility leaves the objective alone, so it may be about a quadratic one. */
  private int verifyProof(ModelOptions.Input input, InputStream stream, String name)
      throws IOException {
    LinearProgram given = input.program();
    boolean quadratic = given.form() == Form.QUADRATIC;
    IntegerProgram program =
        quadratic
            ? IntegerProgram.of(
                given.toBuilder().optimize(given.sense()).plus(given.cost()).build(), List.of())
            : input.integerProgram();
    Vipr.Verdict verdict = Vipr.check(program, stream, name);
    if (verdict.proven().isEmpty()) {
      return reject(verdict.objection().orElseThrow());
    }
    IntegerOutcome outcome = verdict.proven().get();
    if (quadratic && !(outcome instanceof IntegerOutcome.Infeasible)) {
      return reject("the model has a quadratic objective, which VIPR cannot state");
    }
    String claim = AnswerStatus.of(outcome);
    if (outcome instanceof IntegerOutcome.Optimal optimal) {
      claim += ", objective " + NumberText.of(optimal.objective());
    } else if (outcome instanceof IntegerOutcome.Stopped range) {
      if (range.point().isEmpty() && range.bound().isEmpty()) {
        return reject("the proof has neither a solution nor a bound");
      }
      claim =
          "a range only, with "
              + range
                  .objective()
                  .map(best -> "a point at " + NumberText.of(best))
                  .orElse("no point")
              + range
                  .bound()
                  .map(bound -> " and the bound " + NumberText.of(bound))
                  .orElse(" and no bound");
    }
    return accept(claim, input.changes());
  }

  private int verify(IntegerAnswer answer, ModelOptions.Input input) throws IOException {
    if (input.program().form() == Form.QUADRATIC) {
      return reject(
          "the answer is for an integer program, and the model has a quadratic objective");
    }
    Optional<String> objection = answer.objection(input.integerProgram());
    if (objection.isPresent()) {
      return reject(objection.get());
    }
    return switch (answer.status()) {
      case "optimal" ->
          accept(
              "only the point, which is feasible and whole, objective "
                  + answer.objective().orElseThrow()
                  + "; that none is better takes the proof of --vipr",
              input.changes());
      case "unbounded" -> accept("unbounded", input.changes());
      case "infeasible" ->
          reject("it has no point to check; that there is none takes the proof of --vipr");
      default -> reject(STOPPED);
    };
  }

  private int verify(SvmAnswer answer) throws IOException {
    if (answer.status().equals("stopped")) {
      return reject(STOPPED);
    }
    Sample sample = Sample.read(model, asked.question().or(answer.question()), shell);
    Optional<String> objection = answer.objection(sample.problem(), sample.cost());
    if (objection.isPresent()) {
      return reject(objection.get() + " (" + sample.describe() + ")");
    }
    shell.print("verified: " + answer.status() + ", " + sample.describe() + "\n");
    return ExitStatus.PROVEN;
  }

  private int verify(Answer answer, ModelChanges changes) {
    String added = NumberText.of(changes.shift().orElse(BigFraction.ZERO)).exact();
    if (!answer.claimedShift().orElse("0").equals(added)) {
      return reject(
          "the answer is for Q plus "
              + Text.abridged(answer.claimedShift().orElse("0"), 60)
              + " times the identity, but the model is read with "
              + Text.abridged(added, 60));
    }
    LinearProgram program = answer.outcome().program();
    Optional<String> objection = answer.objection();
    if (objection.isPresent()) {
      return reject(objection.get());
    }
    if (answer.outcome() instanceof Outcome.Stopped) {
      return reject(STOPPED);
    }
    String value =
        answer.outcome() instanceof Outcome.Optimal optimal
            ? ", objective " + NumberText.objective(program, optimal.point())
            : "";
    return accept(AnswerStatus.of(answer.outcome()) + value, changes);
  }

  private int accept(String claim, ModelChanges changes) {
    shell.print(
        "verified: "
            + claim
            + changes.phrases().stream().map(change -> ", " + change).collect(Collectors.joining())
            + "\n");
    return ExitStatus.PROVEN;
  }

  private int reject(String why) {
    shell.print("rejected: " + Text.printable(why) + "\n");
    return ExitStatus.REJECTED;
  }
}
