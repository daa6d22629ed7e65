package dev.farkas.formats.internal.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The content of a gzip or bzip2 stream, refused as soon as it outgrows the limits. */
final class ExpandedStream extends BlockStream {
  /** A class of its own, so that Commons Compress loads only for bzip2 files. */
  private static final class Bzip2 {
    static InputStream open(InputStream packed) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(packed), true);
    }
  }

  private static final int CHUNK = 1 << 18;

  private final CountedStream packed;
  private final InputStream content;
  private final Queue<ByteBuffer> heldBack = new ArrayDeque<>();
  private long expanded;
  private boolean ended;

  ExpandedStream(InputStream source, boolean gzip) throws IOException {
    packed = new CountedStream(source);
    try {
      content = gzip ? new GZIPInputStream(packed, 1 << 14) : Bzip2.open(packed);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (heldBack.isEmpty()) {
      holdBack();
    }
    ByteBuffer held = heldBack.peek();
    if (held == null) {
      return expand(target, offset, length);
    }
    int count = Math.min(length, held.remaining());
    held.get(target, offset, count);
    if (!held.hasRemaining()) {
      heldBack.remove();
    }
    return count;
  }

  /**
   * Text that is heading for the limit is kept from the parser, which could make far more of it.
   */
  private void holdBack() throws IOException {
    while (!ended && expanded > Math.max(CHUNK, Limits.EXPANSION_RATIO * packed.count())) {
      byte[] chunk = new byte[CHUNK];
      int filled = 0;
      while (!ended && filled < CHUNK) {
        filled += Math.max(0, expand(chunk, filled, CHUNK - filled));
      }
      if (filled > 0) {
        heldBack.add(ByteBuffer.wrap(chunk, 0, filled));
      }
    }
  }

  private int expand(byte[] target, int offset, int length) throws IOException {
    int read;
    try {
      read = content.read(target, offset, length);
    } catch (IOException e) {
      throw damaged(e);
    }
    ended = read < 0;
    expanded += Math.max(read, 0);
    if (expanded > Limits.EXPANDED_BYTES) {
      throw tooLarge((Limits.EXPANDED_BYTES >> 30) + " GiB");
    }
    if (expanded > Math.max(Limits.EXPANDED_FREELY, Limits.EXPANSION_RATIO * packed.count())) {
      throw tooLarge(
          (Limits.EXPANDED_FREELY >> 20)
              + " MiB and "
              + Limits.EXPANSION_RATIO
              + " times its size");
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  private static BadInput tooLarge(String limit) {
    return new BadInput(
        0, "the compressed file expands past the limit of " + limit + "; unpack it first");
  }

  private static BadInput damaged(IOException e) throws IOException {
    if (e instanceof ClosedByInterruptException) {
      throw e;
    }
    return new BadInput(
        0,
        e instanceof EOFException
            ? "the compressed file is cut short"
            : "the compressed file is damaged (" + e.getMessage() + ")");
  }
}
