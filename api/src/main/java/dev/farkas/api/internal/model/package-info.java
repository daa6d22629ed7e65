/** What is made of a program: its text for debuggers, and its elastic form. */
@NullMarked
package dev.farkas.api.internal.model;

import org.jspecify.annotations.NullMarked;
