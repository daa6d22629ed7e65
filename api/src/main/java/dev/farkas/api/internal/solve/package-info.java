/** What a solve's context does: it asks the oracles, and counts the work. */
@NullMarked
package dev.farkas.api.internal.solve;

import org.jspecify.annotations.NullMarked;
