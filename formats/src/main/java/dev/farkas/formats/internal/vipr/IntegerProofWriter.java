package dev.farkas.formats.internal.vipr;

import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Reformulation;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Writes the VIPR file of an integer program. A pass from the last step back marks those that the
 * conclusion rests on, and finds the last use of each. Both passes hold only the facts then in use.
 */
public final class IntegerProofWriter {
  private static final long UNUSED = -1;

  private final IntegerOutcome outcome;
  private final Reformulation reformulation;
  private final LinearProgram program;
  private final SparseVector cost;
  private final Writer out;
  private final ViprLayout layout;
  private final StepText text;

  /** The rows that the proof began with. The lazy ones follow. */
  private final int firstLazyRow;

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
    reformulation = outcome.program().reformulation();
    program = reformulation.program().relaxation();
    cost = new IntegerProof(reformulation.program()).cost();
    layout = new ViprLayout(program, out);
    text = new StepText(cost);
    firstLazyRow = program.rows().size() - outcome.lazyRows().size();
    firstStep = 2L * (firstLazyRow + program.columns().size());
  }

  /** Writes the steps that lead to a conclusion, as a minimum whatever the program's sense. */
  public void write(Spool steps, Fact conclusion) throws IOException {
    wanted.put(conclusion.index(), 0L);
    steps.editBackward(this::mark);

    layout.writeProgram(
        IntStream.range(0, program.columns().size())
            .filter(reformulation.program()::isInteger)
            .toArray(),
        Sense.MINIMIZE,
        cost);
    String best = outcome.feasiblePoint().map(point -> ViprLayout.text(cost, point)).orElse("inf");
    String least =
        outcome instanceof IntegerOutcome.Stopped
            ? ViprLayout.text(conclusion.claim().side())
            : best;
    boolean infeasible = outcome instanceof IntegerOutcome.Infeasible;
    out.write(infeasible ? "RTP infeas\n" : "RTP range " + least + " " + best + "\n");
    layout.writeSolution(outcome.feasiblePoint().map(reformulation::extend));
    out.write("DER " + (kept + 1) + "\n");
    next = layout.constraints();
    steps.visitForward(this::writeIfUsed);
    out.write(layout.freshName("proof") + (infeasible ? " G 1 0" : " G " + least + " OBJ"));
    out.write(
        " { lin 1 " + renamed(conclusion.index()) + " " + weightOf(conclusion.claim()) + " } -1\n");
  }

  /** A contradiction may point either way, and is turned into 0 ≥ 1. */
  private static String weightOf(Inequality conclusion) {
    return conclusion.isContradiction() ? ViprLayout.text(conclusion.side().reciprocal()) : "1";
  }

  private void mark(ByteBuffer record) {
    Long stepsAfterLastUse = wanted.remove(StepCodec.index(record));
    record.putLong(0, stepsAfterLastUse == null ? UNUSED : stepsAfterLastUse);
    if (stepsAfterLastUse != null) {
      kept++;
      for (long premise : StepCodec.premises(record)) {
        if (premise >= firstStep) {
          wanted.putIfAbsent(premise, kept);
        }
      }
    }
  }

  private void writeIfUsed(ByteBuffer record) throws IOException {
    long stepsAfterLastUse = record.getLong(0);
    if (stepsAfterLastUse != UNUSED) {
      long lastUse = layout.constraints() + kept - stepsAfterLastUse;
      long index = StepCodec.index(record);
      text.write(record, next, lastUse, this::renamed, out);
      newIndex.put(index, next, lastUse);
      newIndex.endStep(next++);
    }
  }

  private long renamed(long fact) {
    if (fact >= firstStep) {
      return Objects.requireNonNull(newIndex.get(fact));
    }
    int end = (int) (fact < 0 ? -1 - fact : fact);
    int place = end / 2;
    if (fact < 0) {
      place += firstLazyRow;
    } else if (place >= firstLazyRow) {
      place += program.rows().size() - firstLazyRow;
    }
    return layout.indexOf(place, end % 2 == 0);
  }
}
