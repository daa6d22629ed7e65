/** One solve of any kind of program: its limits, listeners and verification. */
@NullMarked
package dev.farkas.engine.internal.run;

import org.jspecify.annotations.NullMarked;
