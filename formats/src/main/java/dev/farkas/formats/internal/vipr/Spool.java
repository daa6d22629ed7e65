package dev.farkas.formats.internal.vipr;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;

/**
 * Records in a temporary file, which are read in either direction. Each lies between two copies of
 * its length.
 */
public final class Spool implements Closeable {
  private static final int BUFFER = 1 << 18;
  private static final int FRAME = 2 * Integer.BYTES;

  private final File path;

  /** Unlike a channel, it lets an interrupted solve end its proof. */
  private final RandomAccessFile file;

  private final boolean isNamed;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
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

  /** Appends what is left of a buffer as one record. */
  public void add(ByteBuffer record) throws IOException {
    int length = record.remaining();
    if (buffer.remaining() < length + FRAME) {
      flush();
      buffer = buffer.capacity() < length + FRAME ? ByteBuffer.allocate(length + FRAME) : buffer;
    }
    buffer.putInt(length).put(record).putInt(length);
  }

  private void flush() throws IOException {
    file.seek(written);
    file.write(buffer.array(), 0, buffer.position());
    written += buffer.position();
    buffer.clear();
  }

  /** Visits the records from the last on, and keeps what the visitor overwrites in them. */
  void editBackward(Visitor visitor) throws IOException {
    flush();
    for (long end = written; end > 0; ) {
      long start = Math.max(0, end - buffer.capacity());
      ByteBuffer window = read(start, end);
      int top = window.limit();
      while (top >= FRAME && window.getInt(top - Integer.BYTES) <= top - FRAME) {
        int length = window.getInt(top - Integer.BYTES);
        top -= FRAME + length;
        visitor.visit(window.slice(top + Integer.BYTES, length));
      }
      end = start + top;
      file.seek(end);
      file.write(window.array(), window.arrayOffset() + top, window.limit() - top);
    }
  }

  void visitForward(Visitor visitor) throws IOException {
    flush();
    for (long start = 0; start < written; ) {
      ByteBuffer window = read(start, Math.min(written, start + buffer.capacity()));
      int at = 0;
      while (at + FRAME <= window.limit() && window.getInt(at) <= window.limit() - at - FRAME) {
        int length = window.getInt(at);
        visitor.visit(window.slice(at + Integer.BYTES, length));
        at += FRAME + length;
      }
      start += at;
    }
  }

  /** Reads into the array of the buffer, which is empty and holds the longest record. */
  private ByteBuffer read(long start, long end) throws IOException {
    file.seek(start);
    file.readFully(buffer.array(), 0, (int) (end - start));
    return ByteBuffer.wrap(buffer.array(), 0, (int) (end - start));
  }

  @Override
  public void close() throws IOException {
    file.close();
    if (isNamed) {
      Files.deleteIfExists(path.toPath());
    }
  }
}
