package linework.features.classroom;

import java.util.Optional;
import linework.base.source.Source;
import linework.compiler.Language;
import linework.features.compare.Exercise;
import linework.features.compare.Grade.Result;
import linework.features.compare.ProgramName;

/** Tells why a teacher should look at a graded file, whose points may be too low. */
public final class Doubt {
  private Doubt() {}

  /**
   * A sentence about a passed-over copy, if it would earn more than the file that counts.
   *
   * @param latest the name of the file that counts
   */
  public static Optional<String> aboutCopy(double points, String latest, double latestPoints) {
    String own = Spreadsheet.points(points);
    String counted = Spreadsheet.points(latestPoints);
    // Sums that differ only by rounding are equal.
    if (points < latestPoints || own.equals(counted)) {
      return Optional.empty();
    }
    return Optional.of(
        "This copy would earn %s %s, but %s counts, and earns %s."
            .formatted(own, own.equals("1") ? "point" : "points", latest, counted));
  }

  /** A sentence, or nothing where the grade stands. */
  static Optional<String> about(MarkedFile marked, Exercise exercise) {
    MarkedFile.Text code = marked.code();
    if (code == null) {
      // Linework failed at the file, or its extension is that of an unsuitable language.
      Result result = marked.verdict().grade().result();
      return result == Result.FAILED || result == Result.DIFFERS
          ? Optional.of(marked.verdict().grade().hint())
          : Optional.empty();
    }
    if (code.badByte() != null) {
      return Optional.of("It is graded, but " + code.badByte().reason() + ".");
    }
    if (code.analysis().program() != null || Likeness.ofCode(code.analysis().model()).isEmpty()) {
      return Optional.empty();
    }
    Source source = code.analysis().model().source();
    Language other = ProgramName.likeliestLanguage(source, exercise);
    return other.analyze(source).program() == null
        ? Optional.empty()
        : Optional.of(
            "It has errors in %s, but none in %s. Should its name end in %s?"
                .formatted(code.language().name(), other.name(), other.extension()));
  }
}
