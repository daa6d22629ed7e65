/** Integer matrices, and exact solves of their linear systems. */
@NullMarked
package dev.farkas.linalg.internal.exact;

import org.jspecify.annotations.NullMarked;
