package dev.farkas.formats.internal.vipr;

import dev.farkas.api.SparseVector;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;

/**
 * Foresees how long a proof will take to write, by timing that on a share of its steps. So it
 * follows the machine, its load, the length of the numbers and the compression. It counts every
 * step, though many will not be needed, and that covers the disk and the passes over the temporary
 * file.
 */
public final class WritingTime {
  private static final int ONE_BYTE_IN = 50;

  /** Spelling that is slower has met a collection, whose pause would be counted fiftyfold. */
  private static final int MOST_OF_EXPECTED = 20;

  private final StepText text;
  private final Writer sink;
  private long bytes;
  private long sampled;

  /** Halved whenever the sample has doubled, since the first steps run on code not yet compiled. */
  private double recentBytes;

  private double recentNanos;
  private long nextHalving = 1;
  private volatile long expectedNanos;

  /** Takes the proof's cost, and a writer that works as the file's will but keeps nothing. */
  public WritingTime(SparseVector cost, Writer sink) {
    text = new StepText(cost);
    this.sink = sink;
  }

  /** Counts the bytes of a step. */
  public void add(ByteBuffer record) throws IOException {
    bytes += record.remaining();
    if (sampled * ONE_BYTE_IN > bytes) {
      return;
    }
    if (sampled >= nextHalving) {
      nextHalving = 2 * sampled;
      recentBytes /= 2;
      recentNanos /= 2;
    }
    ByteBuffer step = record.slice();
    StringWriter line = new StringWriter();
    long began = System.nanoTime();
    text.write(step, StepCodec.index(step), bytes, fact -> fact, line);
    long spelled = System.nanoTime();
    sink.write(line.toString());
    double most =
        sampled == 0
            ? Double.POSITIVE_INFINITY
            : MOST_OF_EXPECTED * recentNanos / recentBytes * record.remaining();
    recentNanos +=
        Math.min((double) (spelled - began), most) + (double) (System.nanoTime() - spelled);
    recentBytes += record.remaining();
    sampled += record.remaining();
    expectedNanos = (long) (recentNanos / recentBytes * (double) bytes);
  }

  /** Returns the time for all steps so far. Any thread may ask. */
  public long expectedNanos() {
    return expectedNanos;
  }
}
