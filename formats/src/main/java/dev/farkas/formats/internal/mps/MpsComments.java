package dev.farkas.formats.internal.mps;

import dev.farkas.formats.internal.text.Fields;
import java.util.function.Predicate;

/** Finds where a comment begins on a line of an MPS file, whose names may start as comments do. */
final class MpsComments {
  private final Fields fields;
  private final Predicate<String> isDeclared;

  MpsComments(Fields fields, Predicate<String> isDeclared) {
    this.fields = fields;
    this.isDeclared = isDeclared;
  }

  /** Returns a word such as MAX without any comment after it. */
  static String without(String text) {
    return text.replaceFirst("(^|\\s+)[*$].*", "");
  }

  /** Drops the line from a word that starts with a dollar sign, unless it is or declares a name. */
  void dropAfterDollar(MpsSection section) {
    for (int k = leadingNames(section); k < fields.size(); k++) {
      if (fields.initial(k) == '$' && !isDeclared.test(fields.get(k))) {
        fields.shorten(fields.start(k));
      }
    }
  }

  /** Returns the place of a star for which the record has no use, or -1. */
  int surplusStar(MpsSection section) {
    if (fields.initial(0) == '*' && fields.get(0).matches("\\*+") && !holdsRecord(section)) {
      return fields.start(0);
    }
    for (int k = leadingNames(section); k < fields.size(); k++) {
      if (fields.initial(k) == '*' && !isName(k, section)) {
        return fields.start(k);
      }
    }
    return -1;
  }

  /** Tells whether a comment follows the first word, and that is the name of a section. */
  boolean followsHeader() {
    if (fields.initial(1) != '*') {
      return fields.initial(1) == '$';
    }
    MpsSection section = MpsSection.named(fields.get(0));
    return section != null
        && !isName(1, MpsSection.RHS)
        && (fields.is(1, "*") || (section != MpsSection.NAME && section != MpsSection.OBJNAME));
  }

  private boolean holdsRecord(MpsSection section) {
    return !declaresRows(section)
        && fields.size() > 1
        && (startsPair(0) || (startsPair(1) && isDeclared.test(fields.get(1))));
  }

  /** A word and a number that end the line may be a mistyped pair, and must not vanish. */
  private boolean isName(int field, MpsSection section) {
    if (declaresRows(section)) {
      return false;
    }
    boolean declared = isDeclared.test(fields.get(field));
    if (section == MpsSection.INDICATORS && field <= 2) {
      return declared;
    }
    return startsPair(field)
        ? declared || field + 2 == fields.size()
        : declared && section == MpsSection.BOUNDS && field == 2;
  }

  private boolean startsPair(int field) {
    return field + 1 < fields.size() && fields.isNumber(field + 1);
  }

  private static boolean declaresRows(MpsSection section) {
    return section == MpsSection.ROWS || section == MpsSection.USERCUTS;
  }

  private static int leadingNames(MpsSection section) {
    return declaresRows(section) || section == MpsSection.BOUNDS ? 2 : 1;
  }
}
