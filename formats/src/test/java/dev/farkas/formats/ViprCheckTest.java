package dev.farkas.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViprCheckTest {
  private static final String MODEL =
      """
      Maximize
       2 x + y
      Subject To
       cap: 2 x + 2 y <= 3
       tie: y - z = 0
      Bounds
       x <= 1.5
      General
       x y
      End
      """;

  /** It has every rule, its own order of columns, an equation, a rounded bound and a maximum. */
  private static final String PROOF =
      """
      % a comment
      VER 1.0
      VAR 3 y x z
      INT 2 0 1
      OBJ max 2 0 1 1 2
      CON 4 2
      top L 1 1 1 1
      floor G 0 1 0 1
      cap L 3 2 0 2 1 2
      tie E 0 2 0 1 2 -1
      RTP range 2 2
      SOL 1 best 1 1 1
      DER 8
      down L 0 1 1 1 { asm } 11
      up G 1 1 1 1 { asm } 11
      twice E 0 2 0 2 2 -2 { lin 1 3 2 } -1 global
      cutoff G 3 OBJ { sol } -1
      none L -1 0 { lin 3 2 1/2 4 1 7 -1 } 11
      little L 0 1 0 1 { rnd 2 2 0.5 5 -1 } 10
      few L 2 OBJ { lin 2 9 1 0 2 } 11
      all L 2 OBJ { uns 8 4 10 5 } -1
      """;

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  private static Vipr.Verdict check(String model, String proof) throws IOException {
    return Vipr.check(
        ModelReader.standard().readInteger(stream(model), "model"), stream(proof), "proof");
  }

  private static String changed(String text, String old, String replacement) {
    assertTrue(text.contains(old), old);
    return text.replace(old, replacement);
  }

  @Test
  void aProofWithEveryRuleHolds() throws IOException {
    Vipr.Verdict verdict = check(MODEL, PROOF);
    assertEquals(Optional.empty(), verdict.objection());
    assertEquals(
        BigFraction.of(2), ((IntegerOutcome.Optimal) verdict.proven().orElseThrow()).objective());
    assertTrue(check(MODEL, changed(PROOF, "y x z", "t_y t_x t_z")).proven().isPresent());
  }

  @Test
  void aLineMayBeOfAnyLength() throws IOException {
    String blanks = " ".repeat(700_000);
    String padded =
        PROOF
            .replace("% a comment", "% a" + " long".repeat(200_000) + " comment")
            .replace("-1 global", "-1" + blanks + "global")
            .replace("{ uns", " ".repeat(33 << 20) + "{ uns");
    assertEquals(Optional.empty(), check(MODEL, padded).objection());
    String objection =
        check(MODEL, changed(padded, "all L 2", "all L 1")).objection().orElseThrow();
    assertTrue(objection.startsWith("line 21:"), objection);
  }

  @ParameterizedTest
  @CsvSource({"d G 1 0 { lin, constraint 100 is not derived", "d G 1, no variable 100"})
  void aVectorWithoutEndIsGivenUpAtItsFirstUnknownIndex(String step, String why)
      throws IOException {
    AtomicInteger index = new AtomicInteger(100);
    String head = PROOF.substring(0, PROOF.indexOf("down L")) + step + " 999999999999";
    Iterator<InputStream> parts =
        Stream.concat(Stream.of(head), Stream.generate(() -> " " + index.getAndIncrement() + " 1"))
            .map(ViprCheckTest::stream)
            .iterator();
    InputStream endless =
        new SequenceInputStream(
            new java.util.Enumeration<>() {
              @Override
              public boolean hasMoreElements() {
                return index.get() < 1_000_000;
              }

              @Override
              public InputStream nextElement() {
                return parts.next();
              }
            });
    String message;
    try {
      IntegerProgram program = ModelReader.standard().readInteger(stream(MODEL), "model");
      message = Vipr.check(program, endless, "proof").objection().orElseThrow();
    } catch (ModelFormatException refusal) {
      message = refusal.getMessage();
    }
    assertTrue(message.contains(why), message);
    assertTrue(index.get() < 100_000, "it read on to " + index);
  }

  @Test
  void aRangeIsAStoppedOutcome() throws IOException {
    String weaker =
        changed(changed(PROOF, "range 2 2", "range -inf 5"), "SOL 1 best 1 1 1", "SOL 1 best 0")
            .replace("G 3 OBJ", "G 1 OBJ");
    var range =
        (IntegerOutcome.Stopped)
            check(
                    MODEL,
                    changed(
                        weaker, "L -1 0 { lin 3 2 1/2 4 1 7 -1 }", "L 2 OBJ { lin 2 2 1/2 4 1 }"))
                .proven()
                .orElseThrow();
    assertEquals(
        List.of(BigFraction.ZERO, BigFraction.of(5)),
        List.of(range.objective().orElseThrow(), range.bound().orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          down L 0         | down L -1        | line 21: constraint 'all': the two branches do not cover
          few L 2          | few L 1          | 'few': the sum of the premises is weaker
          2 9 1 0 2        | 2 9 1 0 3        | 'few': the sum of the premises has other terms
          2 9 1 0 2        | 2 9 1 0 -2       | 'few': the weighted premises point different ways
          twice E 0        | twice E 1        | 'twice': the sum of the premises is weaker
          little L 0       | little L -1      | 'little': the sum of the premises is weaker
          rnd 2            | lin 2            | 'little': the sum of the premises is weaker
          lin 1 3 2        | rnd 1 3 2        | 'twice': only whole terms
          cutoff G 3       | cutoff G 4       | 'cutoff': the sum of the premises is weaker
          all L 2          | all L 1          | 'all': the claim does not hold in both branches
          uns 8 4 10 5     | uns 8 4 8 5      | rests on an assumption
          uns 8 4 10 5     | lin 1 10 1       | rests on an assumption
          uns 8 4 10 5     | uns 8 4 12 5     | constraint 12 is not derived yet
          5 -1 } 10        | 5 -1 } 9         | constraint 9 is used after its last use
          best 1 1 1       | best 1 1 2       | solution 'best': the point puts
          best 1 1 1       | best 1 1 1/2     | not whole
          range 2 2        | range 3 3        | no solution is as good
          range 2 2        | range 1 1        | the last step does not prove
          range 2 2        | infeas           | the last step does not prove
          """)
  void aCorruptedProofIsRejected(String old, String replacement, String why) throws IOException {
    String objection = check(MODEL, changed(PROOF, old, replacement)).objection().orElseThrow();
    assertTrue(objection.contains(why), objection);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <= 3      | <= 4      | 'cap': the model has no such constraint
          y - z = 0 | y - z >= 0 | 'tie': the model has no such constraint
          <= 1.5    | <= 2      | 'top': the model has no such constraint
          2 x + y   | 3 x + y   | another objective
          Maximize  | Minimize  | another objective
          " x y"    | " x"      | whether 'y' is an integer
          " z"      | " w"      | no variable 'z'
          Bounds    | " z + w >= 0\\nBounds" | 3 variables, and the model 4
          Bounds    | " z >= 1\\nBounds" | solution 'best'
          """)
  void aProofOfAnotherModelIsRejected(String old, String replacement, String why)
      throws IOException {
    String objection =
        check(changed(MODEL, old, replacement.replace("\\n", "\n")), PROOF)
            .objection()
            .orElseThrow();
    assertTrue(objection.contains(why), objection);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DER 8     | DER 9          | cut short
          DER 8     | DER 7          | more text
          lin 1 3 2 | lin weak 1 3 2 | complete the proof first
          2 9 1 0 2 | 2 9 1 9 2      | twice
          0.5       | 1/0            | denominator
          INT 2 0 1 | INT 2 0 7      | no variable 7
          VER 1.0   | VER 2.0        | version
          """)
  void aMalformedProofIsRefusedWithItsLine(String old, String replacement, String why) {
    String message =
        assertThrows(
                ModelFormatException.class, () -> check(MODEL, changed(PROOF, old, replacement)))
            .getMessage();
    assertTrue(message.contains(why) && message.contains("line"), message);
  }

  /** A change may leave a true proof, but never of another optimum, and never a crash. */
  @Test
  void noChangeOfAWordProvesAnythingFalse() throws IOException {
    String[] words = PROOF.substring(PROOF.indexOf("VER")).split("(?<=\\s)");
    int rejected = 0;
    for (int k = 0; k < words.length; k++) {
      for (String other :
          List.of("", "0 ", "1 ", "-1 ", "3 ", "1/2 ", "99999999999 ", "G ", "E ", "OBJ ", "} ")) {
        String[] copy = words.clone();
        copy[k] = other;
        try {
          Optional<IntegerOutcome> proven = check(MODEL, String.join("", copy)).proven();
          rejected += proven.isEmpty() ? 1 : 0;
          proven.ifPresent(outcome -> assertTrue(allowsTheOptimum(outcome), String.join("", copy)));
        } catch (ModelFormatException refusal) {
          assertTrue(refusal.getMessage().contains("line"), refusal.getMessage());
        }
      }
    }
    assertTrue(rejected > words.length);
  }

  private static boolean allowsTheOptimum(IntegerOutcome outcome) {
    BigFraction optimum = BigFraction.of(2);
    return outcome instanceof IntegerOutcome.Stopped range
        ? range.objective().orElse(optimum).compareTo(optimum) <= 0
            && range.bound().orElse(optimum).compareTo(optimum) >= 0
        : outcome instanceof IntegerOutcome.Optimal best && best.objective().equals(optimum);
  }

  @Test
  void equationsThatCancelAreAContradictionEitherWay() throws IOException {
    String model = "Minimize\n 0 x\nSubject To\n a: x = 1\n b: x = 2\nEnd\n";
    String proof =
        "VER 1.0 VAR 1 x INT 0 OBJ min 0 CON 2 0 a E 1 1 0 1 b E 2 1 0 1 RTP infeas SOL 0 DER 1 no G 1 0 { lin 2 0 1 1 -1 } -1";
    assertInstanceOf(IntegerOutcome.Infeasible.class, check(model, proof).proven().orElseThrow());
  }
}
