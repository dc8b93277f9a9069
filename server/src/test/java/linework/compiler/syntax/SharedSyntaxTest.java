package linework.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.compiler.Language;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.languages.Languages;
import org.junit.jupiter.api.Test;

/** The code that reads all five languages asks each for its words, and spells none of them. */
class SharedSyntaxTest {
  /** Every language with keywords has these two, and means the same by them. */
  private static final Set<String> COMMON = Set.of("if", "else");

  /** A string that is one word, or a regular expression of several with {@code |} between them. */
  private static final Pattern WORDS = Pattern.compile("\"[\\w|=]+\"");

  @Test
  void noKeywordOrBuiltInIsSpeltOut() throws IOException {
    Set<String> words = new HashSet<>();
    for (Language language : Languages.all()) {
      Dialect dialect = language.dialect().get();
      dialect.vocabulary().keywords().forEach(keyword -> words.add(keyword.word()));
      words.addAll(dialect.arities().keySet());
    }
    assertThat(words).contains("gram", "endif", "getX", "jump");
    words.removeAll(COMMON);

    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/linework/compiler/syntax"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        WORDS
            .matcher(Files.readString(file))
            .results()
            .map(MatchResult::group)
            .flatMap(literal -> Stream.of(literal.split("\\W+", -1)))
            .filter(words::contains)
            .forEach(word -> found.add(file.getFileName() + ": " + word));
      }
    }
    // That `on` is a field of the files of habits, and not Firefly's keyword.
    assertThat(found).containsExactly("HabitTable.java: on");
  }
}
