/** Pictures of a walk, as SVG. */
@NullMarked
package dev.farkas.cli.plot;

import org.jspecify.annotations.NullMarked;
