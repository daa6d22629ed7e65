/** The grammar of the command line, and its help. */
@NullMarked
package dev.farkas.cli.syntax;

import org.jspecify.annotations.NullMarked;
