package dev.farkas.engine;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Form;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import java.util.List;
import java.util.function.BiFunction;

/** Plug-ins that do as a test tells them, about one program: minimise x subject to x ≥ 2. */
final class Fakes {
  static final LinearProgram PROGRAM = atLeast(2);

  private Fakes() {}

  static LinearProgram atLeast(long floor) {
    var lp = LinearProgram.builder();
    var x = lp.variable("x");
    lp.constraint("floor").plus(1, x).atLeast(floor);
    return lp.minimize(x).build();
  }

  static Outcome optimumAt(LinearProgram program, long x) {
    return new Outcome.Optimal(program, RationalVector.of(x), RationalVector.of(1));
  }

  static FakeSolver honest(String id) {
    return solver(id, (program, context) -> optimumAt(program, 2));
  }

  static FakeSolver solver(String id, BiFunction<LinearProgram, SolveContext, Outcome> body) {
    return new FakeSolver(id, Form.LINEAR, List.of(), Roles.none(), body);
  }

  static FakePreprocessor passing(String id) {
    return preprocessor(id, (program, next, context) -> next.solve(program, context));
  }

  static FakePreprocessor preprocessor(String id, Wrapping body) {
    return new FakePreprocessor(id, Form.LINEAR, Form.LINEAR, body);
  }

  static FakeOracle undecided(String id) {
    return undecided(id, 0);
  }

  static FakeOracle undecided(String id, int rank) {
    return new FakeOracle(id, new OracleAnswer.Undecided("no idea"), rank);
  }

  /** A solver that asks its oracles about the matrix (1) before it answers. */
  static FakeSolver asking(String id) {
    return solver(
        id,
        (program, context) -> {
          context.decide(IntegerMatrix.of(1, new long[][] {{1}}));
          return optimumAt(program, 2);
        });
  }

  interface Wrapping {
    Outcome solve(LinearProgram program, Preprocessor.Next next, SolveContext context);
  }

  record FakeSolver(
      String id,
      Form accepts,
      List<String> defaultOracles,
      Roles roles,
      BiFunction<LinearProgram, SolveContext, Outcome> body)
      implements Solver {
    FakeSolver taking(Form form) {
      return new FakeSolver(id, form, defaultOracles, roles, body);
    }

    FakeSolver declaring(Roles claims) {
      return new FakeSolver(id, accepts, defaultOracles, claims, body);
    }

    @Override
    public Roles roles(LinearProgram program) {
      return roles;
    }

    FakeSolver preferring(String oracle) {
      return new FakeSolver(id, accepts, List.of(oracle), roles, body);
    }

    @Override
    public String description() {
      return "a fake";
    }

    @Override
    public Outcome solve(LinearProgram program, SolveContext context) {
      return body.apply(program, context);
    }
  }

  record FakePreprocessor(String id, Form accepts, Form output, Wrapping body)
      implements Preprocessor {
    FakePreprocessor turning(Form from, Form to) {
      return new FakePreprocessor(id, from, to, body);
    }

    @Override
    public String description() {
      return "a fake";
    }

    @Override
    public Form produces(Form input) {
      return output;
    }

    @Override
    public Outcome solve(LinearProgram program, Next next, SolveContext context) {
      return body.solve(program, next, context);
    }
  }

  record FakeOracle(String id, OracleAnswer answer, int rank) implements FeasibilityOracle {
    FakeOracle(String id, OracleAnswer answer) {
      this(id, answer, 0);
    }

    @Override
    public Roles roles(LinearProgram program) {
      return Roles.none().asDefault(rank);
    }

    @Override
    public String description() {
      return "a fake";
    }

    @Override
    public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
      return answer;
    }
  }
}
