/**
 * Trusted: that a point, or a point and a ray, meets the logical constraints as they were written.
 */
@NullMarked
package dev.farkas.api.trusted.logic;

import org.jspecify.annotations.NullMarked;
