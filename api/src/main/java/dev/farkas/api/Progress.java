package dev.farkas.api;

import java.time.Duration;

/**
 * Where a solve stands.
 *
 * @param phase a few words for people
 * @param moves slides, jumps, pivots and iterations so far
 * @param cost the phase's objective, approximately, or NaN
 * @param elapsed time since the solve began
 */
public record Progress(String phase, long moves, double cost, Duration elapsed) {}
