package dev.farkas.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Move.Kind;
import dev.farkas.api.RationalVector;
import dev.farkas.formats.command.TraceWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceWriterTest {
  private static final String TRIANGLE = "max x + 2 y\nst\nroof: x + y <= 4\nend";

  private static Move move(Kind kind, LinearProgram program, RationalVector point) {
    return new Move(kind, program, point, true, List.of(), List.of());
  }

  @Test
  void aTraceHasOneLineForEachMove() throws IOException {
    LinearProgram program = Sample.read(TRIANGLE);
    BigInteger[] thirds = {BigInteger.ZERO, BigInteger.TEN};
    StringWriter out = new StringWriter();
    TraceWriter trace = new TraceWriter(out);
    trace.accept(
        new Move(Kind.START, program, RationalVector.of(1, 0), false, List.of(), List.of()));
    trace.accept(
        new Move(
            Kind.JUMP,
            program,
            RationalVector.of(thirds, BigInteger.valueOf(3)),
            true,
            program.rows(),
            program.columns().subList(0, 1)));
    trace.finish();
    assertEquals(
        """
        {"move": 0, "walk": 1, "kind": "start", "exact": false, "cost": 1, "bits": 1, \
        "active_rows": [], "active_bounds": [], "point": {"x": 1, "y": 0}}
        {"move": 1, "walk": 1, "kind": "jump", "exact": true, "cost": 6.6666666666666667, \
        "exact_cost": "20/3", "bits": 4, "active_rows": ["roof"], "active_bounds": ["x"], \
        "point": {"x": 0, "y": 3.3333333333333333}}
        """,
        out.toString());
  }

  @Test
  void aFailedTraceIsReportedAtTheEnd() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    TraceWriter trace = new TraceWriter(closed);
    trace.accept(move(Kind.START, Sample.read(TRIANGLE), RationalVector.of(0, 0)));
    assertThrows(IOException.class, trace::finish);
  }
}
