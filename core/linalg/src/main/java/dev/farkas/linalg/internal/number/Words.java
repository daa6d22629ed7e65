package dev.farkas.linalg.internal.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Converts between integers and 32-bit words, lowest first. */
public final class Words {
  private Words() {}

  /** Returns the two's complement of the value in {@code count} words, which must suffice. */
  static int[] of(BigInteger value, int count) {
    byte[] bytes = value.toByteArray();
    int[] words = new int[count];
    int whole = bytes.length / Integer.BYTES;
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    for (int k = 0; k < whole; k++) {
      words[k] = buffer.getInt(bytes.length - Integer.BYTES * (k + 1));
    }
    if (value.signum() < 0) {
      Arrays.fill(words, whole, count, -1);
    }
    for (int k = 0; k < bytes.length % Integer.BYTES; k++) {
      words[whole] = (words[whole] << Byte.SIZE) | (bytes[k] & 0xFF);
    }
    return words;
  }

  /** Returns the nonnegative integer of the first {@code count} words. */
  static BigInteger unsigned(int[] words, int count) {
    return new BigInteger(1, bytes(words, count));
  }

  /** Returns the integer whose two's complement is the first {@code count} words. */
  public static BigInteger signed(int[] words, int count) {
    return new BigInteger(bytes(words, count));
  }

  private static byte[] bytes(int[] words, int count) {
    ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * count);
    for (int k = count - 1; k >= 0; k--) {
      buffer.putInt(words[k]);
    }
    return buffer.array();
  }
}
