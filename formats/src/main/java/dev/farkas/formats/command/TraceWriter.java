package dev.farkas.formats.command;

import dev.farkas.api.Column;
import dev.farkas.api.Move;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.json.JsonWriter;
import dev.farkas.linalg.internal.number.Ratio;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes each move as one line of JSON, as it comes. A failed write ends the trace but not the
 * solve, and {@link #finish()} reports it.
 */
public final class TraceWriter implements Consumer<Move> {
  /** A larger point would drown the rest of its line. */
  private static final int MOST_COORDINATES = 10;

  private static final int DIGITS = 17;

  private final Writer out;
  private final JsonWriter json;
  private long moves;
  private long walks;
  private @Nullable IOException failure;

  /** Writes to a writer, which it never closes. */
  public TraceWriter(Writer out) {
    this.out = out;
    this.json = JsonWriter.lines(out);
  }

  @Override
  public synchronized void accept(Move move) {
    if (failure == null) {
      try {
        write(move);
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  /** Flushes the trace, or throws what stopped it. */
  public synchronized void finish() throws IOException {
    if (failure != null) {
      throw failure;
    }
    out.flush();
  }

  private void write(Move move) throws IOException {
    if (move.kind() == Move.Kind.START) {
      walks++;
    } else {
      moves++;
    }
    RationalVector point = move.point();
    Ratio cost = NumberText.objectiveRatio(move.program(), point);
    json.beginObject().key("move").value(moves).key("walk").value(walks);
    json.key("kind").value(move.kind().name().toLowerCase(Locale.ROOT));
    json.key("exact").value(move.exact()).key("cost").raw(decimal(cost));
    if (move.exact()) {
      json.key("exact_cost").value(NumberText.of(cost.numerator(), cost.denominator()).exact());
    }
    json.key("bits").value(bits(point));
    json.key("active_rows").strings(move.activeRows().stream().map(Row::name).toList());
    json.key("active_bounds").strings(move.activeBounds().stream().map(Column::name).toList());
    if (point.size() <= MOST_COORDINATES) {
      json.key("point").beginObject();
      for (Column column : move.program().columns()) {
        json.key(column.name());
        json.raw(decimal(new Ratio(point.numerator(column.index()), point.denominator())));
      }
      json.endObject();
    }
    json.endObject();
  }

  private static String decimal(Ratio value) {
    return NumberText.decimal(
        NumberText.approximate(value.numerator(), value.denominator()), DIGITS);
  }

  private static int bits(RationalVector point) {
    int bits = point.denominator().bitLength();
    for (int j = 0; j < point.size(); j++) {
      bits = Math.max(bits, point.numerator(j).abs().bitLength());
    }
    return bits;
  }
}
