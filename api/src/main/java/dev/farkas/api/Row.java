package dev.farkas.api;

/**
 * A constraint of a built program: its coefficients times the point lie within its sides.
 *
 * @param index its place in {@link LinearProgram#rows()} and in every vector of multipliers
 * @param name unique among the rows
 * @param coefficients by column index
 * @param sides the values the row may take
 */
public record Row(int index, String name, SparseVector coefficients, Interval sides) {}
