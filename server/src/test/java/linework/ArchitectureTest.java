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
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import linework.backend.jvm.Execution;
import linework.backend.jvm.RunThread;
import linework.backend.runtime.Context;
import linework.backend.runtime.Host;
import linework.backend.runtime.Settings;
import linework.run.EntryCall;
import linework.run.Run;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("linework");

  private static final String[] LANGUAGES = {
    "..languages.firefly",
    "..languages.firefly3d",
    "..languages.frac",
    "..languages.curve",
    "..languages.strlang"
  };

  private static final List<String> GROUPS =
      List.of("base", "drawing", "compiler", "backend", "run", "features", "app");

  @Test
  void eachGroupUsesOnlyThoseBeforeIt() {
    assertThat(CODE.getPackage("linework").getSubpackages())
        .extracting(p -> p.getRelativeName())
        .containsExactlyInAnyOrderElementsOf(GROUPS);
    for (int i = 0; i < GROUPS.size(); i++) {
      String[] later =
          GROUPS.stream()
              .skip(i + 1L)
              .map(group -> "linework." + group + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("linework." + GROUPS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CODE);
    }
  }

  @Test
  void theArrowsPointOneWayInsideAGroupToo() {
    slices().matching("linework.(*).(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theDebugAdapterNeedsNoLanguageServer() {
    noClasses()
        .that()
        .resideInAPackage("linework.app.dap..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("linework.app.lsp..")
        .check(CODE);
  }

  @Test
  void eachLibraryIsKnownToOnePackage() {
    Map.of(
            "org.eclipse.lsp4j",
            "linework.app.lsp..",
            "org.eclipse.lsp4j.debug..",
            "linework.app.dap..",
            "org.antlr..",
            "linework.compiler..",
            "org.objectweb.asm..",
            "linework.backend.jvm..",
            "org.jcodings..",
            "linework.base.regex..",
            "com.fasterxml..",
            "linework.base.source..",
            "picocli..",
            "linework.app.cli..")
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
        .resideOutsideOfPackages("linework.app.lsp..", "linework.app.dap..", "linework.app.rpc")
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
          .resideOutsideOfPackages(language, "linework.compiler.languages")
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
            "linework.compiler..",
            "linework.features.ide..",
            "linework.features.format..",
            "linework.backend.jvm..",
            "linework.run.replay..",
            "linework.backend.runtime..")
        .should()
        .dependOnClassesThat(world)
        .check(CODE);
  }

  @Test
  void everyRunStartsFromItsDescription() {
    noClasses()
        .that()
        .resideOutsideOfPackages("linework.backend..", "linework.run")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Execution.class, RunThread.class)
        .orShould()
        .callConstructor(Context.class, Host.class, Settings.class)
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("linework.run")
        .and()
        .doNotBelongToAnyOf(Run.class, EntryCall.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Execution.class)
        .check(CODE);
  }

  @Test
  void runsAreDeterministic() {
    var running =
        noClasses()
            .that()
            .resideInAnyPackage(
                "linework.backend.jvm..",
                "linework.backend.runtime..",
                "linework.run.replay..",
                "linework.drawing.lsystem..");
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

  /** Joining a float to a string is a call of {@code append}. */
  @Test
  void onlyDigitsTurnsFloatsIntoText() {
    for (Class<?> type : List.of(double.class, float.class)) {
      noClasses()
          .should()
          .callMethod(type == double.class ? Double.class : Float.class, "toString", type)
          .orShould()
          .callMethod(String.class, "valueOf", type)
          .orShould()
          .callMethod(StringBuilder.class, "append", type)
          .orShould()
          .callMethod(BigDecimal.class, "valueOf", double.class)
          .check(CODE);
    }
  }

  @Test
  void everyPackageIsCheckedForNulls() {
    for (JavaClass type : CODE) {
      if (!type.getPackageName().equals("linework.compiler.grammar")) {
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
}
