/** The data and answer files of support vector machines, for the command. */
@NullMarked
package dev.farkas.formats.svm;

import org.jspecify.annotations.NullMarked;
