package dev.farkas.solver.branch.relaxation;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.solver.branch.domain.row.LinearRow;
import java.util.List;

/**
 * A basis as an open node keeps it: two bits for each column and own row, and the added rows that
 * are tight. Those come back with it if they have been dropped since.
 */
public final class Basis {
  private static final BasisStatus[] STATUSES = BasisStatus.values();
  private static final int PER_WORD = Long.SIZE / 2;

  final List<LinearRow> tight;
  private final long[] words;

  /** Takes so many statuses, of which the last belong to the tight rows. */
  @SuppressWarnings("EnumOrdinal") // The bits do not outlive the search.
  Basis(BasisStatus[] status, int count, List<LinearRow> tight) {
    this.tight = tight;
    words = new long[(count + PER_WORD - 1) / PER_WORD];
    for (int j = 0; j < count; j++) {
      words[j / PER_WORD] |= (long) status[j].ordinal() << (2 * (j % PER_WORD));
    }
  }

  /** Proves its rows now, so that another thread can use them. */
  public void prove() {
    tight.forEach(LinearRow::prove);
  }

  BasisStatus status(int place) {
    return STATUSES[(int) (words[place / PER_WORD] >>> (2 * (place % PER_WORD))) & 3];
  }
}
