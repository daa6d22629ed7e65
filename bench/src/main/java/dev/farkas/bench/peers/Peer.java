package dev.farkas.bench.peers;

import dev.farkas.api.Form;
import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.Conclusion;
import java.io.IOException;
import java.util.Optional;

/** A solver that runs outside this JVM. */
public interface Peer extends AutoCloseable {
  /** Solves a model in its folder. Writing the solver's input is not timed. */
  Attempt solve(PortableModel model, double limit) throws IOException, InterruptedException;

  /** Returns the widest form that it solves. */
  default Form accepts() {
    return Form.LINEAR;
  }

  /** Solves a model if it can, and holds the answer to the truth, if that is known. */
  default Attempt attempt(PortableModel model, Optional<Conclusion> truth, double limit)
      throws IOException, InterruptedException {
    return accepts().includes(model.program().form())
        ? solve(model, limit).checkedAgainst(truth)
        : Attempt.SKIPPED;
  }

  @Override
  default void close() {}
}
