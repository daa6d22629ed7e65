package dev.farkas.bench.peers;

import dev.farkas.api.Column;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.ModelReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** Reads paths of portable models, a line each, and replies with ojAlgo's state, value and time. */
final class OjAlgoWorker {
  static final String REPLY = "reply ";

  private OjAlgoWorker() {}

  public static void main(String[] arguments) throws IOException {
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String path = requests.readLine(); path != null; path = requests.readLine()) {
      long began = System.nanoTime();
      Optimisation.Result result =
          model(ModelReader.standard().readInteger(Path.of(path))).minimise();
      double seconds = (System.nanoTime() - began) / 1e9;
      boolean overflowed = result.getState().isOptimal() && !Double.isFinite(result.getValue());
      Optimisation.State state = overflowed ? Optimisation.State.FAILED : result.getState();
      System.out.println(REPLY + state + " " + result.getValue() + " " + seconds);
    }
  }

  private static ExpressionsBasedModel model(IntegerProgram given) {
    LinearProgram program = given.relaxation();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (Column column : program.columns()) {
      confine(model.addVariable().integer(given.isInteger(column.index())), column.bounds());
    }
    SparseVector cost = program.cost();
    for (int k = 0; k < cost.nonzeros(); k++) {
      model.getVariable(cost.index(k)).weight(decimal(cost.numerator(k), cost.denominator()));
    }
    for (Row row : program.rows()) {
      Expression expression = model.addExpression();
      SparseVector terms = row.coefficients();
      for (int k = 0; k < terms.nonzeros(); k++) {
        expression.set(terms.index(k), decimal(terms.numerator(k), terms.denominator()));
      }
      confine(expression, row.sides());
    }
    return model;
  }

  private static void confine(ModelEntity<?> entity, Interval ends) {
    ends.lower().ifPresent(end -> entity.lower(decimal(end.getNumerator(), end.getDenominator())));
    ends.upper().ifPresent(end -> entity.upper(decimal(end.getNumerator(), end.getDenominator())));
  }

  private static BigDecimal decimal(BigInteger top, BigInteger bottom) {
    return new BigDecimal(top).divide(new BigDecimal(bottom), MathContext.DECIMAL128);
  }
}
