/** Labelled points from CSV and LIBSVM files. */
@NullMarked
package dev.farkas.formats.internal.data;

import org.jspecify.annotations.NullMarked;
