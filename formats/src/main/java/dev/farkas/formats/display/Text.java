package dev.farkas.formats.display;

/** Keeps names as plain text wherever they are shown. */
public final class Text {
  private static final int QUOTED_LENGTH = 80;

  private Text() {}

  /** Spells out whatever could steer a terminal, break a line or hide: controls and the like. */
  public static String printable(String text) {
    int i = 0;
    while (i < text.length() && text.charAt(i) >= ' ' && text.charAt(i) < 0x7f) {
      i++;
    }
    if (i == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length()).append(text, 0, i);
    while (i < text.length()) {
      int c = text.codePointAt(i);
      int end = i + Character.charCount(c);
      for (; i < end; i++) {
        if (isVisible(c)) {
          shown.append(text.charAt(i));
        } else {
          appendEscape(shown, text.charAt(i));
        }
      }
    }
    return shown.toString();
  }

  /** Returns a name for a message: printable, cut short when long, and in single quotes. */
  public static String quoted(String name) {
    return "'" + abridged(name, QUOTED_LENGTH) + "'";
  }

  /** Returns printable text of about {@code length} characters at most, without its middle. */
  public static String abridged(String text, int length) {
    if (text.length() <= length) {
      return printable(text);
    }
    int kept = (length - 3) / 2;
    return printable(text.substring(0, kept) + "..." + text.substring(text.length() - kept));
  }

  /** Returns a one-line message about a place in a file; line 0 stands for the whole file. */
  public static String located(String file, long line, String message) {
    return printable(file + (line > 0 ? ": line " + line : "") + ": " + message);
  }

  /** Returns what stands between the quotes of a JSON string. */
  public static String json(String text) {
    return printable(text.replace("\\", "\\\\").replace("\"", "\\\""));
  }

  /** Returns XML character data. */
  public static String xml(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Tells whether a code point shows as itself. */
  public static boolean isVisible(int c) {
    if (c < 0x7f) {
      return c >= ' ';
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> c != 0xfffe && c != 0xffff;
    };
  }

  private static void appendEscape(StringBuilder text, char c) {
    text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
  }
}
