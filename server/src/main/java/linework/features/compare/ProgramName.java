package linework.features.compare;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.base.source.Source;
import linework.compiler.EditDistance;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a file that was handed in says about its exercise and its language. A name that
 * is nearly right is read as what it is: {@code corner.ff.txt}, {@code Corner (1).FF}, {@code
 * corner.txt} and {@code corner} are all for the exercise {@code corner}.
 *
 * @param stem the name without its extensions
 * @param language null if no extension tells it, so that the file may be no program at all
 */
public record ProgramName(String stem, @Nullable Language language) {
  /** How much text is checked to tell a program from data, or one language from another. */
  public static final int MOST_CHECKED = 50_000;

  private static final int SHORTEST_WITH_A_SLIP = 4;

  /** Editors add these. Those that are not plain text are refused when they are read. */
  private static final String ADDED_EXTENSIONS = "(?i)(\\.(txt|rtf|docx?|odt|pdf))+$";

  /** What browsers and file managers add to the name of a second copy. */
  private static final String COPY_MARK = "([ -]?\\(\\d+\\)|( -)? copy( \\d+)?)+$";

  /** Empty for a target, or for a file of another kind, such as a picture. */
  public static Optional<ProgramName> of(String fileName) {
    String name = fileName.strip();
    String stem = name.replaceFirst(ADDED_EXTENSIONS, "");
    // A copy's number goes before the last extension, as in `corner.ff-1.txt`.
    String unnumbered = stem.replaceFirst("(-\\d+| ?\\(\\d+\\))$", "");
    stem = Languages.ofFile(unnumbered).isPresent() ? unnumbered : stem;
    if (TargetFile.isTarget(name) || TargetFile.isTarget(stem)) {
      return Optional.empty();
    }
    Language language = null;
    // Of `x.ff.ff`, both extensions go. The last one counts.
    while (Languages.ofFile(stem).isPresent()) {
      language = language == null ? Languages.ofFile(stem).orElseThrow() : language;
      stem = stem.substring(0, stem.lastIndexOf('.'));
    }
    boolean plainText = name.equals(stem) || name.equalsIgnoreCase(stem + TargetFile.TEXT);
    return language != null || (plainText && !stem.contains("."))
        ? Optional.of(new ProgramName(stem, language))
        : Optional.empty();
  }

  /** The exercise of this very name, or else the only one whose name is nearly the same. */
  public Optional<String> exerciseAmong(Collection<String> exercises) {
    if (exercises.contains(stem)) {
      return Optional.of(stem);
    }
    String own = folded(stem);
    List<String> near = exercises.stream().filter(each -> folded(each).equals(own)).toList();
    return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
  }

  /**
   * As {@link #exerciseAmong}, for a hand-in, to which Canvas adds {@code -1} and macOS adds {@code
   * 2} if it is a second one. So {@code step-2} answers {@code step}, unless it may mean an
   * exercise {@code step2}.
   */
  public Optional<String> answerAmong(Collection<String> exercises) {
    String own = folded(stem);
    String shorter = own.replaceFirst("-\\d\\d?$", "");
    boolean mayBeCopy =
        !shorter.equals(own)
            && exercises.stream()
                .noneMatch(each -> folded(each).replace("-", "").equals(own.replace("-", "")));
    return mayBeCopy
        ? new ProgramName(shorter, language).answerAmong(exercises)
        : exerciseAmong(exercises);
  }

  /** The stem that all copies of the file share. */
  public String sharedStem() {
    return folded(stem);
  }

  /**
   * Whether it is an exercise's name but for one letter, or two that are swapped. A difference in a
   * digit, or another last letter, is no slip, since the names of a series differ so.
   */
  public boolean isSlipFor(String exercise) {
    String own = folded(stem);
    String other = folded(exercise);
    boolean hasSameLetters = Arrays.equals(sortedLetters(own), sortedLetters(other));
    boolean endsAlike =
        other.length() >= SHORTEST_WITH_A_SLIP && own.endsWith(other.substring(other.length() - 1));
    return (hasSameLetters || endsAlike)
        && EditDistance.between(own, other) <= 1
        && own.replaceAll("\\D", "").equals(other.replaceAll("\\D", ""));
  }

  /** Of the languages that suit an exercise, the one in which a text has the fewest errors. */
  public static Language likeliestLanguage(Source text, Exercise exercise) {
    Source start =
        new Source(text.text().substring(0, Math.min(text.text().length(), MOST_CHECKED)));
    return Languages.all().stream()
        .filter(each -> exercise.suits(each.stage()))
        .min(Comparator.comparingInt(each -> each.analyze(start).errors().size()))
        .orElseThrow();
  }

  private static int[] sortedLetters(String name) {
    return name.chars().sorted().toArray();
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .strip()
        .replaceFirst(COPY_MARK, "")
        .replaceAll("[ _]", "-");
  }
}
