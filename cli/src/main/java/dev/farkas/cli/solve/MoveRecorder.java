package dev.farkas.cli.solve;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.cli.output.Delivery;
import dev.farkas.cli.output.Output;
import dev.farkas.cli.output.Outputs;
import dev.farkas.cli.plot.Plot;
import dev.farkas.cli.shell.Shell;
import dev.farkas.formats.command.TraceWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes down a walk for {@code --trace} and {@code --plot}. An abandoned walk may still call. */
final class MoveRecorder implements Consumer<Move>, Closeable {
  private record Trace(Path file, Outputs.Draft draft, TraceWriter lines) {}

  private record Picture(Path file, Plot plot) {}

  private final @Nullable Picture picture;
  private final @Nullable Trace trace;
  private volatile boolean moved;
  private volatile boolean over;

  MoveRecorder(
      LinearProgram program, Outputs outputs, @Nullable Path traceFile, @Nullable Path plotFile)
      throws IOException {

    this.picture = plotFile == null ? null : new Picture(plotFile, new Plot(program));
    if (traceFile == null) {
      this.trace = null;
    } else {
      Outputs.Draft draft = outputs.open(traceFile);
      this.trace = new Trace(traceFile, draft, new TraceWriter(draft.writer()));
    }
  }

  @Override
  public synchronized void accept(Move move) {
    if (over) {
      return;
    }
    moved = true;
    if (trace != null) {
      trace.lines().accept(move);
    }
    if (picture != null) {
      picture.plot().accept(move);
    }
  }

  /** A move may still be under way, so the wait for it counts as writing. */
  void finish(String solver, Delivery delivery, Shell shell) throws IOException {
    over = true;
    if (!moved && (trace != null || picture != null)) {
      shell.warn("warning: the solver '" + solver + "' made no slide or jump to record");
    }
    if (trace != null) {
      delivery.finish(trace.file(), trace.draft(), afterLastMove(writer -> trace.lines().finish()));
    }
    if (picture != null) {
      delivery.write(Output.of(picture.file(), afterLastMove(picture.plot()::write)));
    }
  }

  private Outputs.Content afterLastMove(Outputs.Content content) {
    return writer -> {
      synchronized (this) {
        content.writeTo(writer);
      }
    };
  }

  @Override
  public void close() throws IOException {
    over = true;
    if (trace != null) {
      trace.draft().close();
    }
  }
}
