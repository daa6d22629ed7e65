package dev.farkas.formats;

import dev.farkas.api.LinearProgram;

/**
 * A program with what its file says besides, so that a conversion loses no name.
 *
 * @param program the program
 * @param objectiveName the name of the objective row, which may be empty
 */
public record Model(LinearProgram program, String objectiveName) {}
