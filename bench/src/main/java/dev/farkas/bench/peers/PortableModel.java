package dev.farkas.bench.peers;

import dev.farkas.api.LinearProgram;
import dev.farkas.bench.results.Conclusion;
import dev.farkas.formats.ModelWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A program in a temporary folder, as MPS that every solver reads alike. The file always minimises.
 */
public record PortableModel(LinearProgram program, TemporaryFolder folder)
    implements AutoCloseable {
  /** The file's name in the folder, where the solvers run. */
  static final String FILE = "model.mps";

  /** Writes a program, given the names of its integer columns. */
  public static PortableModel write(LinearProgram program, List<String> integers)
      throws IOException {
    TemporaryFolder folder = TemporaryFolder.create();
    try {
      ModelWriter.mps().withPortable(true).withIntegers(integers).write(program, folder.file(FILE));
      return new PortableModel(program, folder);
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  Path file() {
    return folder.file(FILE);
  }

  /** Turns a conclusion about the file into one about the program, which may maximise. */
  Conclusion inOwnSense(Conclusion minimised) {
    return minimised.times(program.sense().sign());
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}
