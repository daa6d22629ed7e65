/** The dual and primal simplex methods in doubles. */
@NullMarked
package dev.farkas.basis.internal.pivot;

import org.jspecify.annotations.NullMarked;
