package dev.farkas.solver.branch.proof;

import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.AffineForm;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of a presolved program are in the user's columns. A <em>plain</em> one is one of
 * those. A <em>compound</em> one is whole terms in them, plus a constant.
 */
final class ColumnMap {
  /** A table of all the user's columns may be so many times as long as the program is wide. */
  private static final int MOST_SPREAD = 32;

  /** By column: the user's, or -1 if it is compound. */
  private int[] original;

  private final List<@Nullable AffineForm> forms;

  /** The plain columns come first, and ascend. */
  private final int plain;

  /** By the user's column, the plain one plus 1, once a step has asked and if it is worth it. */
  private int[] table = {};

  private ColumnMap(int[] original, List<@Nullable AffineForm> forms) {
    this.original = original;
    this.forms = forms;
    plain = (int) Arrays.stream(original).filter(j -> j >= 0).count();
  }

  /** Returns those of so many of the user's own columns. */
  static ColumnMap identity(int size) {
    return new ColumnMap(
        IntStream.range(0, size).toArray(), new ArrayList<>(Collections.nCopies(size, null)));
  }

  /** Returns those of some columns, in that order. */
  ColumnMap restricted(int[] kept) {
    int[] theirs = new int[kept.length];
    List<@Nullable AffineForm> their = new ArrayList<>(kept.length);
    for (int k = 0; k < kept.length; k++) {
      theirs[k] = original[kept[k]];
      their.add(forms.get(kept[k]));
    }
    return new ColumnMap(theirs, their);
  }

  /** Adds a column that is some terms plus a constant. */
  void define(Terms terms, Ratio constant) {
    AffineForm form = of(terms);
    if (forms.size() == original.length) {
      original = Arrays.copyOf(original, 2 * original.length + 1);
    }
    original[forms.size()] = -1;
    forms.add(new AffineForm(form.terms(), form.constant().plus(constant)));
  }

  boolean hasCompound() {
    return forms.size() > plain;
  }

  boolean isCompound(int column) {
    return column >= plain;
  }

  AffineForm of(int column) {
    AffineForm form = forms.get(column);
    if (form == null) {
      form = new AffineForm(SparseVectors.unit(original[column]), Ratio.ZERO);
      forms.set(column, form);
    }
    return form;
  }

  AffineForm of(Terms terms) {
    AffineForm form = terms.form;
    if (form == null) {
      SparseVector.Builder sum = SparseVector.builder();
      Ratio constant = Ratio.ZERO;
      for (int k = 0; k < terms.size(); k++) {
        int j = terms.columns[k];
        BigInteger value = terms.exact(k);
        if (original[j] >= 0) {
          sum.add(original[j], value, BigInteger.ONE);
        } else {
          SparseVector part = of(j).terms();
          for (int e = 0; e < part.nonzeros(); e++) {
            sum.add(part.index(e), part.numerator(e).multiply(value), BigInteger.ONE);
          }
          constant = constant.plus(of(j).constant().times(Ratio.of(value)));
        }
      }
      form = new AffineForm(sum.build(), constant);
      terms.form = form;
    }
    return form;
  }

  /** Returns the plain column that is one of the user's, or a negative number. */
  int columnOf(int users) {
    if (table.length == 0 && plain > 0 && original[plain - 1] / MOST_SPREAD < plain) {
      table = new int[original[plain - 1] + 1];
      for (int j = 0; j < plain; j++) {
        table[original[j]] = j + 1;
      }
    }
    return users < table.length ? table[users] - 1 : Arrays.binarySearch(original, 0, plain, users);
  }
}
