package dev.farkas.formats.internal.model;

import dev.farkas.formats.internal.text.RowTerms;

/** A row while its file is read. */
public final class DraftRow extends DraftEnds {
  public final RowTerms terms = new RowTerms();
  public final long line;
  public String name;

  public DraftRow(String name, long line) {
    this.name = name;
    this.line = line;
  }
}
