package dev.farkas.ojalgo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.structure.Structure1D.IntIndex;

/**
 * What {@code addSpecialOrderedSet(members, min, max)} leaves in a model: a row that counts the
 * members, and whose name prints them in order. Nothing else in the model has that order.
 *
 * @param type 1 or 2
 * @param members the indices of its variables, in order
 */
record BinarySet(int type, List<Integer> members) {
  private static final Pattern ROW = Pattern.compile("SOS(\\d+)-\\[(.*)]", Pattern.DOTALL);

  /** A binary variable as it prints, between its bounds. */
  private static final Pattern MEMBER = Pattern.compile("\\G0 <= (.*?) <= 1(, |$)", Pattern.DOTALL);

  /** What follows its name there: perhaps a value, and perhaps a weight. */
  private static final Pattern SUFFIX = Pattern.compile("(: -?[\\d.]+)?( \\(-?[\\d.]+\\))?");

  static boolean isRow(Expression row) {
    return ROW.matcher(row.getName()).matches();
  }

  /** Returns the rows of a model's sets, in the order of their names. */
  static List<Expression> rows(ExpressionsBasedModel model) {
    return model.getExpressions().stream()
        .filter(BinarySet::isRow)
        .sorted(Comparator.comparing(Expression::getName))
        .toList();
  }

  /** Returns the set of such a row, if it is of type 1 or 2 and its order is beyond doubt. */
  static Optional<BinarySet> read(ExpressionsBasedModel model, Expression row) {
    Matcher name = ROW.matcher(row.getName());
    if (!name.matches() || !name.group(1).matches("[12]")) {
      return Optional.empty();
    }
    Map<String, Integer> indices = new HashMap<>();
    for (IntIndex index : row.getLinearKeySet()) {
      Variable member = model.getVariable(index);
      if (!member.isInteger() || indices.put(member.getName(), index.index) != null) {
        return Optional.empty();
      }
    }
    List<Integer> members = new ArrayList<>();
    for (Matcher member = MEMBER.matcher(name.group(2)); member.find(); ) {
      String printed = member.group(1);
      List<Integer> named = new ArrayList<>();
      for (int end = 0; end <= printed.length(); end++) {
        Integer index = indices.get(printed.substring(0, end));
        if (index != null && SUFFIX.matcher(printed.substring(end)).matches()) {
          named.add(index);
        }
      }
      if (named.size() != 1) {
        return Optional.empty();
      }
      members.add(named.get(0));
    }
    boolean isEachOnce =
        members.size() == indices.size() && members.stream().distinct().count() == members.size();
    return isEachOnce
        ? Optional.of(new BinarySet(Integer.parseInt(name.group(1)), members))
        : Optional.empty();
  }
}
