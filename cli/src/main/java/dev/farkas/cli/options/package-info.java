/** The options that several subcommands share. */
@NullMarked
package dev.farkas.cli.options;

import org.jspecify.annotations.NullMarked;
