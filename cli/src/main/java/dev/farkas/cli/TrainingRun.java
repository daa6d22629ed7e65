package dev.farkas.cli;

import dev.farkas.cli.shell.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the start script learns which classes to archive. */
final class TrainingRun {
  private static final int ROWS = 30;
  private static final int PERIODS = 20;
  private static final int MANY_ROWS = 400;

  private static final String SQUARES =
      " + [ x3 ^ 2 + 4 x3 * x4 + 4 x4 ^ 2 + 5 x5 ^ 2 + 4 x5 * x6 + x6 ^ 2 ] / 2";

  private TrainingRun() {}

  /** Takes the folder of the examples and a scratch folder. */
  public static void main(String[] folders) throws IOException {
    Shell shell =
        new Shell(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            Map.of(),
            Shell.ofProcess().showsProgress());
    String scratch = folders[1];
    String answer = Path.of(scratch, "answer.json").toString();
    String packed = Path.of(scratch, "model.mps.gz").toString();
    List<String> models =
        new ArrayList<>(
            List.of(
                largerModel(Path.of(scratch, "larger.lp"), ""),
                largerModel(Path.of(scratch, "curved.lp"), SQUARES)));
    try (Stream<Path> files = Files.list(Path.of(folders[0]))) {
      files
          .map(Path::toString)
          .filter(name -> name.matches(".*\\.(mps|qps|lp)"))
          .forEach(models::add);
    }
    for (String model : models) {
      FarkasCommand.run(shell, "convert", model, packed);
      FarkasCommand.run(shell, "solve", model, packed, "--out-dir", scratch, "--time-limit", "5");
      for (String solver : List.of("simplex", "slidejump")) {
        FarkasCommand.run(shell, "solve", model, "--solver", solver, "--json", answer);
      }
      FarkasCommand.run(shell, "verify", model, answer);
    }
    FarkasCommand.run(shell, "solve", racedModel(Path.of(scratch, "raced.lp")));
    String integer = integerModel(Path.of(scratch, "integer.lp"));
    String proof = Path.of(scratch, "proof.vipr").toString();
    FarkasCommand.run(shell, "solve", integer, "--json", answer, "--vipr", proof);
    FarkasCommand.run(shell, "verify", integer, proof);
    String split = marketSplit(Path.of(scratch, "split.lp"));
    FarkasCommand.run(shell, "solve", split, "--node-limit", "6000", "--json", answer);
    FarkasCommand.run(shell, "solve", split, "--node-limit", "0", "--start", answer, "--log");
    Main.main(new String[] {"plugins"});
  }

  /** Lot sizing under two knapsacks takes cuts of each kind, the heuristics and a small tree. */
  private static String integerModel(Path file) throws IOException {
    Random random = new Random(1);
    StringBuilder cost = new StringBuilder("Minimize\n");
    StringBuilder rows = new StringBuilder("\nSubject To\n");
    StringBuilder first = new StringBuilder();
    StringBuilder second = new StringBuilder();
    StringBuilder binary = new StringBuilder("Binary\n");
    for (int t = 1; t <= PERIODS; t++) {
      cost.append(" + 1.5 s%s + %s y%s".formatted(t, 50 + random.nextInt(99), t));
      rows.append(" s%s + x%s - s%s = %s\n".formatted(t - 1, t, t, 9 + random.nextInt(50)));
      rows.append(" x%s - 90 y%s <= 0\n".formatted(t, t));
      first.append(" + %s y%s".formatted(20 + random.nextInt(20), t));
      second.append(" + %s y%s".formatted(20 + random.nextInt(20), t));
      binary.append(" y").append(t);
    }
    rows.append(" s0 = 0\n").append(first).append(" <= 290\n").append(second).append(" >= 260\n");
    return Files.writeString(file, cost.append(rows).append(binary).append("\nEnd\n")).toString();
  }

  /** Its tree is long enough for each heuristic of the second thread to have a turn. */
  private static String marketSplit(Path file) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Minimize\n s0 + s1 + s2 + s3 + s4\nSubject To\n");
    for (int i = 0; i < 5; i++) {
      for (int j = 0; j < 2 * PERIODS; j++) {
        text.append(" + ").append(random.nextInt(100)).append(" y").append(j);
      }
      text.append(" + s").append(i).append(" = 999\n");
    }
    text.append("Binary\n");
    for (int j = 0; j < 2 * PERIODS; j++) {
      text.append(" y").append(j);
    }
    return Files.writeString(file, text + "\nEnd\n").toString();
  }

  /** Random rows fill in, so the barrier wins the race and the exact solve is long. */
  private static String racedModel(Path file) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Minimize\n");
    for (int j = 0; j < 2 * MANY_ROWS; j++) {
      text.append(" + x").append(j);
    }
    text.append("\nSubject To\n");
    for (int i = 0; i < MANY_ROWS; i++) {
      for (int j = random.nextInt(50); j < 2 * MANY_ROWS; j += 1 + random.nextInt(50)) {
        text.append(" + ").append(1 + random.nextInt(999)).append(" x").append(j);
      }
      text.append(" >= 1\n");
    }
    return Files.writeString(file, text + "End\n").toString();
  }

  /** The examples are too small to need sparse factors, lifting or most of presolve. */
  private static String largerModel(Path file, String quadraticTerms) throws IOException {
    StringBuilder text = new StringBuilder("Minimize\n");
    for (int j = 0; j < 2 * ROWS; j++) {
      text.append(" + ").append(1 + j % 7).append(" x").append(j);
    }
    text.append(
        " - f - g" + quadraticTerms + "\nSubject To\n x0 <= 9\n x1 - 2 x2 = 0\n f + g <= 0\n");
    for (int i = 0; i < ROWS; i++) {
      for (int k = 1; k <= 5; k++) {
        text.append(" + 1.").append(i * k + 11).append(" x").append((2 * i + k * k) % (2 * ROWS));
      }
      text.append(i % 3 == 0 ? " = " : " >= ").append(10 + i % 4).append('\n');
    }
    return Files.writeString(file, text + "End\n").toString();
  }
}
