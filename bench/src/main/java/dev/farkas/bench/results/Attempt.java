package dev.farkas.bench.results;

import java.util.List;
import java.util.Optional;

/** What one solver made of one program, and how long it took. */
public record Attempt(Ending ending, Optional<Conclusion> conclusion, double seconds) {
  public enum Ending {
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

  public static final Attempt FAILED = new Attempt(Ending.FAILED, Optional.empty(), 0);
  public static final Attempt CRASHED = new Attempt(Ending.CRASHED, Optional.empty(), 0);
  public static final Attempt OVER = new Attempt(Ending.OVER, Optional.empty(), 0);
  public static final Attempt STALLED = new Attempt(Ending.STALLED, Optional.empty(), 0);
  public static final Attempt SKIPPED = new Attempt(Ending.SKIPPED, Optional.empty(), 0);

  public static Attempt of(Optional<Conclusion> conclusion, double seconds) {
    return conclusion.isPresent() ? new Attempt(Ending.ANSWERED, conclusion, seconds) : FAILED;
  }

  /** Returns the median of repeated attempts, or the last if that was not right. */
  public static Attempt median(List<Attempt> attempts) {
    Attempt last = attempts.get(attempts.size() - 1);
    return last.isRight()
        ? of(last.conclusion, Averages.median(attempts.stream().map(Attempt::seconds).toList()))
        : last;
  }

  public Attempt checkedAgainst(Optional<Conclusion> truth) {
    boolean wrong =
        conclusion.isPresent() && truth.isPresent() && !conclusion.get().agrees(truth.get());
    return wrong ? new Attempt(Ending.WRONG, Optional.empty(), seconds) : this;
  }

  /** A crash says nothing about speed, so it is reported and not timed. */
  boolean counts() {
    return ending != Ending.SKIPPED && ending != Ending.CRASHED;
  }

  /** Returns the quicker of two right attempts, or else one that is right or counts. */
  public Attempt orBetter(Attempt other) {
    return other.isRight()
        ? (isRight() && seconds <= other.seconds ? this : other)
        : counts() ? this : other;
  }

  public boolean isRight() {
    return ending == Ending.ANSWERED;
  }

  public boolean isFault() {
    return ending == Ending.WRONG || ending == Ending.FAILED;
  }

  public String cell() {
    return isRight() ? ResultTable.figure(seconds) : ending.label;
  }
}
