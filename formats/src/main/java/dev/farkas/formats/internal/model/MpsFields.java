package dev.farkas.formats.internal.model;

import dev.farkas.formats.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;

/** The columns of a record in fixed MPS. */
final class MpsFields {
  /** Where the six fixed fields start. Numbers may run on to the next field. */
  private static final int[] STARTS = {0, 4, 14, 24, 39, 49, Integer.MAX_VALUE};

  private static final int[] GAPS = {0, 3, 12, 13, 22, 23, 38, 47, 48};
  private static final int[] NAME_STARTS = {4, 14, 39};
  private static final int NAME_WIDTH = 8;

  private MpsFields() {}

  /** Returns the fields that are not blank. */
  static List<String> fixed(String line) {
    List<String> fields = new ArrayList<>(6);
    for (int k = 0; k + 1 < STARTS.length && STARTS[k] < line.length(); k++) {
      String field = Lines.strip(line.substring(STARTS[k], Math.min(STARTS[k + 1], line.length())));
      if (!field.isEmpty()) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** Tells whether the gaps between the fixed fields are empty. */
  static boolean fitsFixed(String line) {
    for (int gap : GAPS) {
      if (gap < line.length() && line.charAt(gap) != ' ') {
        return false;
      }
    }
    return line.indexOf('\t') < 0;
  }

  /** Tells whether a fixed field for a name holds several words. */
  static boolean hasSpacedName(String line) {
    for (int start : NAME_STARTS) {
      int end = Math.min(start + NAME_WIDTH, line.length());
      int at = start;
      while (at < end && line.charAt(at) == ' ') {
        at++;
      }
      while (at < end && !Lines.isBlank(line.charAt(at))) {
        at++;
      }
      for (; at < end; at++) {
        if (line.charAt(at) != ' ') {
          return true;
        }
      }
    }
    return false;
  }

  /** Drops the sequence number that a punched card has in columns 73 to 80. */
  static String withoutCardNumber(String line) {
    return line.length() > 72 && line.length() <= 80 && line.substring(61, 72).isBlank()
        ? line.substring(0, 61)
        : line;
  }
}
