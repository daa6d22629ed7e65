/** Trusted: the answers of feasibility oracles. */
@NullMarked
package dev.farkas.api.trusted.oracle;

import org.jspecify.annotations.NullMarked;
