package linework.base.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import linework.app.cli.Shell;
import linework.backend.cpp.NativeBatch;
import linework.backend.cpp.Prerequisites;
import linework.backend.cpp.Toolchain;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every match and group must be where the real PCRE2 finds it. */
class AgainstPcreTest {
  private static final List<String> SUBJECTS =
      List.of(
          "",
          "abc",
          "aab aaaab Ab aB aA C c bcb,a ba",
          "a.c a-c a{,2} a{x} a]b& [a] 8 3.14_\t\13\f\b\33\0",
          "one\ntwo\r\na\nb\n",
          "é É e\u0301 ß SS ſ K \u212A İ ı I σΣς 漢😀 😎\u00A0\u2028٣",
          "f(a(b)c) (()");

  private static final int GENERATED = Integer.getInteger("linework.patterns", 3000);

  @TempDir static Path folder;

  @BeforeAll
  static void buildOracle() throws IOException {
    Prerequisites.requireCompilerAndPcre2();
    Toolchain.installed().build(resource("oracle.cpp"), folder.resolve("oracle"));
  }

  @Test
  void eachPieceOfSyntax() throws Exception {
    assertThat(differences(resource("patterns.txt").lines().toList(), SUBJECTS)).isEmpty();
  }

  @Test
  void anEmptyMatchAfterAWideLastCharacter() throws Exception {
    List<String> patterns = List.of("(/?)$", "(?<!a) ?\\z", "(a|b?)\\Z", "^a?$");
    assertThat(differences(patterns, List.of("café", "€", "a😀", "é\n"))).isEmpty();
  }

  @Test
  void generatedPatterns() throws Exception {
    Random random = new Random(1);
    List<String> patterns =
        Stream.generate(
                () ->
                    pattern(random, 2)
                        + (random.nextInt(3) == 0
                            ? pick(random, "\\1 \\1+ \\1*+") + pattern(random, 0)
                            : ""))
            .limit(GENERATED)
            .toList();
    assertThat(differences(patterns, List.of("", "aab ba", "abAb\nébb\n", "b1 éa a", "a b€")))
        .isEmpty();
  }

  @Test
  void capturesInCalledRepeatedAndTestedGroups() throws Exception {
    List<String> patterns =
        List.of(
            "^((\\w)(?1)\\2|\\w?)$",
            "(<(\\w+)>(?:[^<]|(?1))*</\\2>)",
            "(?(DEFINE)((o)\\2))-(?1)",
            "\\((?:(?(R)\\d|\\w)|(?R))*\\)",
            "(?<n>(?(R&n)o|-))(?&n)",
            "(a|b\\1)+",
            "^(a\\1?){3}",
            "(?(?!(a))b|\\1)",
            "(|a){2}b",
            "(a)(?<=\\1)b",
            "(?<=a(?=b)b).");
    assertThat(
            differences(
                patterns, List.of("level", "<p><b>x</b></p>", "-oo", "f(1(2))", "aba", "aaaaaa")))
        .isEmpty();
  }

  @Test
  void scriptsAndGraphemes() throws Exception {
    List<String> patterns =
        List.of("\\p{Katakana}+", "\\p{Han}+", "\\P{Arabic}+", "\\p{Deva}+", "\\p{Common}+", "\\X");
    List<String> subjects =
        List.of(
            "コーヒー、漢字。", "نعم، لا؟", "नमो।", "🇫🇷🇩🇪 👩‍💻 👍🏽 한\u1112\u1161\u11AB\r\n\u0301");
    assertThat(differences(patterns, subjects)).isEmpty();
  }

  /** Each pattern has two groups, and a call comes only after a character, so that it ends. */
  @Test
  void generatedPatternsThatReferToTheirGroups() throws Exception {
    Random random = new Random(2);
    List<String> patterns =
        Stream.generate(
                () ->
                    "%s(%s)%s(%s)%s"
                        .formatted(
                            referring(random, 0),
                            referring(random, 1),
                            pick(random, "  * + ? {2} |"),
                            referring(random, 1),
                            referring(random, 1)))
            .limit(GENERATED)
            .toList();
    // In 10.42 the interpreter lets captures leak out of a call, and the JIT out of a failed
    // `(…)*+`.
    assertThat(differences(patterns, List.of("", "aab", "abab", "bbaéa", "aaaa"), "jit")).isEmpty();
  }

