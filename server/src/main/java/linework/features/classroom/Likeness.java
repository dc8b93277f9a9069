package linework.features.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import linework.base.source.Sha256;
import linework.compiler.model.Model;
import linework.compiler.model.Token;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;
import linework.features.compare.Grade;
import linework.features.compare.Verdict;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.Segment;

/** Short keys that are equal for things that are alike, so that those need not be kept. */
final class Likeness {
  /** Directions in which no likely drawing is symmetrical. */
  private static final List<Vector> SLANTS =
      List.of(new Vector(0.83, 0.31, 0.47), new Vector(-0.37, 0.79, 0.53));

  private Likeness() {}

  static String digest(byte[] bytes) {
    return HexFormat.of().formatHex(Sha256.of(bytes));
  }

  /**
   * A key for programs that are the same but for layout and comments. Empty if there is no code.
   */
  static String ofCode(Model model) {
    List<String> words =
        model.tokens().stream()
            .filter(token -> token.kind() != Token.Kind.COMMENT)
            .map(Token::text)
            .toList();
    return words.isEmpty() ? "" : digest(String.join("\0", words).getBytes(UTF_8));
  }

  /**
   * A key for programs that fail the same cases, and that differ from the target in the same way in
   * the case of {@code grade}.
   */
  static String ofResult(Verdict verdict, Grade grade) {
    InkDifference ink = grade.ink();
    Object difference =
        ink != null && !ink.isEmpty()
            ? List.of(moments(ink.missing(), ink.target()), moments(ink.extra(), ink.target()))
            : !grade.lines().isEmpty()
                ? grade.lines()
                : grade.hint().replaceAll("(?i)line \\d+", "");
    List<Grade.Result> cases = verdict.cases().stream().map(each -> each.grade().result()).toList();
    return digest((cases + " " + verdict.brokenRequirement() + difference).getBytes(UTF_8));
  }

  /**
   * The first moments of some ink along each slant. They depend on where the ink lies, and not on
   * its order, its direction or how it is cut up.
   */
  private static List<Long> moments(Ink ink, Ink target) {
    Bounds box = target.bounds();
    double unit = box.diagonal() > 0 ? box.diagonal() : 1;
    double[] sums = new double[4 * SLANTS.size()];
    for (Segment segment : ink.segments()) {
      double length = segment.length() > 0 ? segment.length() / unit : 0.01;
      for (int i = 0; i < sums.length; i++) {
        Vector slant = SLANTS.get(i / 4).times(2 / unit);
        double from = segment.start().minus(box.middle()).dot(slant);
        double to = segment.end().minus(box.middle()).dot(slant);
        // Simpson's rule, which is exact up to the third power.
        int power = i % 4;
        double middle = Math.pow((from + to) / 2, power);
        sums[i] += length * (Math.pow(from, power) + 4 * middle + Math.pow(to, power)) / 6;
      }
    }
    return Arrays.stream(sums).mapToObj(sum -> Math.round(sum * 199)).toList();
  }
}
