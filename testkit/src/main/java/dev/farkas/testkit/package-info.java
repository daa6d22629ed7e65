/**
 * Tests for plug-ins. A test class implements the contract of its kind, such as {@link
 * dev.farkas.testkit.SolverContract} or {@link dev.farkas.testkit.SeparatorContract}; further
 * properties can draw on {@link dev.farkas.testkit.Programs} and {@link dev.farkas.testkit.Cones}.
 */
@NullMarked
package dev.farkas.testkit;

import org.jspecify.annotations.NullMarked;
