package dev.farkas.solver.branch.relax;

import dev.farkas.basis.internal.tableau.BasisStatus;

/** A basis in two bits for each variable, as an open node keeps it. */
public final class Basis {
  private static final BasisStatus[] STATUSES = BasisStatus.values();
  private static final int PER_WORD = Long.SIZE / 2;

  private final long[] words;

  @SuppressWarnings("EnumOrdinal") // The bits do not outlive the search.
  Basis(BasisStatus[] status) {
    words = new long[(status.length + PER_WORD - 1) / PER_WORD];
    for (int j = 0; j < status.length; j++) {
      words[j / PER_WORD] |= (long) status[j].ordinal() << (2 * (j % PER_WORD));
    }
  }

  void unpack(BasisStatus[] status) {
    for (int j = 0; j < status.length; j++) {
      status[j] = STATUSES[(int) (words[j / PER_WORD] >>> (2 * (j % PER_WORD))) & 3];
    }
  }
}
