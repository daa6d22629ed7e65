/** The work of {@code solve} and {@code certify} on models, with the options for it. */
@NullMarked
package dev.farkas.cli.solve;

import org.jspecify.annotations.NullMarked;
