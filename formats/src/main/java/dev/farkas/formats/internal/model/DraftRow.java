package dev.farkas.formats.internal.model;

import dev.farkas.formats.internal.text.RowTerms;
import org.jspecify.annotations.Nullable;

/** A row while its file is read. */
public final class DraftRow extends DraftEnds {
  public final RowTerms terms;
  public final long line;
  public String name;

  /** Null unless it is the row of an indicator. */
  public @Nullable Premise premise;

  public DraftRow(String name, long line) {
    this(name, line, new RowTerms());
  }

  private DraftRow(String name, long line, RowTerms terms) {
    this.name = name;
    this.line = line;
    this.terms = terms;
  }

  /** Returns another row with the same terms, which must be complete, and the same sides. */
  public DraftRow twin(String itsName) {
    DraftRow twin = new DraftRow(itsName, line, terms);
    twin.lower = lower;
    twin.upper = upper;
    return twin;
  }
}
