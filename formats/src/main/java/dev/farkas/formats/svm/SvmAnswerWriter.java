package dev.farkas.formats.svm;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SvmOutcome;
import dev.farkas.formats.answer.AnswerFile;
import dev.farkas.formats.answer.Stop;
import dev.farkas.formats.answer.Work;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.json.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes an answer file that {@link SvmAnswer} reads. */
public final class SvmAnswerWriter {
  private final String status;
  private final AnswerFile.Members evidence;

  private SvmAnswerWriter(String status, AnswerFile.Members evidence) {
    this.status = status;
    this.evidence = evidence;
  }

  /** Returns a writer of the widest margin. */
  public static SvmAnswerWriter of(SvmOutcome.Separable found) {
    return new SvmAnswerWriter(
        SvmAnswer.SEPARABLE,
        json -> {
          hyperplane(json, found.weights(), found.bias());
          json.key(SvmAnswer.MARGIN).value(SvmAnswer.marginSquared(found).exact());
          multipliers(json, found.multipliers());
        });
  }

  /** Returns a writer of the proof that there is no margin. */
  public static SvmAnswerWriter of(SvmOutcome.Inseparable none) {
    return new SvmAnswerWriter(
        SvmAnswer.INSEPARABLE,
        json -> {
          json.key(SvmAnswer.COMMON_POINT).strings(NumberText.exact(none.commonPoint()));
          multipliers(json, none.multipliers());
        });
  }

  /** Returns a writer of the best soft margin. */
  public static SvmAnswerWriter of(SoftMarginOutcome.Optimal best) {
    return new SvmAnswerWriter(
        SvmAnswer.OPTIMAL,
        json -> {
          json.key(SvmAnswer.OBJECTIVE).value(NumberText.of(best.objective()).exact());
          hyperplane(json, best.weights(), best.bias());
          multipliers(json, best.multipliers());
        });
  }

  /** Returns a writer of why no answer was reached, perhaps before the data was read. */
  public static SvmAnswerWriter of(Stop stop) {
    return new SvmAnswerWriter(SvmAnswer.STOPPED, stop::write);
  }

  /** Returns the status that it writes. */
  public String status() {
    return status;
  }

  /** Writes the answer to a question, flushes the writer and leaves it open. */
  public void write(SvmQuestion question, Work work, Writer out) throws IOException {
    AnswerFile.Members members =
        json -> {
          question.write(json);
          evidence.writeTo(json);
        };
    AnswerFile.write(AnswerFile.FORMAT, status, members, work, out);
  }

  private static void hyperplane(JsonWriter json, RationalVector weights, BigFraction bias)
      throws IOException {
    json.key("weights").strings(NumberText.exact(weights));
    json.key("bias").value(NumberText.of(bias).exact());
  }

  private static void multipliers(JsonWriter json, RationalVector values) throws IOException {
    json.key("multipliers").nonzeros(values, i -> Integer.toString(i + 1));
  }
}
