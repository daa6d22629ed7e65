package dev.farkas.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the start script learns which classes to archive. */
final class Rehearsal {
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
    List<String> models;
    try (Stream<Path> files = Files.list(Path.of(folders[0]))) {
      models = files.map(Path::toString).filter(name -> name.matches(".*\\.(mps|lp)")).toList();
    }
    for (String model : models) {
      FarkasCommand.run(shell, "convert", model, packed);
      FarkasCommand.run(shell, "solve", model, packed, "--out-dir", scratch, "--time-limit", "5");
      for (String solver : List.of("simplex", "slidejump")) {
        FarkasCommand.run(shell, "solve", model, "--solver", solver, "--json", answer);
      }
      FarkasCommand.run(shell, "verify", model, answer);
    }
    Main.main(new String[] {"plugins"});
  }
}
