package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds, in the compiled classes, what the trusted core may use and who may reach it. */
class TrustedCoreTest {
  private static final String API = "dev.farkas.api";
  private static final String CORE = API + ".trusted.";

  /** All that the core asks of the model: its parts as they are stored, and new ones of those. */
  private static final Set<String> MODEL =
      members(
          "BigFraction: getNumerator getDenominator of",
          "SparseVector: nonzeros index numerator denominator builder",
          "SparseVector$Builder: add build",
          "RationalVector: size signum numerator numerators denominator of zeros",
          "Interval: lower upper",
          "Row: name coefficients sides",
          "Column: name bounds",
          "Sense: sign MINIMIZE",
          "StopReason: STALLED",
          "LinearProgram: rows columns sense cost constant hessian equals",
          "IntegerProgram: relaxation isInteger indicators equals",
          "Logic: indicators sets semiContinuous definitions",
          "Indicator: name binary value coefficients sides",
          "SpecialOrderedSet: name type columns",
          "Definition: kind result operands xs ys",
          "Definition$Kind: values ordinal ABSOLUTE_VALUE MINIMUM MAXIMUM PRODUCT PIECEWISE_LINEAR",
          "Inequality: terms isLower side atLeast atMost CONTRADICTION",
          "IntegerMatrix: rows columns get",
          "SvmProblem: features points sign throughOrigin");

  /** Records, whose components the core may read. */
  private static final String CLAIMS = "(\\w*Outcome|OracleAnswer)(\\$\\w+)?";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("testkit"))
          .importPackages("dev.farkas");

  private static Set<String> members(String... lines) {
    return Stream.of(lines)
        .map(line -> line.split(":? "))
        .flatMap(words -> Stream.of(words).skip(1).map(member -> words[0] + "." + member))
        .collect(Collectors.toSet());
  }

  private static String name(JavaClass type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1);
  }

  private static String target(JavaAccess<?> access) {
    return name(access.getTargetOwner()) + "." + access.getName();
  }

  private static Stream<JavaClass> classes(Predicate<String> packages) {
    List<JavaClass> found =
        CLASSES.stream().filter(c -> packages.test(c.getPackageName())).toList();
    assertFalse(found.isEmpty());
    return found.stream();
  }

  private static boolean isCore(JavaClass type) {
    return type.getName().startsWith(CORE);
  }

  @Test
  void itUsesOnlyTheJdkAndTheDataOfTheModel() {
    Set<String> used = new TreeSet<>();
    classes(name -> name.startsWith(CORE))
        .flatMap(type -> type.getAccessesFromSelf().stream())
        .filter(access -> !isCore(access.getTargetOwner().getBaseComponentType()))
        .filter(access -> !access.getTargetOwner().getPackageName().startsWith("java."))
        .filter(access -> !isPartOfClaim(access))
        .forEach(access -> used.add(target(access)));
    assertEquals(new TreeSet<>(MODEL), used);
  }

  private static boolean isPartOfClaim(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return name(owner).matches(CLAIMS)
        && (owner.tryGetField(access.getName()).isPresent()
            || Set.of("<init>", "program", "cost").contains(access.getName()));
  }

  @Test
  void noOtherModuleNamesIt() throws IOException {
    assertEquals(
        List.of(),
        classes(name -> !name.startsWith(API))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(dependency -> isCore(dependency.getTargetClass()))
            .toList());
    String module = Files.readString(Repository.ROOT.resolve("api/src/main/java/module-info.java"));
    assertFalse(module.contains(".trusted"));
  }

  /** A fault that both shared would let a wrong answer agree with its check. */
  @Test
  void aSolverReachesItOnlyToHaveAClaimChecked() {
    Set<JavaCodeUnit> ways = waysIn();
    Set<String> taken = new TreeSet<>();
    classes(name -> !name.matches("dev\\.farkas\\.(api|engine|formats|cli|ojalgo|commons).*"))
        .flatMap(type -> type.getAccessesFromSelf().stream())
        .filter(access -> access.getTarget().resolveMember().filter(ways::contains).isPresent())
        .forEach(access -> taken.add(target(access)));
    assertTrue(taken.contains("IntegerProof.combine"));
    taken.removeIf(way -> way.matches("(Verifier|IntegerProof|Fact|Combination|Bound)\\..*"));
    // Building proves convexity, a recipe only takes steps of a proof, and the others check an
    // oracle's answer or compare two bounds.
    taken.removeAll(
        members(
            "ProgramBuilder: build",
            "CutRecipe: prove",
            "Objective: build",
            "SolveContext: decide suggest report"));
    assertEquals(Set.of(), taken);
  }

  /** Returns the methods of the api from which a chain of calls leads into the core. */
  private static Set<JavaCodeUnit> waysIn() {
    List<JavaCodeUnit> units =
        classes(name -> name.startsWith(API)).flatMap(c -> c.getCodeUnits().stream()).toList();
    Set<JavaCodeUnit> ways =
        units.stream().filter(unit -> isCore(unit.getOwner())).collect(Collectors.toSet());
    for (boolean grew = true; grew; ) {
      grew = false;
      for (JavaCodeUnit unit : units) {
        grew |=
            unit.getAccessesFromSelf().stream()
                    .anyMatch(
                        to -> to.getTarget().resolveMember().filter(ways::contains).isPresent())
                && ways.add(unit);
      }
    }
    return ways;
  }
}
