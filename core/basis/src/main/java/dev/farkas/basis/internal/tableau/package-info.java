/** A basis in doubles: its factors, values, reduced costs and exchanges. */
@NullMarked
package dev.farkas.basis.internal.tableau;

import org.jspecify.annotations.NullMarked;
