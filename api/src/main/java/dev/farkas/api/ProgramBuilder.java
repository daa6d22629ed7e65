package dev.farkas.api;

import dev.farkas.api.internal.model.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a {@link LinearProgram}. Not thread-safe; later changes do not reach a built program.
 *
 * <pre>{@code
 * var lp = LinearProgram.builder();
 * var bread = lp.variable("bread").atLeast(0);
 * lp.constraint("flour").plus("2/3", bread).atMost(10);
 * LinearProgram program = lp.maximize(bread).build();
 * }</pre>
 */
public final class ProgramBuilder {
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Constraint> constraints = new LinkedHashMap<>();
  private Objective objective = new Objective(this, Sense.MINIMIZE);
  private String programName = "";

  /** Shared by the builders and programs that derive from one another. */
  private final Object lineage;

  /** The slots given out. Removals leave gaps, which are closed all at once when indices matter. */
  private int variableSlots;

  private int constraintSlots;

  ProgramBuilder(Object lineage) {
    this.lineage = lineage;
  }

  /** Names the program. */
  public ProgramBuilder name(String name) {
    programName = name;
    return this;
  }

  /** Adds a free variable. Throws {@link IllegalArgumentException} if the name is taken. */
  public Variable variable(String name) {
    Variable added = new Variable(new Slot(this, "variable", name, variableSlots));
    declare(variables, added, added.slot);
    variableSlots++;
    return added;
  }

  /** Adds an empty constraint. Throws {@link IllegalArgumentException} if the name is taken. */
  public Constraint constraint(String name) {
    Constraint added = new Constraint(new Slot(this, "constraint", name, constraintSlots));
    declare(constraints, added, added.slot);
    constraintSlots++;
    return added;
  }

  /** Removes a variable with all its terms. Its handle is then of no use; all others stay valid. */
  public ProgramBuilder remove(Variable variable) {
    own(variables, variable, variable.slot).slot.index = Slot.REMOVED;
    variables.remove(variable.name());
    return this;
  }

  /** Removes a constraint. Its handle is then of no use; all others stay valid. */
  public ProgramBuilder remove(Constraint constraint) {
    own(constraints, constraint, constraint.slot).slot.index = Slot.REMOVED;
    constraints.remove(constraint.name());
    return this;
  }

  /** Returns a variable added earlier, or throws {@link IllegalArgumentException}. */
  public Variable variableNamed(String name) {
    return find(variables, "variable", name);
  }

  /** Returns a constraint added earlier, or throws {@link IllegalArgumentException}. */
  public Constraint constraintNamed(String name) {
    return find(constraints, "constraint", name);
  }

  /** Returns the objective as it stands, to add to it. At first it is to minimise 0. */
  public Objective objective() {
    return objective;
  }

  /** Replaces the objective with an empty one of this sense. */
  public Objective optimize(Sense sense) {
    objective = new Objective(this, sense);
    return objective;
  }

  /** Replaces the objective with the sum of these variables, if any, to be minimised. */
  public Objective minimize(Variable... terms) {
    return sum(optimize(Sense.MINIMIZE), terms);
  }

  /** Replaces the objective with the sum of these variables, if any, to be maximised. */
  public Objective maximize(Variable... terms) {
    return sum(optimize(Sense.MAXIMIZE), terms);
  }

  /**
   * Returns the program as it stands.
   *
   * @throws IllegalArgumentException if a quadratic objective is not convex (concave when
   *     maximising), which is decided exactly
   * @throws StoppedException if the thread is interrupted while that takes long
   */
  public LinearProgram build() {
    return build(StoppedException::throwIfInterrupted);
  }

  /** The same, but a long proof of convexity runs a checkpoint, which may throw to abandon it. */
  public LinearProgram build(Runnable checkpoint) {
    closeGaps();
    List<Column> columns = new ArrayList<>(variables.size());
    for (Variable variable : variables.values()) {
      columns.add(new Column(variable.slot.index, variable.name(), variable.interval()));
    }
    List<Row> rows = new ArrayList<>(constraints.size());
    for (Constraint constraint : constraints.values()) {
      Slot slot = constraint.slot;
      rows.add(new Row(slot.index, slot.name, constraint.terms.build(), slot.ends));
    }
    return new LinearProgram(lineage, programName, columns, rows, objective, checkpoint);
  }

  /** Returns the index that a variable has in this builder's sums, gaps included. */
  int indexOf(Variable handle) {
    return own(variables, handle, handle.slot).slot.index;
  }

  /** Returns the index that a column or row of this builder will have. */
  int finalIndex(Slot slot) {
    slot.present();
    closeGaps();
    return slot.index;
  }

  /** Returns a handle of this builder, or the namesake of a related builder's. */
  private <T> T own(Map<String, T> known, T handle, Slot slot) {
    if (slot.owner.lineage != lineage) {
      throw new IllegalArgumentException(
          slot.kind + " '" + slot.name + "' belongs to another builder");
    }
    if (slot.owner != this) {
      return find(known, slot.kind, slot.name);
    }
    slot.present();
    return handle;
  }

  private void closeGaps() {
    if (constraintSlots > constraints.size()) {
      constraintSlots = 0;
      constraints.values().forEach(constraint -> constraint.slot.index = constraintSlots++);
    }
    if (variableSlots > variables.size()) {
      int[] newIndex = new int[variableSlots];
      Arrays.fill(newIndex, -1);
      variableSlots = 0;
      for (Variable variable : variables.values()) {
        newIndex[variable.slot.index] = variableSlots;
        variable.slot.index = variableSlots++;
      }
      constraints.values().forEach(constraint -> constraint.terms.renumber(newIndex));
      objective.renumber(newIndex);
    }
  }

  int variableCount() {
    closeGaps();
    return variables.size();
  }

  SparseVector declared(SparseVector terms) {
    closeGaps();
    int last = terms.nonzeros() == 0 ? -1 : terms.index(terms.nonzeros() - 1);
    if (last >= variables.size()) {
      throw new IllegalArgumentException(
          "a term has column index " + last + ", but there are " + variables.size() + " variables");
    }
    return terms;
  }

  private static Objective sum(Objective objective, Variable... terms) {
    for (Variable term : terms) {
      objective.plus(term);
    }
    return objective;
  }

  private static <T> void declare(Map<String, T> known, T handle, Slot slot) {
    if (slot.name.isEmpty()) {
      throw new IllegalArgumentException("a " + slot.kind + " needs a name");
    }
    if (known.putIfAbsent(slot.name, handle) != null) {
      throw new IllegalArgumentException(
          "there is already a " + slot.kind + " named '" + slot.name + "'");
    }
  }

  static <T> T find(Map<String, T> known, String kind, String name) {
    T item = known.get(name);
    if (item == null) {
      throw new IllegalArgumentException("there is no " + kind + " named '" + name + "'");
    }
    return item;
  }
}
