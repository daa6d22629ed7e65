package dev.farkas.api.internal.logic;

import dev.farkas.api.LazyRows;
import dev.farkas.api.LinearProgram;

/**
 * The lazy rows of a program.
 *
 * @param visible the user's program, whose columns are all that the callback sees
 */
public record LazyModel(LazyRows callback, LinearProgram visible) {}
