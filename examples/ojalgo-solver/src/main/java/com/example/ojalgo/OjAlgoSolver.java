package com.example.ojalgo;

import dev.farkas.api.Column;
import dev.farkas.api.Guess;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.SparseVector;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** Lets ojAlgo search in doubles, and Farkas prove the true answer from what it finds. */
public final class OjAlgoSolver implements Solver {
  private static final long POLL_MILLIS = 50;

  @Override
  public String id() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "ojAlgo's simplex in floating point, finished exactly";
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    return context.finish(program, await(new FutureTask<>(() -> guess(program)), context));
  }

  /** Whatever status ojAlgo claims, only its point is passed on. */
  private static Guess guess(LinearProgram program) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (Column column : program.columns()) {
      confine(model.addVariable(), column.bounds());
    }
    for (Row row : program.rows()) {
      confine(sum(model, row.coefficients()), row.sides());
    }
    sum(model, program.cost()).weight(1);
    Optimisation.Result result =
        program.sense() == Sense.MINIMIZE ? model.minimise() : model.maximise();
    return result.getState().isFeasible()
        ? Guess.none().withPoint(result.toRawCopy1D())
        : Guess.none();
  }

  private static Expression sum(ExpressionsBasedModel model, SparseVector terms) {
    Expression sum = model.addExpression();
    for (int k = 0; k < terms.nonzeros(); k++) {
      sum.set(terms.index(k), terms.value(k).doubleValue());
    }
    return sum;
  }

  private static void confine(ModelEntity<?> entity, Interval ends) {
    ends.lower().ifPresent(end -> entity.lower(end.doubleValue()));
    ends.upper().ifPresent(end -> entity.upper(end.doubleValue()));
  }

  /** ojAlgo calls no checkpoint, so it gets a thread that a stopped solve can leave behind. */
  private static Guess await(FutureTask<Guess> search, SolveContext context) {
    Thread thread = new Thread(search, "ojalgo");
    thread.setDaemon(true);
    context.checkpoint();
    thread.start();
    try {
      while (true) {
        try {
          return search.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          context.checkpoint();
        }
      }
    } catch (ExecutionException e) {
      // Numbers beyond the range of doubles end here. The finisher can do without a guess.
      context.count("ojalgo_failures", 1);
      return Guess.none();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Guess.none();
    } finally {
      thread.interrupt();
    }
  }
}
