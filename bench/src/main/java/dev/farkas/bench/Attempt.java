package dev.farkas.bench;

import java.util.Optional;

/** What one solver made of one program, and how long it took. */
record Attempt(Ending ending, Optional<Verdict> verdict, double seconds) {
  enum Ending {
    ANSWERED(""),
    WRONG("wrong"),
    FAILED("failed"),
    OVER("over"),
    STALLED("stalled"),
    SKIPPED("-");

    private final String label;

    Ending(String label) {
      this.label = label;
    }
  }

  static final Attempt FAILED = new Attempt(Ending.FAILED, Optional.empty(), 0);
  static final Attempt OVER = new Attempt(Ending.OVER, Optional.empty(), 0);
  static final Attempt STALLED = new Attempt(Ending.STALLED, Optional.empty(), 0);
  static final Attempt SKIPPED = new Attempt(Ending.SKIPPED, Optional.empty(), 0);

  static Attempt of(Optional<Verdict> verdict, double seconds) {
    return verdict.isPresent() ? new Attempt(Ending.ANSWERED, verdict, seconds) : FAILED;
  }

  Attempt checkedAgainst(Optional<Verdict> truth) {
    boolean wrong = verdict.isPresent() && truth.isPresent() && !verdict.get().agrees(truth.get());
    return wrong ? new Attempt(Ending.WRONG, Optional.empty(), seconds) : this;
  }

  boolean isRight() {
    return ending == Ending.ANSWERED;
  }

  String cell() {
    return isRight() ? Table.figure(seconds) : ending.label;
  }
}
