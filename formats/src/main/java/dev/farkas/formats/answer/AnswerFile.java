package dev.farkas.formats.answer;

import dev.farkas.formats.ModelFormatException;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.json.JsonFile;
import dev.farkas.formats.internal.json.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The frame that every answer file has, whatever kind of program it is about. */
public final class AnswerFile {
  /** The format of the answers to continuous programs and support vector machines. */
  public static final String FORMAT = "farkas-answer/1";

  /** What one kind of answer has between its status and its statistics. */
  public interface Members {
    void writeTo(JsonWriter json) throws IOException;
  }

  private AnswerFile() {}

  /** Writes an answer, flushes the writer and leaves it open. */
  public static void write(
      String format, String status, Members members, @Nullable Work work, Writer out)
      throws IOException {
    JsonWriter json = JsonWriter.indented(out);
    json.beginObject().key("format").value(format).key("status").value(status);
    members.writeTo(json);
    if (work != null) {
      work.write(json);
    }
    json.endObject();
    out.flush();
  }

  /** Refuses a file that states another format. */
  public static void requireFormat(JsonFile file, String format) throws ModelFormatException {
    if (file.has("format") && !file.string("format").equals(format)) {
      throw file.fault(
          "format",
          "the format is " + Text.quoted(file.string("format")) + "; this release reads " + format);
    }
  }
}
