package dev.farkas.formats;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.LinearProgram;
import dev.farkas.formats.command.ModelFile;
import dev.farkas.formats.command.ModelFormat;
import dev.farkas.formats.command.OutputFile;
import dev.farkas.formats.internal.model.FlatModel;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes MPS or CPLEX LP files that {@link ModelReader} reads as the same program. No digit is
 * lost. A name that the format cannot hold is changed, with a warning. Immutable and thread-safe.
 *
 * <pre>{@code
 * ModelWriter.lp().write(program, Path.of("diet.lp"));
 * }</pre>
 */
public final class ModelWriter {
  private final ModelFormat format;
  private final boolean portable;
  private final Consumer<String> warnings;

  private final Set<String> integers;

  private ModelWriter(
      ModelFormat format, boolean portable, Consumer<String> warnings, Set<String> integers) {
    this.integers = integers;
    this.format = format;
    this.portable = portable;
    this.warnings = warnings;
  }

  /** Returns the MPS writer: fixed format where all names and numbers fit it, and else free. */
  public static ModelWriter mps() {
    return new ModelWriter(ModelFormat.MPS, false, warning -> {}, Set.of());
  }

  /** Returns the LP writer. */
  public static ModelWriter lp() {
    return new ModelWriter(ModelFormat.LP, false, warning -> {}, Set.of());
  }

  /** Returns the writer for a name that ends in .mps, .qps or .lp, before any .gz or .bz2. */
  public static Optional<ModelWriter> forFile(Path file) {
    return ModelFormat.of(file).map(found -> found == ModelFormat.MPS ? mps() : lp());
  }

  /**
   * Returns a writer that, where solvers disagree about a feature, writes an equivalent program
   * without it. Rows are scaled until no {@code p/q} is left. In MPS, a maximisation becomes the
   * minimisation of the negated objective, and the constant becomes a fixed column. Logical
   * constraints become their {@linkplain IntegerProgram#reformulation() reformulation}.
   */
  public ModelWriter withPortable(boolean forOtherSolvers) {
    return new ModelWriter(format, forOtherSolvers, warnings, integers);
  }

  /** Returns a writer that reports changed names, and what other solvers may misread. */
  public ModelWriter withWarnings(Consumer<String> listener) {
    return new ModelWriter(
        format, portable, Objects.requireNonNull(listener, "listener"), integers);
  }

  /** Returns a writer that declares the columns of these names to be integers. */
  public ModelWriter withIntegers(Collection<String> names) {
    return new ModelWriter(format, portable, warnings, Set.copyOf(names));
  }

  /**
   * Writes an integer program as {@link #write(Model, Path)} does, with its logical constraints.
   * One that {@linkplain IntegerProgram#hasFunctions() has functions} is written as its
   * reformulation, and one with lazy rows without those that it does not state, with a warning.
   */
  public void write(IntegerProgram program, Path file) throws IOException {
    OutputFile.write(file, out -> format.write(ModelFile.of(program, ""), portable, warnings, out));
  }

  /** Writes a program as {@link #write(Model, Path)} does. */
  public void write(LinearProgram program, Path file) throws IOException {
    write(new Model(program, ""), file);
  }

  /** Writes a file in UTF-8, whole or not at all, compressed if its name ends in .gz or .bz2. */
  public void write(Model model, Path file) throws IOException {
    OutputFile.write(file, out -> write(model, out));
  }

  /** Writes to a writer, flushes it and leaves it open. */
  public void write(Model model, Writer out) throws IOException {
    FlatModel flat = FlatModel.of(model.program(), model.objectiveName(), integers);
    format.write(flat, portable, warnings, out);
  }
}
