package dev.farkas.formats.svm;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SvmOutcome;
import dev.farkas.api.SvmProblem;
import dev.farkas.api.Verifier;
import dev.farkas.formats.ModelFormatException;
import dev.farkas.formats.answer.AnswerFile;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.json.JsonFile;
import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What an untrusted answer file claims about a support vector machine. */
public final class SvmAnswer {
  static final String SEPARABLE = "separable";
  static final String INSEPARABLE = "inseparable";
  static final String OPTIMAL = "optimal";
  static final String OBJECTIVE = "objective";
  static final String STOPPED = "stopped";
  static final String MARGIN = "margin_squared";
  static final String COMMON_POINT = "common_point";

  private static final Pattern RECORD_NUMBER = Pattern.compile("[1-9][0-9]{0,9}");

  /** The members that are read. */
  public static final Set<String> KEYS =
      Set.of(
          "format",
          "status",
          "weights",
          "bias",
          "multipliers",
          MARGIN,
          COMMON_POINT,
          OBJECTIVE,
          SvmQuestion.COST,
          SvmQuestion.FORM,
          SvmQuestion.LABEL_COLUMN,
          SvmQuestion.POSITIVE);

  private final JsonFile file;
  private final String status;

  private SvmAnswer(JsonFile file, String status) {
    this.file = file;
    this.status = status;
  }

  /** Returns a file's claims, or nothing if it answers some other kind of problem. */
  public static Optional<SvmAnswer> of(JsonFile file) throws ModelFormatException {
    String status = file.has("status") ? file.string("status") : "";
    if (!status.equals(SEPARABLE)
        && !status.equals(INSEPARABLE)
        && !((status.equals(STOPPED) || status.equals(OPTIMAL))
            && (file.has(SvmQuestion.FORM) || file.has("multipliers")))) {
      return Optional.empty();
    }
    AnswerFile.requireFormat(file, AnswerFile.FORMAT);
    return Optional.of(new SvmAnswer(file, status));
  }

  /** Returns 1/(w·w), without a quadratic gcd. */
  static NumberText marginSquared(SvmOutcome.Separable outcome) {
    BigInteger[] weights = outcome.weights().numerators();
    BigInteger scale = outcome.weights().denominator();
    return NumberText.of(BigMath.multiply(scale, scale), BigMath.dot(weights, weights));
  }

  /** Returns the status claimed. */
  public String status() {
    return status;
  }

  /** Returns the question that the file says it answers. */
  public SvmQuestion question() throws ModelFormatException {
    String form =
        file.has(SvmQuestion.FORM) ? file.string(SvmQuestion.FORM) : SvmQuestion.FREE_BIAS;
    if (!form.equals(SvmQuestion.FREE_BIAS) && !form.equals(SvmQuestion.THROUGH_ORIGIN)) {
      throw file.fault(
          SvmQuestion.FORM,
          "the form is " + Text.quoted(form) + ", not free_bias or through_origin");
    }
    return new SvmQuestion(
        optional(SvmQuestion.LABEL_COLUMN),
        optional(SvmQuestion.POSITIVE),
        form.equals(SvmQuestion.THROUGH_ORIGIN),
        file.has(SvmQuestion.COST) ? fraction(SvmQuestion.COST) : null);
  }

  private BigFraction fraction(String key) throws ModelFormatException {
    return file.vector(key, new String[] {optional(key)}).get(0);
  }

  private @Nullable String optional(String key) throws ModelFormatException {
    return file.has(key) ? file.string(key) : null;
  }

  /**
   * Checks the certificate and every other claim, and returns the first thing wrong.
   *
   * @param cost that of the soft margin in question; null for a hard one
   */
  public Optional<String> objection(SvmProblem problem, @Nullable BigFraction cost)
      throws ModelFormatException {
    if (status.equals(OPTIMAL) != (cost != null)) {
      return Optional.of(
          cost == null
              ? "the answer has no 'cost'"
              : "the answer is about a hard margin, which has no cost");
    }
    if (!status.equals(INSEPARABLE) && !file.has("weights")) {
      return Optional.of("the answer has no 'weights'");
    }
    if (!file.has("multipliers")) {
      return Optional.of("the answer has no 'multipliers'");
    }
    @Nullable String[] texts = new String[problem.points().size()];
    for (Map.Entry<String, String> entry : file.strings("multipliers").entrySet()) {
      String number = entry.getKey();
      if (!RECORD_NUMBER.matcher(number).matches() || Long.parseLong(number) > texts.length) {
        return Optional.of(
            "'multipliers' names "
                + Text.quoted(number)
                + ", but the records are 1 to "
                + texts.length);
      }
      texts[Integer.parseInt(number) - 1] = entry.getValue();
    }
    RationalVector multipliers = file.vector("multipliers", texts);
    if (cost != null) {
      return objectionTo(
          new SoftMarginOutcome.Optimal(
              problem, cost, vector("weights"), fraction("bias"), multipliers));
    }
    return status.equals(SEPARABLE)
        ? objectionToSeparator(problem, multipliers)
        : objectionToCommonPoint(problem, multipliers);
  }

  private Optional<String> objectionToSeparator(SvmProblem problem, RationalVector multipliers)
      throws ModelFormatException {
    SvmOutcome.Separable claim =
        new SvmOutcome.Separable(problem, vector("weights"), fraction("bias"), multipliers);
    Optional<String> objection = Verifier.objection(problem, claim);
    if (objection.isEmpty()
        && file.has(MARGIN)
        && !file.number(MARGIN).equals(marginSquared(claim))) {
      return Optional.of(
          "the squared margin is stated as "
              + file.number(MARGIN)
              + ", but is "
              + marginSquared(claim));
    }
    return objection;
  }

  private Optional<String> objectionTo(SoftMarginOutcome.Optimal claim)
      throws ModelFormatException {
    Optional<String> objection = Verifier.objection(claim.problem(), claim);
    if (objection.isPresent() || !file.has(OBJECTIVE)) {
      return objection;
    }
    NumberText actual = NumberText.of(claim.objective());
    return file.number(OBJECTIVE).equals(actual)
        ? Optional.empty()
        : Optional.of(
            "the objective is stated as " + file.number(OBJECTIVE) + ", but is " + actual);
  }

  private Optional<String> objectionToCommonPoint(SvmProblem problem, RationalVector multipliers)
      throws ModelFormatException {
    SvmOutcome.Inseparable claim = new SvmOutcome.Inseparable(problem, multipliers);
    Optional<String> objection = Verifier.objection(problem, claim);
    if (objection.isEmpty()
        && file.has(COMMON_POINT)
        && !vector(COMMON_POINT).equals(claim.commonPoint())) {
      return Optional.of("the common point stated is not the one that the multipliers give");
    }
    return objection;
  }

  private RationalVector vector(String key) throws ModelFormatException {
    return file.vector(key, file.list(key).toArray(new String[0]));
  }
}
