/** What the command needs beyond the library: safe output, terminal text, traces and data files. */
@NullMarked
package dev.farkas.formats.internal;

import org.jspecify.annotations.NullMarked;
