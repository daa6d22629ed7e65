package dev.farkas.cli.plot;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;

/** Watches a solve, and draws the cost by move; for two variables, the polygon and path too. */
public final class Plot implements Consumer<Move> {
  private final Picture picture;

  /** Prepares for moves on this program or on programs derived from it. */
  public Plot(LinearProgram program) {
    picture = new Picture(program);
  }

  @Override
  public synchronized void accept(Move move) {
    picture.add(move);
  }

  /** Writes the SVG, flushes the writer and leaves it open. */
  public synchronized void write(Writer out) throws IOException {
    out.write(picture.draw());
    out.flush();
  }
}
