/** A basis solved exactly, and the certificates that it yields. */
@NullMarked
package dev.farkas.basis.internal.exact;

import org.jspecify.annotations.NullMarked;
