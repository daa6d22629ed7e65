/** The variant of the walk for large programs: pricing on a sparse basis picks each face. */
@NullMarked
package dev.farkas.walk.internal.sparse;

import org.jspecify.annotations.NullMarked;
