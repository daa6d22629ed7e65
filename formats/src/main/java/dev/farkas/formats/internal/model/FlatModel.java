package dev.farkas.formats.internal.model;

import dev.farkas.api.Column;
import dev.farkas.api.Indicator;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SpecialOrderedSet;
import dev.farkas.formats.command.ModelFile;
import dev.farkas.formats.display.LogicCount;
import dev.farkas.formats.display.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A model as MPS and LP files lay it out: rows and bounds, and notes on what some of them mean.
 *
 * @param program with a last row for each indicator, and semi-continuous ranges as bounds
 * @param indicators by the name of their row
 * @param semiContinuous the indices of those columns
 */
public record FlatModel(
    LinearProgram program,
    String objectiveName,
    Set<String> integers,
    Map<String, Indicator> indicators,
    List<SpecialOrderedSet> sets,
    Set<Integer> semiContinuous) {
  /** Returns one without logical constraints. */
  public static FlatModel of(LinearProgram program, String objectiveName, Set<String> integers) {
    return new FlatModel(program, objectiveName, integers, Map.of(), List.of(), Set.of());
  }

  /** Lays out a model, or its reformulation if it has functions or is to be portable. */
  public static FlatModel of(ModelFile file, boolean portable, Consumer<String> warnings) {
    if (file.integer().isEmpty()) {
      return of(file.program(), file.objectiveName(), Set.of());
    }
    IntegerProgram program = file.integer().get();
    if (program.hasFunctions() || (portable && program.hasLogic())) {
      program = program.reformulation().program();
      warnings.accept(
          "the logical constraints are written as rows over extra columns"
              + (program.hasLogic()
                  ? ", but for " + LogicCount.of(program).text() + " with no big M"
                  : ""));
    }
    warnOfLosses(program, warnings);
    Map<String, Indicator> indicators = new HashMap<>();
    program.indicators().forEach(indicator -> indicators.put(indicator.name(), indicator));
    return new FlatModel(
        program.hasLogic() ? flatten(program) : program.relaxation(),
        file.objectiveName(),
        Set.copyOf(program.integerNames()),
        indicators,
        program.sets(),
        program.semiContinuous().keySet());
  }

  private static void warnOfLosses(IntegerProgram program, Consumer<String> warnings) {
    if (program.hasLazyRows()) {
      warnings.accept("a file has no callback, so it lacks the lazy rows that are not yet stated");
    }
    program.semiContinuous().entrySet().stream()
        .filter(range -> range.getValue().lower().filter(end -> end.signum() > 0).isEmpty())
        .map(range -> program.relaxation().columns().get(range.getKey()).name())
        .findFirst()
        .ifPresent(
            name ->
                warnings.accept(
                    "SCIP may misread a semi-continuous column whose lower bound is not positive,"
                        + " such as "
                        + Text.quoted(name)
                        + "; for it use --portable"));
  }

  private static LinearProgram flatten(IntegerProgram program) {
    List<Column> columns = program.relaxation().columns();
    ProgramBuilder builder = program.relaxation().toBuilder();
    program
        .semiContinuous()
        .forEach((j, range) -> builder.variableNamed(columns.get(j).name()).within(range));
    for (Indicator row : program.indicators()) {
      builder.constraint(row.name()).plus(row.coefficients()).within(row.sides());
    }
    return builder.build();
  }

  /** Returns it with a program that has kept the columns' indices and the rows' names. */
  public FlatModel with(LinearProgram other, Map<String, Indicator> itsIndicators) {
    return new FlatModel(other, objectiveName, integers, itsIndicators, sets, semiContinuous);
  }
}
