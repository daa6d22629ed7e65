package dev.farkas.formats.command;

import dev.farkas.formats.internal.lp.LpWriter;
import dev.farkas.formats.internal.model.FlatModel;
import dev.farkas.formats.internal.mps.MpsWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The formats in which a model is written. The options are those of {@code ModelWriter}. */
public enum ModelFormat {
  MPS,
  LP;

  /** Returns that of a name that ends in .mps, .qps or .lp, before any .gz or .bz2. */
  public static Optional<ModelFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".gz") || name.endsWith(".bz2")) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    if (name.endsWith(".mps") || name.endsWith(".qps")) {
      return Optional.of(MPS);
    }
    return name.endsWith(".lp") ? Optional.of(LP) : Optional.empty();
  }

  /** Writes to a writer, flushes it and leaves it open. */
  public void write(ModelFile model, boolean portable, Consumer<String> warnings, Writer out)
      throws IOException {
    write(FlatModel.of(model, portable, warnings), portable, warnings, out);
  }

  /** The same, for a model that is flat already. */
  public void write(FlatModel model, boolean portable, Consumer<String> warnings, Writer out)
      throws IOException {
    if (this == MPS) {
      MpsWriter.write(model, portable, warnings, out);
    } else {
      LpWriter.write(model, portable, warnings, out);
    }
    out.flush();
  }
}
