package linework.compiler.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.syntax.habits.Habit;
import linework.compiler.syntax.habits.HabitTable;
import linework.compiler.syntax.recovery.GrammarWalk;
import linework.conformance.Case;
import linework.features.compare.ExerciseFuzzing;

/** Writes the inputs that a fuzzer starts from, and the dictionary of words that it inserts. */
public final class FuzzSeeds {
  private static final int LONGEST_WORD = 20;
  private static final int GENERATED = 1000;

  private final List<String> seeds = new ArrayList<>();
  private final Set<String> words = new TreeSet<>(List.of("\n", "\r\n", "\n    ", "é", "😀"));

  private FuzzSeeds() {}

  /** Takes the target's name, the folder for the seeds and the file for the dictionary. */
  public static void main(String[] arguments) throws IOException {
    FuzzSeeds found = new FuzzSeeds();
    switch (arguments[0]) {
      case "pattern" -> found.addPatterns();
      case "trace" -> found.addTraces();
      case "exercise" -> found.addExerciseFiles();
      default -> {
        found.addPrograms(Snippets.language(arguments[0]));
        writeWalks(Path.of(arguments[1]));
      }
    }
    for (int i = 0; i < found.seeds.size(); i++) {
      Files.writeString(Path.of(arguments[1], "seed-" + i), found.seeds.get(i));
    }
    HexFormat escapes = HexFormat.of().withPrefix("\\x");
    Files.write(
        Path.of(arguments[2]),
        found.words.stream()
            .filter(word -> !word.isEmpty() && word.length() <= LONGEST_WORD)
            .map(word -> '"' + escapes.formatHex(word.getBytes(UTF_8)) + '"')
            .toList());
  }

  private static void writeWalks(Path folder) throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < GENERATED; i++) {
      byte[] choices = new byte[10 + random.nextInt(150)];
      random.nextBytes(choices);
      choices[0] = GrammarWalk.MARK;
      Files.write(folder.resolve("walk-" + i), choices);
    }
  }

  private void addPrograms(Language language) {
    Stream.concat(
            Samples.examples().stream()
                .filter(s -> s.language().equals(language))
                .map(s -> s.text()),
            Case.all().stream()
                .filter(one -> one.path().toString().endsWith(language.extension()))
                .map(Case::text))
        .forEach(seeds::add);
    HabitTable table = HabitTable.of(language.id());
    for (Habit habit : table.habits()) {
      String before = Snippets.text(language.id(), habit.before());
      seeds.add(before);
      seeds.add(Snippets.text(language.id(), habit.after()));
      Checks.analyze(language, before).model().tokens().forEach(token -> addWord(token.text()));
    }
    table.words().forEach(word -> words.add(word.spelling()));
    var model = Checks.analyze(language, "").model();
    model.symbols().forEach(symbol -> words.add(symbol.name()));
    model.vocabulary().keywords().forEach(keyword -> addWord(keyword.word()));
    words.addAll(List.of("/*", "*/", "//", "“", "”", "−", "\u00A0", "9223372036854775808"));
  }

  /** Also between spaces, so that it does not join its neighbours. */
  private void addWord(String word) {
    words.addAll(List.of(word, " " + word + " "));
  }

  private void addPatterns() throws IOException {
    seeds.addAll(
        Files.readAllLines(Path.of("src/test/resources/linework/base/regex/patterns.txt")));
    words.addAll(seeds);
  }

  private void addExerciseFiles() {
    Random random = new Random(1);
    for (int i = 0; i < GENERATED; i++) {
      String seed = new String(ExerciseFuzzing.someInput(random), UTF_8);
      seeds.add(seed);
      words.addAll(List.of(seed.split("[{},]", -1)));
    }
  }

  private void addTraces() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", "tests", "conformance"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".trace")).toList()) {
        seeds.add(String.join("\n", Files.readString(file).lines().limit(6).toList()));
      }
    }
    words.addAll(List.of("clear\n", "pause 1\n", "picture a\n", "\uFEFF", "#ff8000"));
    words.addAll(List.of("NaN", "Infinity", "e308", "e-320", "9223372036854775807"));
  }
}
