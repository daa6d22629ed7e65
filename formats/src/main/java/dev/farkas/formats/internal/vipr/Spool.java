package dev.farkas.formats.internal.vipr;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;

/** Records in a temporary file, which are read from the last to the first. */
public final class Spool implements Closeable {
  private static final int BUFFER = 1 << 18;

  private final File path;

  /** Unlike a channel, it lets an interrupted solve end its proof. */
  private final RandomAccessFile file;

  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
  private final boolean isNamed;
  private long written;

  /** Takes the records in turn. Each buffer is valid until the next. */
  interface Visitor {
    void visit(ByteBuffer record) throws IOException;
  }

  /** Opens a file that goes when it is closed. */
  public Spool() throws IOException {
    path = Files.createTempFile("farkas-proof", ".tmp").toFile();
    file = new RandomAccessFile(path, "rw");
    // Where an open file can lose its name, even a killed process leaves nothing behind.
    isNamed = !path.delete();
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
    file.seek(written);
    file.write(buffer.array(), 0, buffer.position());
    written += buffer.position();
    buffer.clear();
  }

  void visitBackward(Visitor visitor) throws IOException {
    flush();
    ByteBuffer window = ByteBuffer.allocate(buffer.capacity());
    for (long end = written; end > 0; ) {
      long start = Math.max(0, end - window.capacity());
      window.clear().limit((int) (end - start));
      file.seek(start);
      file.readFully(window.array(), 0, window.limit());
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
    if (isNamed) {
      Files.deleteIfExists(path.toPath());
    }
  }
}
