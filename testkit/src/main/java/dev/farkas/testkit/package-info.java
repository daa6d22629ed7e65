/**
 * Tests for plug-ins. A test class implements {@link dev.farkas.testkit.SolverContract}, {@link
 * dev.farkas.testkit.OracleContract} or {@link dev.farkas.testkit.PreprocessorContract}; further
 * properties can draw on {@link dev.farkas.testkit.Programs} and {@link dev.farkas.testkit.Cones}.
 */
@NullMarked
package dev.farkas.testkit;

import org.jspecify.annotations.NullMarked;
