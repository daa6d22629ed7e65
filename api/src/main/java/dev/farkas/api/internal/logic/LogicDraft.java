package dev.farkas.api.internal.logic;

import dev.farkas.api.Constraint;
import dev.farkas.api.Indicator;
import dev.farkas.api.Interval;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.SpecialOrderedSet;
import dev.farkas.api.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** The logical constraints of an integer builder, which know their variables by handle. */
public final class LogicDraft {
  private record Condition(Constraint row, Variable binary, boolean value) {}

  private record OrderedSet(int type, List<Variable> members) {}

  private record Formula(
      Definition.Kind kind, List<Variable> operands, RationalVector xs, RationalVector ys) {}

  private final Map<String, Condition> indicators = new LinkedHashMap<>();
  private final Map<String, OrderedSet> sets = new LinkedHashMap<>();
  private final Set<Variable> semiContinuous = new HashSet<>();
  private final Map<Variable, Formula> formulas = new LinkedHashMap<>();

  /** By variable, the constraints that cannot do without it, in words. */
  private final Map<Variable, List<String>> users = new HashMap<>();

  public void addIndicator(Constraint row, Variable binary, boolean value) {
    indicators.put(row.name(), new Condition(row, binary, value));
    use(List.of(binary), "the indicator", row.name());
  }

  public void removeIndicator(String name) {
    Condition gone = indicators.remove(name);
    if (gone != null) {
      release(List.of(gone.binary), "the indicator", name);
    }
  }

  public void addSet(String name, int type, List<Variable> members) {
    if (name.isEmpty() || sets.containsKey(name)) {
      throw new IllegalArgumentException(
          name.isEmpty() ? "a set needs a name" : "there is already a set named '" + name + "'");
    }
    Set<Variable> seen = new HashSet<>();
    for (Variable member : members) {
      if (!seen.add(member)) {
        throw new IllegalArgumentException("the set '" + name + "' has '" + member + "' twice");
      }
    }
    sets.put(name, new OrderedSet(type, members));
    use(members, "the set", name);
  }

  public void removeSet(String name) {
    OrderedSet gone = sets.remove(name);
    if (gone == null) {
      throw new IllegalArgumentException("there is no set named '" + name + "'");
    }
    release(gone.members, "the set", name);
  }

  public void allowZero(Variable variable) {
    semiContinuous.add(variable);
  }

  public void define(
      Variable result,
      Definition.Kind kind,
      List<Variable> operands,
      RationalVector xs,
      RationalVector ys) {
    formulas.put(result, new Formula(kind, operands, xs, ys));
    use(operands, "the definition of", result.name());
  }

  /** Forgets a variable and its definition, unless another constraint needs it. */
  public void remove(Variable variable) {
    List<String> needs = users.getOrDefault(variable, List.of());
    if (!needs.isEmpty()) {
      throw new IllegalArgumentException(
          needs.get(0) + " needs the variable '" + variable + "'; remove that first");
    }
    users.remove(variable);
    semiContinuous.remove(variable);
    Formula gone = formulas.remove(variable);
    if (gone != null) {
      release(gone.operands, "the definition of", variable.name());
    }
  }

  private void use(List<Variable> variables, String kind, String name) {
    String user = kind + " '" + name + "'";
    variables.forEach(each -> users.computeIfAbsent(each, unused -> new ArrayList<>()).add(user));
  }

  private void release(List<Variable> variables, String kind, String name) {
    String user = kind + " '" + name + "'";
    variables.forEach(each -> Objects.requireNonNull(users.get(each)).remove(user));
  }

  /** Returns the bounds of a variable's column, which span 0 too if it is semi-continuous. */
  public Interval bounds(Variable variable) {
    Interval range = variable.interval();
    if (!semiContinuous.contains(variable)) {
      return range;
    }
    return range.isEmpty()
        ? Interval.exactly(BigFraction.ZERO)
        : new Interval(
            range.lower().map(end -> end.signum() < 0 ? end : BigFraction.ZERO),
            range.upper().map(end -> end.signum() > 0 ? end : BigFraction.ZERO));
  }

  /** Returns them as they stand, given the terms of each indicator. */
  public Logic build(Function<Constraint, SparseVector> terms) {
    List<Indicator> rows = new ArrayList<>();
    indicators.forEach(
        (name, when) ->
            rows.add(
                new Indicator(
                    name,
                    when.binary.index(),
                    when.value,
                    terms.apply(when.row),
                    when.row.interval())));
    List<SpecialOrderedSet> ordered = new ArrayList<>();
    sets.forEach(
        (name, set) -> ordered.add(new SpecialOrderedSet(name, set.type, indices(set.members))));
    SortedMap<Integer, Interval> ranges = new TreeMap<>();
    semiContinuous.forEach(variable -> ranges.put(variable.index(), variable.interval()));
    List<Definition> definitions = new ArrayList<>();
    formulas.forEach(
        (result, is) ->
            definitions.add(
                new Definition(is.kind, result.index(), indices(is.operands), is.xs, is.ys)));
    return new Logic(rows, ordered, ranges, definitions);
  }

  private static List<Integer> indices(List<Variable> variables) {
    return variables.stream().map(Variable::index).toList();
  }
}
