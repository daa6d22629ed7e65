/** The subcommands of {@code bench/run}, and the options that they share. */
@NullMarked
package dev.farkas.bench.commands;

import org.jspecify.annotations.NullMarked;
