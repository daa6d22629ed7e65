package dev.farkas.api;

/**
 * A row that holds wherever a binary column has a given value. {@link
 * IntegerProgramBuilder#indicator} makes one.
 *
 * @param name unique among the rows and indicators of its program
 * @param binary the index of that column
 * @param value true for 1, and false for 0
 * @param coefficients by column index
 * @param sides what the terms are then within
 */
public record Indicator(
    String name, int binary, boolean value, SparseVector coefficients, Interval sides) {}
