/** The threads of one solve, and their limit. Nothing here is public API. */
@NullMarked
package dev.farkas.api.internal.threads;

import org.jspecify.annotations.NullMarked;
