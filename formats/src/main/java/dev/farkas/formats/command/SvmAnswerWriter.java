package dev.farkas.formats.command;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.StopReason;
import dev.farkas.api.SvmOutcome;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the answer files that {@link SvmAnswer} reads. */
public record SvmAnswerWriter(SvmQuestion question, Work work, Duration reading) {
  /** Writes an outcome with its certificate, flushes the writer and leaves it open. */
  public void write(SvmOutcome outcome, Writer out) throws IOException {
    if (outcome instanceof SvmOutcome.Separable separable) {
      JsonWriter json = begin(SvmAnswer.SEPARABLE, out);
      json.key("weights").strings(NumberText.exact(separable.weights()));
      json.key("bias").value(NumberText.of(separable.bias()).exact());
      json.key(SvmAnswer.MARGIN).value(SvmAnswer.marginSquared(separable).exact());
      end(multipliers(json, separable.multipliers()), out);
    } else if (outcome instanceof SvmOutcome.Inseparable inseparable) {
      JsonWriter json = begin(SvmAnswer.INSEPARABLE, out);
      json.key(SvmAnswer.COMMON_POINT).strings(NumberText.exact(inseparable.commonPoint()));
      end(multipliers(json, inseparable.multipliers()), out);
    } else if (outcome instanceof SvmOutcome.Stopped stopped) {
      writeStopped(stopped.reason(), stopped.message(), out);
    }
  }

  /** Writes a soft margin likewise. */
  public void write(SoftMarginOutcome outcome, Writer out) throws IOException {
    if (outcome instanceof SoftMarginOutcome.Optimal best) {
      JsonWriter json = begin(SvmAnswer.OPTIMAL, out);
      json.key(SvmAnswer.OBJECTIVE).value(NumberText.of(best.objective()).exact());
      json.key("weights").strings(NumberText.exact(best.weights()));
      json.key("bias").value(NumberText.of(best.bias()).exact());
      end(multipliers(json, best.multipliers()), out);
    } else if (outcome instanceof SoftMarginOutcome.Stopped stopped) {
      writeStopped(stopped.reason(), stopped.message(), out);
    }
  }

  /** Writes that no answer was reached, perhaps before the data was read. */
  public void writeStopped(StopReason reason, String message, Writer out) throws IOException {
    JsonWriter json = begin(SvmAnswer.STOPPED, out);
    json.key("reason").value(reason.name().toLowerCase(Locale.ROOT));
    end(json.key("message").value(message), out);
  }

  private JsonWriter begin(String status, Writer out) throws IOException {
    JsonWriter json = JsonWriter.indented(out);
    json.beginObject().key("format").value(SvmAnswer.FORMAT).key("status").value(status);
    json.key(SvmQuestion.FORM)
        .value(question.throughOrigin() ? SvmQuestion.THROUGH_ORIGIN : SvmQuestion.FREE_BIAS);
    if (question.cost() != null) {
      json.key(SvmQuestion.COST).value(NumberText.of(question.cost()).exact());
    }
    if (question.labelColumn() != null) {
      json.key(SvmQuestion.LABEL_COLUMN).value(question.labelColumn());
    }
    if (question.positive() != null) {
      json.key(SvmQuestion.POSITIVE).value(question.positive());
    }
    return json;
  }

  private static JsonWriter multipliers(JsonWriter json, RationalVector values) throws IOException {
    List<String> texts = NumberText.exact(values);
    json.key("multipliers").beginObject();
    for (int i = 0; i < values.size(); i++) {
      if (values.signum(i) != 0) {
        json.key(Integer.toString(i + 1)).value(texts.get(i));
      }
    }
    return json.endObject();
  }

  private void end(JsonWriter json, Writer out) throws IOException {
    work.write(json, Map.of("reading", reading));
    json.endObject();
    out.flush();
  }
}
