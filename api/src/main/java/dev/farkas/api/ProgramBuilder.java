package dev.farkas.api;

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
  /** The slot of a handle that was removed. */
  private static final int REMOVED = -1;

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
    Variable added = declare(variables, "variable", name, new Variable(this, variableSlots, name));
    variableSlots++;
    return added;
  }

  /** Adds an empty constraint. Throws {@link IllegalArgumentException} if the name is taken. */
  public Constraint constraint(String name) {
    Constraint added =
        declare(constraints, "constraint", name, new Constraint(this, constraintSlots, name));
    constraintSlots++;
    return added;
  }

  /** Removes a variable with all its terms. Its handle is then of no use; all others stay valid. */
  public ProgramBuilder remove(Variable variable) {
    Variable removed = own(variable);
    variables.remove(removed.name());
    removed.slot = REMOVED;
    return this;
  }

  /** Removes a constraint. Its handle is then of no use; all others stay valid. */
  public ProgramBuilder remove(Constraint constraint) {
    Constraint removed =
        isOther(constraint.owner, "constraint", constraint.name())
            ? constraintNamed(constraint.name())
            : constraint;
    removed.requirePresent();
    constraints.remove(removed.name());
    removed.slot = REMOVED;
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
      columns.add(new Column(variable.slot, variable.name(), variable.interval()));
    }
    List<Row> rows = new ArrayList<>(constraints.size());
    for (Constraint constraint : constraints.values()) {
      rows.add(constraint.toRow());
    }
    return new LinearProgram(lineage, programName, columns, rows, objective, checkpoint);
  }

  /** Returns the variable of this builder that a handle stands for. */
  Variable own(Variable handle) {
    if (isOther(handle.owner, "variable", handle.name())) {
      return variableNamed(handle.name());
    }
    handle.requirePresent();
    return handle;
  }

  /** Tells a related builder from this one, and refuses any other. */
  private boolean isOther(ProgramBuilder owner, String kind, String name) {
    if (owner.lineage != lineage) {
      throw new IllegalArgumentException(kind + " '" + name + "' belongs to another builder");
    }
    return owner != this;
  }

  void closeGaps() {
    if (constraintSlots > constraints.size()) {
      constraintSlots = 0;
      constraints.values().forEach(constraint -> constraint.slot = constraintSlots++);
    }
    if (variableSlots > variables.size()) {
      int[] newIndex = new int[variableSlots];
      Arrays.fill(newIndex, -1);
      variableSlots = 0;
      for (Variable variable : variables.values()) {
        newIndex[variable.slot] = variableSlots;
        variable.slot = variableSlots++;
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

  private static <T> T declare(Map<String, T> known, String kind, String name, T item) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a " + kind + " needs a name");
    }
    if (known.putIfAbsent(name, item) != null) {
      throw new IllegalArgumentException("there is already a " + kind + " named '" + name + "'");
    }
    return item;
  }

  /** The handles keep their own fields: a shared object in each makes reading a model slower. */
  static void requirePresent(String kind, String name, int slot) {
    if (slot == REMOVED) {
      throw new IllegalStateException(kind + " '" + name + "' was removed");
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
