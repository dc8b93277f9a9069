package linework;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("linework");

  private static final String[] LANGUAGES = {
    "..lang.firefly", "..lang.firefly3d", "..lang.frac", "..lang.curve", "..lang.strlang"
  };

  @Test
  void eachPackageUsesOnlyWhatTheDocsAllow() throws IOException {
    Map<String, List<String>> allowed = packageTable();
    assertThat(CODE.getPackage("linework").getSubpackages())
        .extracting(p -> p.getRelativeName())
        .containsExactlyInAnyOrderElementsOf(allowed.keySet());
    allowed.forEach(
        (name, uses) -> {
          String[] others =
              allowed.keySet().stream()
                  .filter(other -> !other.equals(name) && !uses.contains(other))
                  .map(other -> "linework." + other + "..")
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("linework." + name + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(others)
              .check(CODE);
        });
  }

  @Test
  void theArrowsPointOneWay() {
    slices().matching("linework.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void eachLibraryIsKnownToOnePackage() {
    Map.of(
            "org.eclipse.lsp4j",
            "linework.lsp..",
            "org.eclipse.lsp4j.debug..",
            "linework.dap..",
            "org.antlr..",
            "linework.lang..",
            "org.objectweb.asm..",
            "linework.engine..",
            "org.jcodings..",
            "linework.regex..",
            "picocli..",
            "linework.cli..")
        .forEach(
            (library, home) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(home)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(library)
                    .check(CODE));
    noClasses()
        .that()
        .resideOutsideOfPackages("linework.lsp..", "linework.dap..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CODE);
  }

  @Test
  void onlyTheRegistryNamesALanguage() {
    for (String language : LANGUAGES) {
      noClasses()
          .that()
          .resideOutsideOfPackages(language, "..lang.registry")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(language)
          .check(CODE);
    }
  }

  @Test
  void analysisAndRunningProgramsOpenNoFilesOrSockets() {
    DescribedPredicate<JavaClass> world =
        resideInAnyPackage("java.net..")
            .or(
                DescribedPredicate.describe(
                    "files and processes",
                    type ->
                        Set.of(
                                "java.nio.file.Files",
                                "java.io.File",
                                "java.nio.channels.FileChannel",
                                "java.nio.channels.SocketChannel",
                                "java.io.FileInputStream",
                                "java.io.FileOutputStream",
                                "java.lang.ProcessBuilder")
                            .contains(type.getName())));
    noClasses()
        .that()
        .resideInAnyPackage(
            "linework.lang..",
            "linework.model..",
            "linework.ide..",
            "linework.format..",
            "linework.engine..",
            "linework.replay..",
            "linework.runtime..")
        .should()
        .dependOnClassesThat(world)
        .check(CODE);
  }

  @Test
  void runsAreDeterministic() {
    var running =
        noClasses()
            .that()
            .resideInAnyPackage(
                "linework.engine..",
                "linework.runtime..",
                "linework.replay..",
                "linework.lsystem..");
    running
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Random.class, ThreadLocalRandom.class)
        .check(CODE);
    for (String method : List.of("sin", "cos", "tan", "atan2", "pow", "exp", "random")) {
      running
          .should()
          .callMethodWhere(
              DescribedPredicate.describe(
                  "Math." + method,
                  call ->
                      call.getTargetOwner().isEquivalentTo(Math.class)
                          && call.getName().equals(method)))
          .check(CODE);
    }
  }

  @Test
  void nothingDependsOnTheUsersLocale() {
    noClasses()
        .should()
        .callMethod(String.class, "format", String.class, Object[].class)
        .orShould()
        .callMethod(String.class, "toLowerCase")
        .orShould()
        .callMethod(String.class, "toUpperCase")
        .check(CODE);
  }

  @Test
  void everyPackageIsCheckedForNulls() {
    for (JavaClass type : CODE) {
      if (!type.getPackageName().equals("linework.lang.grammar")) {
        assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
            .as(type.getPackageName())
            .isTrue();
      }
    }
  }

  @Test
  void classesAreNamedForWhatTheyAre() {
    classes().should().haveNameNotMatching(".*(Utils?|Manager|Helper|Impl)").check(CODE);
  }

  @Test
  void noTwoFilesShareAName() {
    assertThat(
            CODE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  /** The rows of the page's table: each package, and those that it may use. */
  private static Map<String, List<String>> packageTable() throws IOException {
    Map<String, List<String>> table = new TreeMap<>();
    for (MatchResult row :
        Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|]*\\|([^|]*)\\|$")
            .matcher(Files.readString(Path.of("../docs/architecture.md")))
            .results()
            .toList()) {
      List<String> uses =
          new ArrayList<>(
              row.group(2).contains("all above")
                  ? table.keySet()
                  : List.of(row.group(2).strip().split(", ", -1)));
      table.put(row.group(1), uses);
    }
    return table;
  }
}
