package dev.farkas.formats;

import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.formats.command.InputFile;
import dev.farkas.formats.internal.solution.SolutionDraft;
import dev.farkas.formats.internal.solution.SolutionParser;
import dev.farkas.formats.internal.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What another solver says of a program: a solution file of HiGHS, SCIP, Gurobi, CBC, Clp or GLPK,
 * a list of names and values, or an MPS basis file. The kind is found from the content. Nothing in
 * it is believed. Immutable.
 *
 * <pre>{@code
 * Solution given = Solution.read(program, Path.of("highs.sol"));
 * Outcome proven = pipeline.certify(program, given.guess()).outcome();
 * }</pre>
 */
public final class Solution {
  private final Optional<RationalVector> point;
  private final Guess guess;

  private Solution(SolutionDraft claims) {
    point = claims.point();
    Guess rest = claims.withoutPoint();
    guess = point.isPresent() ? rest.withPoint(point.get().toDoubles()) : rest;
  }

  /**
   * Reads a file.
   *
   * @throws ModelFormatException if it is malformed, past a limit or names a column that the
   *     program lacks
   * @throws IOException if it cannot be read
   */
  public static Solution read(LinearProgram program, Path file) throws IOException {
    return InputFile.read(file, (stream, name) -> read(program, stream, name));
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
  public static Solution read(LinearProgram program, InputStream stream, String name)
      throws IOException {
    SolutionDraft claims = SolutionParser.read(program, stream, name, null);
    try {
      return new Solution(claims);
    } catch (BadInput fault) {
      throw fault.in(name, 0);
    }
  }

  /**
   * Returns the values exactly as the file spells them, with 0 for those it leaves out; nothing for
   * a basis or a bare status.
   */
  public Optional<RationalVector> point() {
    return point;
  }

  /** Returns the point, duals and basis, as far as the file has them. */
  public Guess guess() {
    return guess;
  }
}
