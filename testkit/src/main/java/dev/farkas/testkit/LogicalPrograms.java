package dev.farkas.testkit;

import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerObjective;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import dev.farkas.testkit.Enumeration.Condition;
import dev.farkas.testkit.Enumeration.Disjunction;
import dev.farkas.testkit.LogicalProgram.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Tiny integer programs of every status with logical constraints, functions of functions and lazy
 * rows. In half of them columns may lack bounds. Each constraint is also spelled out here as its
 * alternatives, so that the answer owes nothing to the reformulation or the verifier.
 */
public final class LogicalPrograms {
  private static final int CELLS = 1000;
  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final Interval ZERO = Interval.exactly(BigFraction.ZERO);
  private static final Interval ONE = Interval.exactly(BigFraction.ONE);

  private final ChoiceSequence choices;
  private final boolean isBoxed;
  private final IntegerProgramBuilder builder = IntegerProgram.builder();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Variable> binaries = new ArrayList<>();

  /** The integer columns that are no function of others. */
  private final List<String> integers = new ArrayList<>();

  private final List<Disjunction> disjunctions = new ArrayList<>();
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private boolean hasOpenInteger;

  private LogicalPrograms(long seed) {
    choices = ChoiceSequence.seeded(seed, CELLS);
    isBoxed = choices.oneIn(2);
  }

  /** Generates programs with one to three logical constraints or functions, and no lazy rows. */
  public static Arbitrary<IntegerProgram> any() {
    return Arbitraries.longs().map(seed -> draw(seed, false, any -> true).program());
  }

  /** Generates programs with lazy rows, most of which have logical constraints too. */
  public static Arbitrary<IntegerProgram> withLazyRows() {
    return Arbitraries.longs().map(seed -> draw(seed, true, any -> true).program());
  }

  /** Returns the first that follows from a seed and is wanted. */
  static LogicalProgram draw(long seed, boolean isLazy, Predicate<IntegerProgram> isWanted) {
    SplittableRandom seeds = new SplittableRandom(seed);
    while (true) {
      LogicalProgram drawn = new LogicalPrograms(seeds.nextLong()).build(isLazy);
      if (isWanted.test(drawn.program())) {
        return drawn;
      }
    }
  }

  private LogicalProgram build(boolean isLazy) {
    for (int count = 1 + choices.choose(3); count > 0; count--) {
      addColumn(choices.oneIn(3));
    }
    for (int count = choices.choose(3) + (isLazy ? 0 : 1); count > 0; count--) {
      Kind kind = KINDS.get(choices.choose(KINDS.size()));
      kinds.add(kind);
      disjunctions.add(new Disjunction(add(kind, "c" + count)));
    }
    IntegerObjective objective =
        builder.optimize(choices.oneIn(2) ? Sense.MAXIMIZE : Sense.MINIMIZE);
    objective.plus(terms(1)).plus(choices.number(false));
    int rows = choices.choose(3);
    int lazyRows = isLazy ? 1 + choices.choose(3) : 0;
    for (int i = 0; i < rows + lazyRows; i++) {
      builder.constraint("r" + i).plus(terms(2)).within(sides());
    }
    IntegerProgram stated = builder.build();
    LinearProgram linear = stated.relaxation();
    List<Row> hidden = linear.rows().subList(rows, rows + lazyRows);
    hidden.forEach(row -> builder.remove(builder.constraintNamed(row.name())));
    if (isLazy) {
      builder.lazyRows(new HiddenRows(variables, hidden, choices.oneIn(2), choices.oneIn(2)));
    }
    IntegerProgram plain = IntegerProgram.of(linear, integers);
    return new LogicalProgram(builder.build(), hidden, stated, plain, disjunctions, kinds);
  }

  private Variable addColumn(boolean isInteger) {
    String name = "x" + variables.size();
    Variable variable = isInteger ? builder.integer(name) : builder.variable(name);
    int least = choices.choose(6) - 3;
    variable.between(least, least + choices.choose(isInteger ? 4 : 8));
    if (!isBoxed && !(isInteger && hasOpenInteger) && !choices.oneIn(3)) {
      hasOpenInteger |= isInteger;
      BigFraction end = BigFraction.of(least);
      variable.within(
          List.of(Interval.atLeast(end), Interval.atLeast(end), Interval.atMost(end), Interval.FREE)
              .get(choices.choose(4)));
    }
    if (isInteger) {
      integers.add(name);
    }
    variables.add(variable);
    return variable;
  }

  /** Adds a constraint, and returns the ways of meeting it. */
  private List<List<Condition>> add(Kind kind, String name) {
    return switch (kind) {
      case INDICATOR -> addIndicator(name);
      case SOS1 -> addSet(name, 1);
      case SOS2 -> addSet(name, 2);
      case SEMI_CONTINUOUS, SEMI_INTEGER -> {
        Variable column = builder.allowZero(addColumn(kind == Kind.SEMI_INTEGER));
        yield List.of(List.of(is(column, ZERO)), List.of(is(column, column.interval())));
      }
      case ABS -> addAbsoluteValue(name);
      case MIN, MAX -> addExtreme(name, kind == Kind.MAX);
      case PRODUCT -> addProduct(name);
      case PIECEWISE -> addCurve(name);
    };
  }

  private List<List<Condition>> addIndicator(String name) {
    Variable binary = binary();
    boolean value = choices.oneIn(2);
    SparseVector terms = terms(2);
    Constraint row = builder.indicator(name, binary, value).plus(terms).within(sides());
    return List.of(
        List.of(is(binary, value ? ZERO : ONE)), List.of(new Condition(terms, row.interval())));
  }

