/** The one way from a solve to its report and answer file, and what each kind of program adds. */
@NullMarked
package dev.farkas.cli.report;

import org.jspecify.annotations.NullMarked;
