package dev.farkas.formats;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.formats.answer.LinearAnswer;
import dev.farkas.formats.command.InputFile;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.json.JsonFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What an answer file ({@code farkas-answer/1}) claims about a program. The file is not trusted:
 * nothing in it is known to be true until {@link #objection()} comes back empty.
 *
 * <pre>{@code
 * Answer answer = Answer.read(program, Path.of("answer.json"));
 * boolean holds = answer.objection().isEmpty();
 * }</pre>
 */
public final class Answer {
  private final LinearAnswer claims;

  private Answer(LinearAnswer claims) {
    this.claims = claims;
  }

  /**
   * Reads a file.
   *
   * @throws ModelFormatException if it is no answer file; a false answer is read without complaint
   * @throws IOException if it cannot be read
   */
  public static Answer read(LinearProgram program, Path file) throws IOException {
    return InputFile.read(file, (stream, name) -> read(program, stream, name));
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
  public static Answer read(LinearProgram program, InputStream stream, String name)
      throws IOException {
    return new Answer(new LinearAnswer(program, JsonFile.read(stream, name, LinearAnswer.KEYS)));
  }

  /** Returns the outcome claimed, without any entry whose name the program lacks. */
  public Outcome outcome() {
    return claims.outcome();
  }

  /** Returns the objective claimed, as an integer or {@code p/q} in lowest terms. */
  public Optional<String> claimedObjective() {
    return claims.objective().map(NumberText::exact);
  }

  /**
   * Returns the multiple of the identity that is said to have been added to Q, in the same form.
   * The certificate is checked against the program as it was given, whatever this says.
   */
  public Optional<String> claimedShift() {
    return claims.shift().map(NumberText::exact);
  }

  /**
   * Checks the names, the certificate, the claimed objective, and any bound, reduced costs and
   * activities, and returns the first thing wrong. A stopped answer claims no more than its point
   * and bound, so its passing proves no status.
   */
  public Optional<String> objection() {
    return claims.objection();
  }
}