  private List<List<Condition>> addSet(String name, int type) {
    int size = type + 1 + choices.choose(3);
    while (variables.size() < size) {
      addColumn(false);
    }
    List<Variable> others = new ArrayList<>(variables);
    Variable[] members = new Variable[size];
    for (int k = 0; k < size; k++) {
      members[k] = others.remove(choices.choose(others.size()));
    }
    if (type == 1) {
      builder.sos1(name, members);
    } else {
      builder.sos2(name, members);
    }
    return IntStream.rangeClosed(0, size - type)
        .mapToObj(
            first ->
                IntStream.range(0, size)
                    .filter(k -> k < first || k >= first + type)
                    .mapToObj(k -> is(members[k], ZERO))
                    .toList())
        .toList();
  }

  private List<List<Condition>> addAbsoluteValue(String name) {
    Variable operand = anyVariable();
    Variable result = result(builder.abs(name, operand));
    Condition isNotNegative = is(result, Interval.atLeast(BigFraction.ZERO));
    return List.of(
        List.of(isNotNegative, sum(result, -1, operand, ZERO)),
        List.of(isNotNegative, sum(result, 1, operand, ZERO)));
  }

  private List<List<Condition>> addExtreme(String name, boolean isMaximum) {
    Variable[] operands =
        IntStream.rangeClosed(0, choices.choose(4))
            .mapToObj(k -> anyVariable())
            .toArray(Variable[]::new);
    Variable result = result(isMaximum ? builder.max(name, operands) : builder.min(name, operands));
    Interval beyond =
        isMaximum ? Interval.atLeast(BigFraction.ZERO) : Interval.atMost(BigFraction.ZERO);
    return IntStream.range(0, operands.length)
        .mapToObj(
            equal ->
                IntStream.range(0, operands.length)
                    .mapToObj(k -> sum(result, -1, operands[k], k == equal ? ZERO : beyond))
                    .toList())
        .toList();
  }

  private List<List<Condition>> addProduct(String name) {
    Variable binary = binary();
    Variable factor = anyVariable();
    Variable result = result(builder.product(name, binary, factor));
    return List.of(
        List.of(is(binary, ZERO), is(result, ZERO)),
        List.of(is(binary, ONE), sum(result, -1, factor, ZERO)));
  }

  /** A segment is the part of its line that is within the box of its two ends. */
  private List<List<Condition>> addCurve(String name) {
    long[] xs = new long[2 + choices.choose(3)];
    long[] ys = new long[xs.length];
    for (int k = 0; k < xs.length; k++) {
      xs[k] = k == 0 ? -choices.choose(4) : xs[k - 1] + choices.choose(4);
      ys[k] = choices.small().longValueExact();
    }
    Variable x = anyVariable();
    Variable y = result(builder.piecewise(name, x, RationalVector.of(xs), RationalVector.of(ys)));
    List<List<Condition>> segments = new ArrayList<>();
    for (int k = 1; k < xs.length; k++) {
      long run = xs[k] - xs[k - 1];
      long rise = ys[k] - ys[k - 1];
      SparseVector normal =
          SparseVector.builder()
              .add(x.index(), BigFraction.of(rise))
              .add(y.index(), BigFraction.of(-run))
              .build();
      segments.add(
          List.of(
              new Condition(normal, Interval.exactly(BigFraction.of(rise * xs[k] - run * ys[k]))),
              is(x, span(xs[k - 1], xs[k])),
              is(y, span(ys[k - 1], ys[k]))));
    }
    return segments;
  }

  private Variable result(Variable function) {
    variables.add(function);
    return choices.oneIn(4) ? function.between(-1, 3) : function;
  }

  private Variable anyVariable() {
    return variables.get(choices.choose(variables.size()));
  }

  private Variable binary() {
    if (binaries.isEmpty() || choices.oneIn(2)) {
      Variable binary = builder.binary("b" + variables.size());
      binaries.add(choices.oneIn(8) ? binary.equalTo(choices.choose(2)) : binary);
      variables.add(binary);
      integers.add(binary.name());
    }
    return binaries.get(binaries.size() - 1);
  }

  /** Returns terms that have each column one time in so many, unless its number is 0. */
  private SparseVector terms(int odds) {
    SparseVector.Builder terms = SparseVector.builder();
    for (Variable variable : variables) {
      if (choices.oneIn(odds)) {
        terms.add(variable.index(), choices.number(false));
      }
    }
    return terms.add(anyVariable().index(), BigFraction.of(choices.oneIn(2) ? -1 : 1)).build();
  }

  private Interval sides() {
    BigFraction room = BigFraction.of(choices.choose(10) - 1, 2);
    return switch (choices.choose(8)) {
      case 0, 1, 2 -> Interval.atMost(room);
      case 3, 4, 5 -> Interval.atLeast(room.negate());
      case 6 -> Interval.between(BigFraction.of(-2), room);
      default -> Interval.exactly(choices.number(false));
    };
  }

  private static Interval span(long one, long other) {
    return Interval.between(
        BigFraction.of(Math.min(one, other)), BigFraction.of(Math.max(one, other)));
  }

  private static Condition is(Variable variable, Interval sides) {
    return sum(variable, 0, variable, sides);
  }

  private static Condition sum(Variable one, int weight, Variable other, Interval sides) {
    SparseVector.Builder terms = SparseVector.builder().add(one.index(), BigFraction.ONE);
    return new Condition(terms.add(other.index(), BigFraction.of(weight)).build(), sides);
  }
}