  /** The oracle has PCRE2's optimisations off. This holds the options that programs really use. */
  @Test
  void nativeProgramsReplaceAsRunDoes() throws Exception {
    Random random = new Random(3);
    List<String> patterns =
        new ArrayList<>(
            List.of(
                "(([^a])?(\\1|\\P{Lu})){2,}+",
                "((([^d])*+)m)?",
                "(?>(.+?))(a)",
                "(?>[ab]\\S+?a{1,2})\\z",
                "\\R?\\s\\S",
                "(?=a)b?a",
                "..()|((?(1)a|\\1*\\2?))a",
                "(?:b(?R))*(.{2,})",
                "b(?:a(?1))((ab|.))*()",
                "(?:a(?1))(b)|((?>b*|).)"));
    resource("patterns.txt").lines().forEach(patterns::add);
    Stream.generate(() -> pattern(random, 2)).limit(GENERATED).forEach(patterns::add);
    patterns.removeIf(pattern -> Regex.problem(pattern).isPresent());
    byte[] input = String.join("\n", patterns).getBytes(UTF_8);
    String program =
        """
        try($ text; $ pattern) -> ^ { write(" " + text ~ pattern ~ "<\\\\0,\\\\1,\\\\2,\\\\3>"); }
        main(^) -> ^ {
            $ p;
            <!end_input()> {
                write(p <- read());
                try("ſb"; p); try("_"; p); try("a"; p); try("abab"; p); try("bbaéa\\nb1 a"; p);
                write("\\n\\n");
            }
        }
        """;
    Shell.Result expected =
        new Shell(folder).write("a.str", program).feeding(input).run("run a.str");
    NativeBatch.Result actual =
        new NativeBatch(Map.of("a.str", program), folder, "-O0")
            .run("a.str", folder, input, List.of());

    assertThat(expected.err() + actual.err()).isEmpty();
    assertThat(expected.out()).contains("((([^d])*+)m)? <,,,>ſ<,,,>b<,,,> <,,,>_<,,,> ");
    assertThat(actual.out().split("\n\n", -1)).containsExactly(expected.out().split("\n\n", -1));
  }

  private static String referring(Random random, int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int i = random.nextInt(3); i > 0; i--) {
      pattern.append(
          depth > 0 && random.nextBoolean()
              ? pick(
                      random,
                      "( (?: (?> (?(1) (?(2) (?(R) (?(R1) (?(?=(a)) (?(?!(a)) (?(?<!(b)) (?= (?!")
                  + referring(random, depth - 1)
                  + "|"
                  + referring(random, depth - 1)
                  + ")"
              : pick(random, "a a b . \\1 \\2 (?:a(?1)) (?:.(?2)) (?:b(?R))"));
      pattern.append(random.nextInt(3) == 0 ? pick(random, "* + ? *? +? ?+ {2} {0,2} {2,}") : "");
    }
    return pattern.toString();
  }

  private static String pattern(Random random, int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      if (random.nextInt(5) == 0) {
        pattern.append(pick(random, "^ $ \\b \\B | | (?i) (?m) (?s) (?<=a) (?<!b) \\z"));
        continue;
      }
      pattern.append(
          depth > 0 && random.nextInt(3) == 0
              ? pick(random, "( ( (?: (?: (?= (?! (?>") + pattern(random, depth - 1) + ")"
              : pick(random, "a a b b é . \\w \\W \\s \\d [ab] [^a] \\n"));
      if (random.nextInt(3) == 0) {
        pattern.append(pick(random, "* + ? *? +? ?? *+ {2} {1,2} {0,2}?"));
      }
    }
    return pattern.toString();
  }

  private static String pick(Random random, String choices) {
    String[] words = choices.split(" ", -1);
    return words[random.nextInt(words.length)];
  }

  private static List<String> differences(List<String> patterns, List<String> subjects)
      throws Exception {
    return differences(patterns, subjects, "interpreter");
  }

  private static List<String> differences(
      List<String> patterns, List<String> subjects, String engine) throws Exception {
    Path questions = folder.resolve("questions");
    Files.write(
        questions,
        patterns.stream().flatMap(p -> subjects.stream().map(s -> hex(p) + "," + hex(s))).toList());
    Process oracle =
        new ProcessBuilder(folder.resolve("oracle").toString(), engine)
            .redirectInput(questions.toFile())
            .start();
    var answers = new String(oracle.getInputStream().readAllBytes(), UTF_8).lines().iterator();
    List<String> differences = new ArrayList<>();
    AtomicLong started = new AtomicLong();
    Search search = new Search(() -> System.nanoTime() - started.get() > 60_000_000_000L, 1 << 26);
    for (String pattern : patterns) {
      for (String subject : subjects) {
        String expected = answers.next();
        started.set(System.nanoTime());
        String actual = matches(search, pattern, subject);
        if (!actual.equals(expected)) {
          differences.add(
              "%s in \"%s\": PCRE2 %s, ours %s\n"
                  .formatted(pattern, subject.replace("\n", "\\n"), expected, actual));
        }
      }
    }
    return differences;
  }

  /** Searches a slice from the middle of an array, as strings often are. */
  private static String matches(Search search, String pattern, String subject) {
    Regex regex;
    try {
      regex = Regex.compile(pattern);
    } catch (BadPatternException bad) {
      return "invalid";
    }
    byte[] bytes = ("a" + subject + "a").getBytes(UTF_8);
    StringBuilder found = new StringBuilder();
    for (boolean more = search.first(regex, bytes, 1, bytes.length - 1);
        more;
        more = search.next()) {
      found.append("[" + (search.start() - 1) + "-" + (search.end() - 1));
      for (int group = 1; group <= 3; group++) {
        if (search.start(group) < search.end(group)) {
          found.append(
              " " + group + ":" + (search.start(group) - 1) + "-" + (search.end(group) - 1));
        }
      }
      found.append("]");
    }
    return found.toString();
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = AgainstPcreTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
