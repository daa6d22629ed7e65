/** Support vector machines as quadratic programs. */
@NullMarked
package dev.farkas.engine.internal.svm;

import org.jspecify.annotations.NullMarked;
