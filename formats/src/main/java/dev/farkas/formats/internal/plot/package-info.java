/** The SVG picture of a walk. */
@NullMarked
package dev.farkas.formats.internal.plot;

import org.jspecify.annotations.NullMarked;
