package dev.farkas.formats.internal.model;

import dev.farkas.formats.internal.text.RowTerms;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A row while its file is read. A null side is infinite. */
public final class DraftRow {
  public final RowTerms terms = new RowTerms();
  public final long line;
  public String name;
  public @Nullable BigFraction lower;
  public @Nullable BigFraction upper;

  public DraftRow(String name, long line) {
    this.name = name;
    this.line = line;
  }
}
