/** Writing and checking VIPR files. */
@NullMarked
package dev.farkas.formats.internal.vipr;

import org.jspecify.annotations.NullMarked;
