package dev.farkas.formats.internal.vipr;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Records in a temporary file, which are read from the last to the first. */
public final class Spool implements Closeable {
  private static final int BUFFER = 1 << 18;

  private final FileChannel file;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
  private long written;

  /** Takes the records in turn. Each buffer is valid until the next. */
  interface Visitor {
    void visit(ByteBuffer record) throws IOException;
  }

  /** Opens a file that goes when it is closed, or with the process. */
  public Spool() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("farkas-proof", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Appends what is left of some buffers as one record. */
  public void add(ByteBuffer... parts) throws IOException {
    int length = 0;
    for (ByteBuffer part : parts) {
      length += part.remaining();
    }
    if (buffer.remaining() < length + Integer.BYTES) {
      flush();
      buffer =
          buffer.capacity() < length + Integer.BYTES
              ? ByteBuffer.allocate(length + Integer.BYTES)
              : buffer;
    }
    for (ByteBuffer part : parts) {
      buffer.put(part);
    }
    buffer.putInt(length);
  }

  private void flush() throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      written += file.write(buffer, written);
    }
    buffer.clear();
  }

  void visitBackward(Visitor visitor) throws IOException {
    flush();
    ByteBuffer window = ByteBuffer.allocate(buffer.capacity());
    for (long end = written; end > 0; ) {
      long start = Math.max(0, end - window.capacity());
      window.clear().limit((int) (end - start));
      while (window.hasRemaining()) {
        if (file.read(window, start + window.position()) < 0) {
          throw new EOFException("the temporary file of the proof was cut short");
        }
      }
      int top = window.limit();
      while (top >= Integer.BYTES && window.getInt(top - Integer.BYTES) <= top - Integer.BYTES) {
        int length = window.getInt(top - Integer.BYTES);
        top -= Integer.BYTES + length;
        visitor.visit(window.slice(top, length));
      }
      end = start + top;
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
