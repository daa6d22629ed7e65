package dev.farkas.api;

/**
 * A variable of a built program.
 *
 * @param index its place in {@link LinearProgram#columns()} and in every point and ray
 * @param name unique among the columns
 * @param bounds the values it may take
 */
public record Column(int index, String name, Interval bounds) {}
