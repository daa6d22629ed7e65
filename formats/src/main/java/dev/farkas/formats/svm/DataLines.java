package dev.farkas.formats.svm;

import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The lines of a data file that hold anything, with the first of them kept to judge its layout. */
final class DataLines {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARS = 1 << 22;

  private final Lines lines;
  private final List<String> sample = new ArrayList<>();
  private long[] numbers = new long[SAMPLE_LINES];
  private int count;
  private int served;

  DataLines(Lines lines) throws IOException {
    this.lines = lines;
    for (long chars = 0; sample.size() < SAMPLE_LINES && chars < SAMPLE_CHARS; ) {
      String line = fetch();
      if (line == null) {
        break;
      }
      sample.add(line);
      chars += line.length();
    }
    if (sample.isEmpty()) {
      throw new BadInput(0, "the file is empty");
    }
  }

  List<String> sample() {
    return sample;
  }

  /** Returns the next line, starting again from the first of the sample. */
  @Nullable String next() throws IOException {
    return served < sample.size() ? sample.get(served++) : fetch();
  }

  /** Returns the line number in the file of the line that {@link #next()} gave as its k-th. */
  long lineNumber(long k) {
    return numbers[(int) Math.max(0, Math.min(k, count) - 1)];
  }

  /** Returns the remaining lines, each after a change. */
  Reader reader(UnaryOperator<String> change) {
    return new Reader() {
      private String line = "";
      private int at;

      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        if (at == line.length()) {
          String following = next();
          if (following == null) {
            return -1;
          }
          line = change.apply(following) + "\n";
          at = 0;
        }
        int taken = Math.min(length, line.length() - at);
        line.getChars(at, at + taken, target, offset);
        at += taken;
        return taken;
      }

      @Override
      public void close() {}
    };
  }

  private @Nullable String fetch() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (Lines.skipBlanks(line, 0) < line.length() && !line.startsWith("```")) {
        if (count == numbers.length) {
          numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = lines.number();
        return line;
      }
    }
    return null;
  }
}
