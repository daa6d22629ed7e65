/** {@code farkas svm}: its data, options and report. */
@NullMarked
package dev.farkas.cli.svm;

import org.jspecify.annotations.NullMarked;
