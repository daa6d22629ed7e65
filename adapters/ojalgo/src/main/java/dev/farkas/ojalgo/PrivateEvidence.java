package dev.farkas.ojalgo;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.structure.Structure1D.IntIndex;

/** Reads what presolve leaves in ojAlgo's private fields. It writes none of them. */
final class PrivateEvidence implements PresolveEvidence {
  private final Field presolvers = field(ExpressionsBasedModel.class, "PRESOLVERS");
  private final Field workCopy = field(ExpressionsBasedModel.class, "myShallowCopy");
  private final Field freeInLastRow = field(ExpressionsBasedModel.class, "myTemporary");
  private final Field categories = field(ExpressionsBasedModel.class, "myVariablesCategorisation");
  private final Field freeIndices = field(categories.getType(), "myFreeIndices");
  private final Field linkedRow =
      field(Class.forName("org.ojalgo.optimisation.SpecialOrderedSet"), "myExpression");

  private PrivateEvidence() throws ReflectiveOperationException {}

  /** Returns nothing on the module path, or for a version of ojAlgo with other fields. */
  static Optional<PresolveEvidence> open() {
    try {
      return Optional.of(new PrivateEvidence());
    } catch (ReflectiveOperationException
        | InaccessibleObjectException
        | SecurityException closed) {
      return Optional.empty();
    }
  }

  @Override
  public boolean holdsSet() {
    return heldSet().isPresent();
  }

  @Override
  public boolean holdsBinarySet() {
    return heldSet()
        .filter(set -> read(linkedRow, set) instanceof Expression row && BinarySet.isRow(row))
        .isPresent();
  }

  private Optional<?> heldSet() {
    return collection(presolvers, null).stream()
        .filter(linkedRow.getDeclaringClass()::isInstance)
        .findFirst();
  }

  @Override
  public boolean mayBeWorkCopy(ExpressionsBasedModel model) {
    return Boolean.TRUE.equals(read(workCopy, model));
  }

  @Override
  public boolean hasPresolved(ExpressionsBasedModel model) {
    if (mayBeWorkCopy(model) || !collection(freeInLastRow, model).isEmpty()) {
      return true;
    }
    // Presolve ends by sorting the variables into categories, but getFreeVariables() does so too.
    return read(freeIndices, read(categories, model)) != null && hasSettledPart(model);
  }

  /**
   * Tells whether a row has only fixed variables, or a fixed variable is in no row. Otherwise a
   * presolve that changed anything has left the free variables of its last row behind.
   */
  private static boolean hasSettledPart(ExpressionsBasedModel model) {
    List<Set<IntIndex>> rows =
        model.constraints().map(Expression::getLinearKeySet).filter(row -> !row.isEmpty()).toList();
    Set<IntIndex> fixed = new HashSet<>();
    for (Variable variable : model.getVariables()) {
      if (variable.isEqualityConstraint()) {
        fixed.add(IntIndex.of(model.indexOf(variable)));
      }
    }
    if (rows.stream().anyMatch(fixed::containsAll)) {
      return true;
    }
    rows.forEach(row -> row.forEach(fixed::remove));
    return !fixed.isEmpty();
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static Collection<?> collection(Field field, @Nullable Object owner) {
    return (Collection<?>) Objects.requireNonNull(read(field, owner));
  }

  private static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }
}
