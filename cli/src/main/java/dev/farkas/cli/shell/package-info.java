/** The process: its streams, clock, progress line and exit status. */
@NullMarked
package dev.farkas.cli.shell;

import org.jspecify.annotations.NullMarked;
