package dev.farkas.formats.internal.vipr;

import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProofStep;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.NumberText;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Writes the VIPR file of an integer program. A pass from the last step back keeps those that the
 * conclusion rests on, and finds the last use of each. Both passes hold only the facts then in use.
 */
public final class IntegerProofWriter {
  private final IntegerOutcome outcome;
  private final LinearProgram program;
  private final SparseVector cost;
  private final Writer out;
  private final ViprLayout layout;

  /** The facts with a lower index state the program. */
  private final long firstStep;

  /** By fact that a kept step uses, how many kept steps follow its last use. */
  private final Map<Long, Long> wanted = new HashMap<>();

  private final InUse<Long> newIndex = new InUse<>();

  private long kept;
  private long next;

  public IntegerProofWriter(IntegerOutcome outcome, Writer out) {
    this.outcome = outcome;
    this.out = out;
    program = outcome.program().relaxation();
    cost = new IntegerProof(outcome.program()).cost();
    layout = new ViprLayout(program, out);
    firstStep = 2L * (program.rows().size() + program.columns().size());
  }

  /** Writes the steps that lead to a conclusion, as a minimum whatever the program's sense. */
  public void write(Spool steps, Fact conclusion) throws IOException {
    try (Spool needed = new Spool()) {
      wanted.put(conclusion.index(), 0L);
      steps.visitBackward(record -> keepIfUsed(record, needed));

      layout.writeProgram(
          IntStream.range(0, program.columns().size())
              .filter(outcome.program()::isInteger)
              .toArray(),
          Sense.MINIMIZE,
          cost);
      String best =
          outcome.feasiblePoint().map(point -> ViprLayout.text(cost, point)).orElse("inf");
      String least =
          outcome instanceof IntegerOutcome.Stopped
              ? ViprLayout.text(conclusion.claim().side())
              : best;
      boolean infeasible = outcome instanceof IntegerOutcome.Infeasible;
      out.write(infeasible ? "RTP infeas\n" : "RTP range " + least + " " + best + "\n");
      layout.writeSolution(outcome.feasiblePoint());
      out.write("DER " + (kept + 1) + "\n");
      next = layout.constraints();
      needed.visitBackward(this::writeStep);
      out.write(layout.freshName("proof") + (infeasible ? " G 1 0" : " G " + least + " OBJ"));
      out.write(
          " { lin 1 "
              + renamed(conclusion.index())
              + " "
              + weightOf(conclusion.claim())
              + " } -1\n");
    }
  }

  /** A contradiction may point either way, and is turned into 0 ≥ 1. */
  private static String weightOf(Inequality conclusion) {
    return conclusion.isContradiction() ? ViprLayout.text(conclusion.side().reciprocal()) : "1";
  }

  private void keepIfUsed(ByteBuffer record, Spool needed) throws IOException {
    Long stepsAfterLastUse = wanted.remove(StepCodec.natural(record));
    if (stepsAfterLastUse != null) {
      kept++;
      for (long premise : StepCodec.premises(record)) {
        if (premise >= firstStep) {
          wanted.putIfAbsent(premise, kept);
        }
      }
      needed.add(
          ByteBuffer.allocate(Long.BYTES).putLong(stepsAfterLastUse).flip(), record.rewind());
    }
  }

  private void writeStep(ByteBuffer record) throws IOException {
    long lastUse = layout.constraints() + kept - record.getLong();
    long index = StepCodec.natural(record);
    long[] premises = StepCodec.premises(record);
    Arrays.setAll(premises, k -> renamed(premises[k]));
    StepCodec.Body step = StepCodec.body(record);
    out.write("d" + next + (step.isLower() ? " G " : " L ") + step.side().exact() + " ");
    if (step.terms().equals(cost)
        && (cost.nonzeros() > 1 || step.rule() == ProofStep.Rule.CUTOFF)) {
      out.write("OBJ");
    } else {
      layout.writeTerms(step.terms());
    }
    switch (step.rule()) {
      case ASSUMPTION -> out.write(" { asm");
      case CUTOFF -> out.write(" { sol");
      case JOIN ->
          out.write(
              " { uns " + premises[0] + " " + premises[1] + " " + premises[2] + " " + premises[3]);
      default ->
          writeSum(
              step.rule() == ProofStep.Rule.ROUNDING ? "rnd" : "lin", premises, step.weights());
    }
    out.write(" } " + lastUse + "\n");
    newIndex.put(index, next, lastUse);
    newIndex.endStep(next++);
  }

  private long renamed(long fact) {
    return fact < firstStep
        ? layout.indexOf((int) (fact / 2), fact % 2 == 0)
        : Objects.requireNonNull(newIndex.get(fact));
  }

  /** Checkers take each index once. */
  private void writeSum(String rule, long[] premises, RationalVector weights) throws IOException {
    Map<Long, BigInteger> merged = new LinkedHashMap<>();
    for (int k = 0; k < premises.length; k++) {
      merged.merge(premises[k], weights.numerator(k), BigInteger::add);
    }
    Iterator<String> texts =
        NumberText.exact(
                RationalVector.of(
                    merged.values().toArray(new BigInteger[0]), weights.denominator()))
            .iterator();
    StringBuilder line = new StringBuilder(" { ").append(rule).append(' ').append(merged.size());
    for (long premise : merged.keySet()) {
      line.append(' ').append(premise).append(' ').append(texts.next());
    }
    out.append(line);
  }
}
