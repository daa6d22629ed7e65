/** Chubanov's projection and rescaling method as a feasibility oracle. */
@NullMarked
package dev.farkas.oracle.chubanov;

import org.jspecify.annotations.NullMarked;
