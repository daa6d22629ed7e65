package dev.farkas.solver.branch.relaxation;

import dev.farkas.basis.internal.tableau.Tableau;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Copies of the last few iterates of one tableau, so that going back to one factors nothing. */
final class Iterates {
  private static final int MOST_COPIES = 24;

  /** All copies together have about so many entries at most. */
  private static final int MOST_ENTRIES = 1_000_000;

  private final Tableau tableau;
  private final Supplier<Tableau> blanks;
  private final @Nullable Tableau[] copies;

  /** What each copy is of, or null if it is out of date. The first is for no basis. */
  private final @Nullable Basis[] owners;

  private int last;

  Iterates(Tableau tableau, Supplier<Tableau> blanks) {
    this.blanks = blanks;
    this.tableau = tableau;
    int count = Math.min(MOST_COPIES, MOST_ENTRIES / (tableau.variables + 10 * tableau.rows + 1));
    copies = new Tableau[1 + count];
    owners = new Basis[copies.length];
  }

  /** Keeps the iterate of a basis in the place of the oldest, or for null in a place of its own. */
  void save(@Nullable Basis owner) {
    if (owner != null && copies.length == 1) {
      return;
    }
    last = owner == null ? last : last % (copies.length - 1) + 1;
    int place = owner == null ? 0 : last;
    Tableau copy = copies[place];
    copy = copy == null ? blanks.get() : copy;
    copy.copy(tableau);
    copies[place] = copy;
    owners[place] = owner;
  }

  /** Returns the copy that was saved for a basis or for null, if it is still there. */
  @Nullable Tableau find(@Nullable Basis owner) {
    for (int place = 0; place < owners.length; place++) {
      if (Objects.equals(owners[place], owner)) {
        // A search goes back to a basis once, and by then is done with all later ones.
        last = owner == null ? last : place - 1;
        return copies[place];
      }
    }
    return null;
  }

  /** Forgets them, since the rows or the costs have changed. */
  void clear() {
    Arrays.fill(owners, null);
  }
}
