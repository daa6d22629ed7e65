package dev.farkas.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text of a wide encoding as UTF-8, so that one line reader serves all files. */
final class Utf8Stream extends BlockStream {
  private final Reader reader;
  private final Charset charset;
  private final char[] chars = new char[8192];
  private ByteBuffer pending = ByteBuffer.allocate(0);

  Utf8Stream(InputStream source, Charset charset) {
    this.reader = new InputStreamReader(source, charset.newDecoder());
    this.charset = charset;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!pending.hasRemaining() && !refill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(target, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    try {
      int count = reader.read(chars, 0, chars.length - 1);
      if (count < 0) {
        return false;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        count += Math.max(0, reader.read(chars, count, 1));
      }
      pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
      return true;
    } catch (CharacterCodingException e) {
      throw new BadInput(0, "the file starts as " + charset + " text but is damaged or cut short");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
