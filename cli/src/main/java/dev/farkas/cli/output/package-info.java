/** Writes files whole or not at all, and within the time limit. */
@NullMarked
package dev.farkas.cli.output;

import org.jspecify.annotations.NullMarked;
