package dev.farkas.bench;

import java.util.List;
import java.util.Optional;

/** What one solver made of one program, and how long it took. */
record Attempt(Ending ending, Optional<Verdict> verdict, double seconds) {
  enum Ending {
    ANSWERED(""),
    WRONG("wrong"),
    FAILED("failed"),
    CRASHED("crashed"),
    OVER("over"),
    STALLED("stalled"),
    SKIPPED("-");

    private final String label;

    Ending(String label) {
      this.label = label;
    }
  }

  static final Attempt FAILED = new Attempt(Ending.FAILED, Optional.empty(), 0);
  static final Attempt CRASHED = new Attempt(Ending.CRASHED, Optional.empty(), 0);
  static final Attempt OVER = new Attempt(Ending.OVER, Optional.empty(), 0);
  static final Attempt STALLED = new Attempt(Ending.STALLED, Optional.empty(), 0);
  static final Attempt SKIPPED = new Attempt(Ending.SKIPPED, Optional.empty(), 0);

  static Attempt of(Optional<Verdict> verdict, double seconds) {
    return verdict.isPresent() ? new Attempt(Ending.ANSWERED, verdict, seconds) : FAILED;
  }

  /** Returns the median of repeated attempts, or the last if that was not right. */
  static Attempt median(List<Attempt> attempts) {
    Attempt last = attempts.get(attempts.size() - 1);
    return last.isRight()
        ? of(last.verdict, Means.median(attempts.stream().map(Attempt::seconds).toList()))
        : last;
  }

  Attempt checkedAgainst(Optional<Verdict> truth) {
    boolean wrong = verdict.isPresent() && truth.isPresent() && !verdict.get().agrees(truth.get());
    return wrong ? new Attempt(Ending.WRONG, Optional.empty(), seconds) : this;
  }

  /** A crash says nothing about speed, so it is reported and not timed. */
  boolean counts() {
    return ending != Ending.SKIPPED && ending != Ending.CRASHED;
  }

  /** Returns the quicker of two right attempts, or else one that is right or counts. */
  Attempt orBetter(Attempt other) {
    return other.isRight()
        ? (isRight() && seconds <= other.seconds ? this : other)
        : counts() ? this : other;
  }

  boolean isRight() {
    return ending == Ending.ANSWERED;
  }

  boolean isFault() {
    return ending == Ending.WRONG || ending == Ending.FAILED;
  }

  String cell() {
    return isRight() ? Table.figure(seconds) : ending.label;
  }
}
