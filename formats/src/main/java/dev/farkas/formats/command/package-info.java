/** The files that only the command reads or writes: data sets, traces and SVM answers. */
@NullMarked
package dev.farkas.formats.command;

import org.jspecify.annotations.NullMarked;
