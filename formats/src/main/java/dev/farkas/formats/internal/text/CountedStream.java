package dev.farkas.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes taken from a source, and never closes it. */
final class CountedStream extends BlockStream {
  private final InputStream source;
  private long count;

  CountedStream(InputStream source) {
    this.source = source;
  }

  long count() {
    return count;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read = source.read(target, offset, length);
    count += Math.max(read, 0);
    return read;
  }

  /** Java's gzip reader drops later members of a file unless its source claims to have more. */
  @Override
  public int available() {
    return 1;
  }
}
