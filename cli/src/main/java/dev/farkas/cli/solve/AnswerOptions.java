package dev.farkas.cli.solve;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sensitivity;
import dev.farkas.cli.output.Output;
import dev.farkas.cli.output.Outputs;
import dev.farkas.cli.report.ModelFindings;
import dev.farkas.cli.report.Report;
import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.formats.SolutionWriter;
import dev.farkas.formats.answer.Work;
import dev.farkas.formats.command.ProofRecording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that {@code solve} writes. */
final class AnswerOptions {
  private @Nullable Path json;
  private @Nullable Path vipr;
  private @Nullable Path values;
  private @Nullable Path basis;
  private @Nullable Path trace;
  private @Nullable Path plot;
  private @Nullable Path folder;
  private @Nullable AmplReply ampl;

  void declare(Syntax syntax) {
    syntax
        .file(
            "--json",
            "FILE",
            "Write the answer and its certificate; - is standard output.",
            file -> json = file)
        .file(
            "--vipr",
            "FILE",
            "Write a proof of optimality or infeasibility in VIPR 1.1.",
            file -> vipr = file)
        .file(
            "--solution",
            "FILE",
            "Write names and rounded values, as other solvers read them.",
            file -> values = file)
        .file(
            "--basis",
            "FILE",
            "Write an optimal basis in the MPS basis format.",
            file -> basis = file)
        .file("--trace", "FILE", "Write each slide and jump as JSON Lines.", file -> trace = file)
        .file(
            "--plot",
            "FILE.svg",
            "Draw the cost by move, and for two variables the polygon and the path.",
            file -> plot = file)
        .file(
            "--out-dir",
            "DIR",
            "Write each model's answer to DIR/<model file name>.json.",
            file -> folder = file);
  }

  void replyTo(AmplReply reply) {
    ampl = reply;
  }

  boolean wantsBasis() {
    return basis != null;
  }

  boolean wantsProof() {
    return vipr != null;
  }

  /** Gives up the proof before the solve, which only one model can ask for. */
  void forgoProof(String why, Consumer<String> warnings) {
    warnings.accept("warning: " + vipr + " will not be written: " + why);
    vipr = null;
  }

  boolean recordsMoves() {
    return trace != null || plot != null;
  }

  /** Checks every file that will be written, so that no solve is wasted. */
  Outputs reserve(List<Path> models, Outputs outputs) throws IOException {
    if (ampl != null) {
      outputs.reserve(ampl.file(), "the reply to AMPL");
    }
    reserveForOne(json, "--json", models, outputs);
    reserveForOne(vipr, "--vipr", models, outputs);
    reserveForOne(values, "--solution", models, outputs);
    reserveForOne(basis, "--basis", models, outputs);
    reserveForOne(trace, "--trace", models, outputs);
    reserveForOne(plot, "--plot", models, outputs);
    if (folder != null) {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new UsageException("--out-dir " + folder + " is a file, not a folder");
      }
      Files.createDirectories(folder);
      for (Path model : models) {
        outputs.reserve(answerIn(folder, model), "the answer to " + Inputs.name(model));
      }
    }
    return outputs;
  }

  private static void reserveForOne(
      @Nullable Path file, String flag, List<Path> models, Outputs outputs) throws IOException {
    if (file == null) {
      return;
    }
    if (models.size() > 1) {
      throw new UsageException(
          flag + " names one file, so it takes one model; --out-dir keeps the answers of several");
    }
    outputs.reserve(file, flag);
  }

  /** Returns an option that was given and is for continuous models only. */
  Optional<String> continuousOnly() {
    return Optional.ofNullable(
        basis != null ? "--basis" : trace != null ? "--trace" : plot != null ? "--plot" : null);
  }

  /** Returns what takes down the steps of an integer proof, if it is to be written. */
  @Nullable ProofRecording proofRecording(IntegerProgram program, TimeBudget budget)
      throws IOException {
    if (vipr == null) {
      return null;
    }
    return budget.isLimited() ? new ProofRecording(program, vipr) : new ProofRecording();
  }

  MoveRecorder recorder(LinearProgram program, Outputs outputs) throws IOException {
    return new MoveRecorder(program, outputs, trace, plot);
  }

  /** Lists the files of an answer, with the proof last since it is by far the longest. */
  List<Output> of(Path model, ModelFindings solved, Work work, Consumer<String> warnings) {
    Report report = new Report(solved, work);
    List<Output> files = new ArrayList<>();
    BiConsumer<Path, String> skip =
        (file, why) -> warnings.accept("warning: " + file + " is not written: " + why);
    if (ampl != null) {
      files.add(ampl.output(solved));
    }
    if (json != null) {
      files.add(report.answerIn(json));
    }
    if (folder != null) {
      files.add(report.answerIn(answerIn(folder, model)));
    }
    Optional<RationalVector> point = solved.parts().point();
    if (values != null && point.isEmpty()) {
      skip.accept(values, "no feasible point is known");
    } else if (values != null) {
      files.add(
          Output.of(
              values,
              out -> SolutionWriter.writeValues(solved.parts().program(), point.get(), out)));
    }
    Optional<Sensitivity> optimal = solved.basis();
    if (basis != null && optimal.isEmpty()) {
      skip.accept(basis, "it takes the optimum of a linear objective");
    } else if (basis != null) {
      files.add(Output.of(basis, out -> SolutionWriter.writeBasis(optimal.get(), out)));
    }
    if (vipr != null && solved.proofObstacle().isPresent()) {
      skip.accept(vipr, solved.proofObstacle().get());
    } else if (vipr != null) {
      files.add(solved.proofIn(vipr));
    }
    return files;
  }

  private static Path answerIn(Path folder, Path model) {
    return folder.resolve(Inputs.shortName(model) + ".json");
  }
}
