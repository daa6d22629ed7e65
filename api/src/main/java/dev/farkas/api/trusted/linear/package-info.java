/**
 * Trusted: the certificates of linear and quadratic programs. {@link
 * dev.farkas.api.trusted.linear.OutcomeCheck} has the rules, and {@link
 * dev.farkas.api.trusted.linear.Signs} finds the signs that they ask for.
 */
@NullMarked
package dev.farkas.api.trusted.linear;

import org.jspecify.annotations.NullMarked;
