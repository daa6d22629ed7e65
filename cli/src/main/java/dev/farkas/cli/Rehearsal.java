package dev.farkas.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the start script learns which classes to archive. */
final class Rehearsal {
  private static final int ROWS = 30;

  private static final String SQUARES =
      " + [ x3 ^ 2 + 4 x3 * x4 + 4 x4 ^ 2 + 5 x5 ^ 2 + 4 x5 * x6 + x6 ^ 2 ] / 2";

  private Rehearsal() {}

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
      for (String solver : List.of("simplex", "concurrent", "slidejump")) {
        FarkasCommand.run(shell, "solve", model, "--solver", solver, "--json", answer);
      }
      FarkasCommand.run(shell, "verify", model, answer);
    }
    Main.main(new String[] {"plugins"});
  }

  /** The examples are too small to need sparse factors, lifting or most of presolve. */
  private static String largerModel(Path file, String quadraticTerms) throws IOException {
    StringBuilder text = new StringBuilder("Minimize\n");
    for (int j = 0; j < 2 * ROWS; j++) {
      text.append(" + ").append(1 + j % 7).append(" x").append(j);
    }
    text.append(quadraticTerms).append("\nSubject To\n x0 <= 9\n x1 - 2 x2 = 0\n");
    for (int i = 0; i < ROWS; i++) {
      for (int k = 1; k <= 5; k++) {
        text.append(" + 1.").append(i * k + 11).append(" x").append((2 * i + k * k) % (2 * ROWS));
      }
      text.append(i % 3 == 0 ? " = " : " >= ").append(10 + i % 4).append('\n');
    }
    return Files.writeString(file, text + "End\n").toString();
  }
}
