package dev.farkas.formats.internal.model;

import dev.farkas.formats.internal.text.RowTerms;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A row while its file is read. A null side is infinite. */
final class DraftRow {
  final RowTerms terms = new RowTerms();
  final long line;
  String name;
  @Nullable BigFraction lower;
  @Nullable BigFraction upper;

  DraftRow(String name, long line) {
    this.name = name;
    this.line = line;
  }
}
