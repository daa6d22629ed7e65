/** Branch and cut for integer programs. */
@NullMarked
package dev.farkas.solver.branch;

import org.jspecify.annotations.NullMarked;
