package dev.farkas.formats.answer;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.formats.ModelFormatException;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.json.JsonFile;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Matches the names in an answer file's vectors with a program's, and notes the first that fails.
 */
final class NamedVectors {
  private final LinearProgram program;
  private final JsonFile file;
  private @Nullable String mismatch;

  NamedVectors(LinearProgram program, JsonFile file) {
    this.program = program;
    this.file = file;
  }

  /** Returns the vector of a key, without any entry whose name the program lacks. */
  RationalVector vector(String key) throws ModelFormatException {
    boolean byRow = key.equals("dual") || key.equals("farkas") || key.equals("activities");
    @Nullable String[] texts = new String[(byRow ? program.rows() : program.columns()).size()];
    if (!file.has(key)) {
      object("the answer has no '" + key + "'");
      return RationalVector.zeros(texts.length);
    }
    for (Map.Entry<String, String> entry : file.strings(key).entrySet()) {
      String name = entry.getKey();
      Optional<Integer> index =
          byRow ? program.row(name).map(r -> r.index()) : program.column(name).map(c -> c.index());
      if (index.isPresent()) {
        texts[index.get()] = entry.getValue();
      } else {
        object("'" + key + "' names " + Text.quoted(name) + ", which the model lacks");
      }
    }
    return file.vector(key, texts);
  }

  /** Returns the first vector or name that was missing. */
  Optional<String> mismatch() {
    return Optional.ofNullable(mismatch);
  }

  private void object(String why) {
    mismatch = mismatch == null ? why : mismatch;
  }

  /** Returns the refusal of a status that no answer has. */
  ModelFormatException unknownStatus(String status) {
    return file.fault(
        "status",
        "the status is " + Text.quoted(status) + ", not optimal, infeasible, unbounded or stopped");
  }

  /** Returns what is wrong with an objective that is stated for a point. */
  static Optional<String> wrongObjective(
      NumberText stated, LinearProgram program, RationalVector point) {
    NumberText actual = NumberText.objective(program, point);
    return actual.equals(stated)
        ? Optional.empty()
        : Optional.of(
            "the objective is stated as " + stated + ", but at the point it is " + actual);
  }
}
