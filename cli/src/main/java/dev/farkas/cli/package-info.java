/** The farkas command. Its flags and exit statuses are supported; its classes are not an API. */
@NullMarked
package dev.farkas.cli;

import org.jspecify.annotations.NullMarked;
