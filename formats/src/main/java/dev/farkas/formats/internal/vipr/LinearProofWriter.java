package dev.farkas.formats.internal.vipr;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Sense;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.Proof;
import dev.farkas.linalg.internal.number.Ratio;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes the VIPR file of a linear program, which has a single derivation. */
public final class LinearProofWriter {
  private LinearProofWriter() {}

  /** Writes an optimal or infeasible outcome. */
  public static void write(Outcome outcome, Writer out) throws IOException {
    LinearProgram program = outcome.program();
    ViprLayout layout = new ViprLayout(program, out);
    layout.writeProgram(new int[0], program.sense(), program.cost());
    String claim = "G 1 0";
    Proof proof;
    if (outcome instanceof Outcome.Optimal optimal) {
      String value = ViprLayout.text(program.cost(), optimal.point());
      out.write("RTP range " + value + " " + value + "\n");
      claim = (program.sense() == Sense.MAXIMIZE ? "L " : "G ") + value + " OBJ";
      proof = Proof.of(optimal);
    } else {
      out.write("RTP infeas\n");
      proof = Proof.of((Outcome.Infeasible) outcome);
      Ratio gap = proof.total();
      proof = proof.times(gap.denominator(), gap.numerator());
    }
    layout.writeSolution(outcome.feasiblePoint());
    out.write(
        "DER 1\n" + layout.freshName("proof") + " " + claim + " { lin " + proof.steps().size());
    List<String> multipliers = NumberText.exact(proof.multipliers());
    for (int k = 0; k < multipliers.size(); k++) {
      Proof.Step step = proof.steps().get(k);
      out.write(" " + layout.indexOf(step.place(), step.isLower()) + " " + multipliers.get(k));
    }
    out.write(" } -1\n");
  }
}
