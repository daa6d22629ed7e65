package dev.farkas.cli.report;

import dev.farkas.cli.shell.Phrases;
import dev.farkas.formats.AnswerWriter;
import dev.farkas.formats.display.NumberText;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How the options made the model that is solved differ from its file.
 *
 * @param relaxed how many integer variables {@code --relax} took as continuous
 * @param shift what {@code --convexify} added to the diagonal of Q, if it was given
 */
public record ModelChanges(int relaxed, Optional<BigFraction> shift) {
  public static final ModelChanges NONE = new ModelChanges(0, Optional.empty());

  /** Returns a phrase for each change. */
  public List<String> phrases() {
    Stream<String> dropped =
        relaxed == 0
            ? Stream.empty()
            : Stream.of(
                "relaxed by dropping the integrality of " + Phrases.counted(relaxed, "variable"));
    return Stream.concat(dropped, convexified().stream()).toList();
  }

  public Optional<String> convexified() {
    return shift
        .filter(amount -> amount.signum() != 0)
        .map(
            amount ->
                "convexified by adding "
                    + NumberText.of(amount).decimal()
                    + " times the identity to Q");
  }

  AnswerWriter recordIn(AnswerWriter answer) {
    AnswerWriter shifted = shift.map(answer::withConvexified).orElse(answer);
    return relaxed == 0 ? shifted : shifted.withRelaxed(relaxed);
  }
}
