/** Answer files of every kind, for the command and behind the exported reader and writer. */
@NullMarked
package dev.farkas.formats.answer;

import org.jspecify.annotations.NullMarked;
