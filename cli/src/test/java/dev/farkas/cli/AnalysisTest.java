package dev.farkas.cli;

import static dev.farkas.cli.Call.farkas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code solve} adds to an answer on request, and {@code certify}. */
class AnalysisTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void sensitivityIsATableAndExactInTheFile() throws IOException {
    Path json = folder.resolve("a.json");
    Call run =
        farkas("solve", Call.BAKERY, "--sensitivity", "--json", json)
            .exits(0)
            .prints("tableau, helped by simplex");
    assertTrue(
        run.out()
            .replaceAll(" +", " ")
            .contains("rolls 0 -1.33809524 15.5 -inf 16.8380952 at lower"),
        run.out());
    String answer = Files.readString(json);
    for (String part :
        List.of(
            "\"rolls\": \"-281/210\"",
            "\"oven\": \"102/7\"",
            "\"columns\": [\"bread\", \"brioche\"]",
            "\"cake\": [null, \"2803/105\"]",
            "\"flour\": [\"280/3\", \"245/2\"]")) {
      assertTrue(answer.contains(part), part);
    }
    farkas("verify", Call.BAKERY, json).exits(0);
    farkas("verify", Call.BAKERY, file("b.json", answer.replace("-281/210", "-1")))
        .exits(1)
        .prints("reduced costs");
  }

  @Test
  void aQuadraticObjectiveHasReducedCostsButNoBasis() {
    Path basis = folder.resolve("q.bas");
    farkas("solve", "../examples/portfolio.qps", "--sensitivity", "--basis", basis)
        .exits(0)
        .prints("Reduced cost", "no ranges")
        .complains("q.bas is not written");
    assertFalse(Files.exists(basis));
  }

  @Test
  void aMinimalConflictAndARepair() {
    farkas("solve", Call.OVERBOOKED, "--minimal-conflict", "--repair")
        .exits(0)
        .prints("is minimal", "row oven <= 16  up by 1/2", "then 275");
    farkas("solve", Call.OVERBOOKED, "--minimal-conflict", "--repair", "--json", "-")
        .exits(0)
        .prints(
            "\"status\": \"infeasible\"",
            "\"rows\": [[\"oven\", \"upper\"], [\"orders\", \"lower\"]]",
            "\"bounds\": [[\"rolls\", \"upper\"]]",
            "[[\"oven\", \"upper\", \"16\", \"33/2\"]]",
            "\"objective\": \"275\"");
    assertFalse(
        farkas("solve", Call.BAKERY, "--minimal-conflict", "--repair", "--json", "-")
            .exits(0)
            .out()
            .matches("(?s).*(conflict|repair).*"));
  }

  @Test
  void onlyAHairsBreadthIsBlamedOnRounding() throws IOException {
    Path model =
        file(
            "m.lp",
            "Minimize\n a\nSubject To\n sum: a + b >= 0.7000000000000001\nBounds\n a <= 0.3\n b <= 0.4\nEnd\n");
    farkas("solve", model).exits(0).prints("rounding", "--repair");
    assertFalse(farkas("solve", Call.OVERBOOKED).out().contains("rounding"));
  }

  @Test
  void whatSolveWritesCertifyProvesWithoutAPivot() {
    Path basis = folder.resolve("b.bas");
    Path values = folder.resolve("b.sol");
    farkas("solve", Call.PORRIDGE, "--basis", basis, "--solution", values).exits(0);
    farkas("certify", Call.PORRIDGE, basis)
        .exits(0)
        .prints("Given      feasible", "exactly the optimum");
    for (Path given : List.of(basis, values)) {
      farkas("certify", Call.PORRIDGE, given, "--json", "-")
          .exits(0)
          .prints("\"objective\": \"7887/7000\"", "\"pivots\": 0");
    }
  }

  @Test
  void namesThatDifferOnlyByABlankStayApartInABasis() throws IOException {
    Path model =
        file(
            "blanks.mps",
            """
            NAME
            ROWS
             N  cost
             L  r s
             L  r_s
            COLUMNS
                a b       cost      -3             r s       1
                a_b       cost      -1             r s       1
                a_b       r_s       1
            RHS
                rhs       r s       5              r_s       9
            BOUNDS
             UP bnd       a b       2
            ENDATA
            """);
    Path basis = folder.resolve("blanks.bas");
    farkas("solve", model, "--basis", basis).exits(0);
    assertEquals(
        "NAME\n UL a_b_2     _dummy_\n XU a_b       r_s_2\nENDATA\n", Files.readString(basis));
    farkas("certify", model, basis).exits(0).prints("Given      feasible", "exactly the optimum");
  }

  @Test
  void aTamperedSolutionIsMeasuredAndTheTruthProven() throws IOException {
    Path given = file("t.sol", "bread 15\nbrioche 7\ncake 4.5\n");
    farkas("certify", Call.BAKERY, given)
        .exits(0)
        .prints(
            "11516/21",
            "infeasible: 5 violations, the worst by 10 of row flour <= 110",
            "objective 670");
    farkas("certify", Call.BAKERY, given, "--json", "-")
        .exits(0)
        .prints(
            "\"worst_violation\": \"10\"",
            "\"objective_error\": \"2554/21\"",
            "\"worst_row\": [\"flour\", \"upper\"]");
    farkas("certify", Call.BAKERY, given, "--solver", "slidejump", "--preprocess", "presolve")
        .exits(0)
        .prints("11516/21");
  }

  @Test
  void aWrongBasisHasItsOwnPointMeasured() throws IOException {
    farkas("certify", Call.BAKERY, file("slack.bas", "NAME\nENDATA\n"))
        .exits(0)
        .prints("the worst by 12 of row regulars >= 12", "11516/21");
  }

  @Test
  void aFalseOptimumOfAnInfeasibleModelIsExposed() throws IOException {
    farkas("certify", Call.OVERBOOKED, file("o.sol", "bread 15\nrolls 20\n"))
        .exits(0)
        .prints("Status  infeasible", "0.5 of row oven <= 16");
  }

  @Test
  void theSolutionIsNeverOverwrittenAndItsFaultsAreNamed() throws IOException {
    Path given = file("g.sol", "pie 1\n");
    farkas("certify", Call.BAKERY, given, "--solution", given)
        .exits(2)
        .complains("would replace the input");
    farkas("certify", Call.BAKERY, given).exits(2).complains("g.sol: line 1", "'pie'");
    assertEquals("pie 1\n", Files.readString(given));
  }

  @Test
  void aStoppedAnswerNamesNoAuto() {
    assertFalse(
        farkas("solve", Call.BAKERY, "--time-limit", "0", "--json", "-")
            .exits(3)
            .out()
            .contains("auto"));
  }
}
