/** Trusted: the certificates of support vector machines. */
@NullMarked
package dev.farkas.api.trusted.svm;

import org.jspecify.annotations.NullMarked;
