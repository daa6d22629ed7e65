/** Reads and writes the MPS format, fixed and free. */
@NullMarked
package dev.farkas.formats.internal.mps;

import org.jspecify.annotations.NullMarked;
