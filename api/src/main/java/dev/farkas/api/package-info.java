/**
 * Build a {@link dev.farkas.api.LinearProgram}, read an {@link dev.farkas.api.Outcome}, check it
 * with the {@link dev.farkas.api.Verifier}, or write a {@link dev.farkas.api.Plugin}.
 */
@NullMarked
package dev.farkas.api;

import org.jspecify.annotations.NullMarked;
