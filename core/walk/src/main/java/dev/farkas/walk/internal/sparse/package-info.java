/** The steered walk on a sparse basis, for large programs. */
@NullMarked
package dev.farkas.walk.internal.sparse;

import org.jspecify.annotations.NullMarked;
