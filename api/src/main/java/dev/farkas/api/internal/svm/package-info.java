/** What is read off the outcome of a support vector machine. */
@NullMarked
package dev.farkas.api.internal.svm;

import org.jspecify.annotations.NullMarked;
