package dev.farkas.formats.internal.vipr;

import dev.farkas.api.Column;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import dev.farkas.linalg.internal.exact.IntegerRows;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes a VIPR file through the verifier as it reads it. A malformed file throws {@link BadInput},
 * and a false one {@link IllegalArgumentException}.
 */
public final class ViprReader {
  /** What SCIP puts before the name of each column. */
  private static final String TRANSFORMED = "t_";

  private final IntegerProgram program;
  private final LinearProgram linear;
  private final IntegerProof proof;
  private final ViprWords words;
  private final Derivations derivations;

  /** The program's column for each of the file's. */
  private final int[] columnOf;

  private SparseVector objective = SparseVector.builder().build();
  private boolean minimises;
  private String part = "";

  public ViprReader(IntegerProgram program, Lines lines) {
    this.program = program;
    linear = program.relaxation();
    proof = new IntegerProof(program);
    words = new ViprWords(lines);
    derivations = new Derivations(proof, words);
    columnOf = new int[linear.columns().size()];
  }

  /** Names the constraint or solution that is being checked, if any, to begin a message. */
  public String part() {
    return part;
  }

  /** Returns what the file proves. */
  public IntegerOutcome read() throws IOException {
    words.oneOf("VER");
    String version = words.next();
    if (!version.startsWith("1.")) {
      throw new BadInput(
          "the version is " + Text.quoted(version) + "; this release reads VIPR 1.0 and 1.1");
    }
    readColumns();
    readObjective();
    StatedEnds ends = new StatedEnds(program, proof);
    long stated = words.count("CON");
    words.natural();
    for (long k = 0; k < stated; k++) {
      derivations.add(claim().map(ends::prove), -1);
    }
    words.oneOf("RTP");
    boolean infeasible = words.oneOf("infeas", "range").equals("infeas");
    Optional<BigFraction> low = infeasible ? Optional.empty() : end("-inf");
    Optional<BigFraction> high = infeasible ? Optional.empty() : end("inf");
    for (long k = words.count("SOL"); k > 0; k--) {
      part = "solution " + Text.quoted(words.next()) + ": ";
      proof.solution(dense(terms(words.natural())));
    }
    for (long k = words.count("DER"); k > 0; k--) {
      derivations.derive(claim());
    }
    if (words.hasNext()) {
      throw new BadInput("there is more text after the last derivation");
    }
    part = "the last step does not prove the claim: ";
    return infeasible
        ? concludeInfeasible()
        : concludeRange(
            minimises ? low : high.map(BigFraction::negate),
            minimises ? high : low.map(BigFraction::negate));
  }

  private void readColumns() throws IOException {
    long count = words.count("VAR");
    require(
        count == columnOf.length,
        "the proof has " + count + " variables, and the model " + columnOf.length);
    Names written = ViprLayout.columnNames(linear);
    Map<String, Integer> known = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (int j = 0; j < columnOf.length; j++) {
      known.put(written.get(j), j);
      names.add(words.next());
    }
    boolean transformed =
        !known.keySet().containsAll(names)
            && names.stream().allMatch(name -> name.startsWith(TRANSFORMED));
    for (int k = 0; k < columnOf.length; k++) {
      Integer column = known.remove(names.get(k).substring(transformed ? TRANSFORMED.length() : 0));
      require(
          column != null,
          "the model has no variable " + Text.quoted(names.get(k)) + ", or the proof has it twice");
      columnOf[k] = Objects.requireNonNull(column);
    }
    BitSet integers = new BitSet();
    for (long k = words.count("INT"); k > 0; k--) {
      integers.set(column(words.natural()));
    }
    for (Column column : linear.columns()) {
      require(
          integers.get(column.index()) == program.isInteger(column.index()),
          "the proof and the model differ on whether "
              + Text.quoted(column.name())
              + " is an integer");
    }
  }

  private void readObjective() throws IOException {
    words.oneOf("OBJ");
    minimises = words.oneOf("min", "max").equals("min");
    ViprWords.Entries<Integer> entries = words.entries(words.natural(), this::column);
    objective = terms(entries, 1);
    require(
        terms(entries, minimises ? 1 : -1).equals(proof.cost()),
        "the proof has another objective than the model");
  }

  private int column(long index) {
    if (index >= columnOf.length) {
      throw new BadInput("there is no variable " + index);
    }
    return columnOf[(int) index];
  }

  private SparseVector terms(long count) throws IOException {
    return terms(words.entries(count, this::column), 1);
  }

  private static SparseVector terms(ViprWords.Entries<Integer> entries, int sign) {
    SparseVector.Builder terms = SparseVector.builder();
    RationalVector values = entries.values();
    for (int k = 0; k < values.size(); k++) {
      BigInteger value = values.numerator(k);
      terms.add(entries.keys().get(k), sign > 0 ? value : value.negate(), values.denominator());
    }
    return terms.build();
  }

  private RationalVector dense(SparseVector terms) {
    BigInteger[] values = IntegerRows.zeros(columnOf.length);
    for (int k = 0; k < terms.nonzeros(); k++) {
      values[terms.index(k)] = terms.numerator(k);
    }
    return RationalVector.of(values, terms.denominator());
  }

  private Halves<Inequality> claim() throws IOException {
    part = "constraint " + Text.quoted(words.next()) + ": ";
    String sense = words.oneOf("G", "L", "E");
    BigFraction side = words.number(words.next());
    String size = words.next();
    SparseVector terms = size.equals("OBJ") ? objective : terms(ViprWords.natural(size));
    return new Halves<>(
        sense.equals("L") ? Optional.empty() : Optional.of(Inequality.atLeast(terms, side)),
        sense.equals("G") ? Optional.empty() : Optional.of(Inequality.atMost(terms, side)));
  }

  private Optional<BigFraction> end(String infinite) throws IOException {
    String word = words.next();
    return word.equals(infinite) ? Optional.empty() : Optional.of(words.number(word));
  }

  private IntegerOutcome concludeInfeasible() {
    derivations.conclude(Inequality.CONTRADICTION, true);
    IntegerOutcome outcome = outcome();
    part = "";
    require(
        outcome instanceof IntegerOutcome.Infeasible,
        "the proof claims infeasibility, but has a solution");
    return outcome;
  }

  /** Takes the ends of the range as those of a minimum. */
  private IntegerOutcome concludeRange(Optional<BigFraction> least, Optional<BigFraction> most) {
    least.ifPresent(
        side -> derivations.conclude(Inequality.atLeast(proof.cost(), side), minimises));
    IntegerOutcome outcome = outcome();
    Optional<BigFraction> best = outcome.feasiblePoint().map(proof.cost()::dot);
    part = "";
    // Not by compareTo, which Commons Numbers gets wrong before 1.3.
    require(
        most.isEmpty()
            || best.filter(value -> value.subtract(most.get()).signum() <= 0).isPresent(),
        "no solution is as good as the range claims");
    require(
        least.isEmpty() || best.filter(value -> value.subtract(least.get()).signum() < 0).isEmpty(),
        "a solution is better than the range allows");
    return outcome;
  }

  private IntegerOutcome outcome() {
    return proof.outcome(IntegerOutcome.Reason.GAP, "the proof leaves a gap");
  }

  private static void require(boolean holds, String why) {
    if (!holds) {
      throw new IllegalArgumentException(why);
    }
  }
}
