package linework.base.regex;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import linework.base.regex.CharSet.Range;
import linework.base.source.Resources;
import org.jcodings.IntHolder;
import org.jcodings.exception.JCodingsException;
import org.jcodings.specific.UTF8Encoding;
import org.jspecify.annotations.Nullable;

/** The sets that a pattern can name: {@code \d}, {@code [:alpha:]}, {@code \p{Greek}}. */
final class NamedSets {
  private static final Map<Integer, CharSet> PROPERTIES = new ConcurrentHashMap<>();

  /** The last two are the long s and the kelvin sign. */
  private static final int[] FOLDING_TO_ASCII =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZ\u017F\u212A".chars().toArray();

  private NamedSets() {}

  /** The set of an escape such as {@code \d} or {@code \D}, if the letter has one. */
  static @Nullable CharSet escape(int letter) {
    return switch (letter) {
      case 'd' -> posix("digit");
      case 's' -> posix("space");
      case 'w' -> posix("word");
      case 'v' -> CharSet.pairs("\n\r\u0085\u0085\u2028\u2029");
      case 'h' ->
          CharSet.pairs(
              "\t\t  \u00A0\u00A0\u1680\u1680\u180E\u180E\u2000\u200A\u202F\u202F\u205F\u205F\u3000\u3000");
      case 'D', 'S', 'W', 'V', 'H' ->
          Objects.requireNonNull(escape(Character.toLowerCase(letter))).complement();
      default -> null;
    };
  }

  static CharSet posix(String name) {
    return CharSet.pairs(
        switch (name) {
          case "alnum" -> "09AZaz";
          case "alpha" -> "AZaz";
          case "ascii" -> "\0\177";
          case "blank" -> "\t\t  ";
          case "cntrl" -> "\0\37\177\177";
          case "digit" -> "09";
          case "graph" -> "!~";
          case "lower" -> "az";
          case "print" -> " ~";
          case "punct" -> "!/:@[`{~";
          case "space" -> "\t\r  ";
          case "upper" -> "AZ";
          case "word" -> "09AZ__az";
          case "xdigit" -> "09AFaf";
          default ->
              throw new BadPatternException(
                  "there is no class `[:"
                      + name
                      + ":]`; the usual ones are `alpha`, `digit`, `alnum`, `upper`, `lower`, `space` and `punct`");
        });
  }

  /** A Unicode category, script or property, from the tables of JCodings. */
  static CharSet property(String name) {
    try {
      return PROPERTIES.computeIfAbsent(type(name.equals("L&") ? "LC" : name), NamedSets::members);
    } catch (JCodingsException | IllegalArgumentException | IndexOutOfBoundsException unknown) {
      // With a `$` or a backslash in the name, JCodings fails while it words its own exception.
      throw new BadPatternException("there is no Unicode property `" + name + "`");
    }
  }

  private static int type(String property) {
    byte[] name = property.getBytes(StandardCharsets.UTF_8);
    return UTF8Encoding.INSTANCE.propertyNameToCType(name, 0, name.length);
  }

  /** A script includes what it shares with others, as Katakana does the long mark in コーヒー. */
  private static CharSet members(int type) {
    int[] table = UTF8Encoding.INSTANCE.ctypeCodeRange(type, new IntHolder());
    List<Range> ranges = new ArrayList<>();
    for (int i = 0; i < table[0]; i++) {
      ranges.add(new Range(table[2 * i + 1], table[2 * i + 2]));
    }
    for (String line : Resources.text(NamedSets.class, "script-extensions.txt").lines().toList()) {
      String[] words = line.split(" ", -1);
      boolean named =
          !words[0].equals("#")
              && Arrays.stream(words[0].split(",", -1)).anyMatch(name -> type(name) == type);
      for (int i = 1; named && i < words.length; i++) {
        String[] ends = words[i].split("-", -1);
        ranges.add(
            new Range(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16)));
      }
    }
    return CharSet.union(ranges);
  }

  /** A range with the other cases of its letters. One letter never matches two, as ß might ss. */
  static CharSet withOtherCases(int first, int last) {
    List<Range> ranges = new ArrayList<>(List.of(new Range(first, last)));
    int[] letters = last < 0x80 ? FOLDING_TO_ASCII : AllCases.FOLDING;
    for (int letter : letters) {
      if (letter >= first && letter <= last) {
        ranges.add(new Range(fold(letter), fold(letter)));
      }
    }
    CharSet folded = CharSet.union(ranges);
    for (int letter : letters) {
      if (folded.contains(fold(letter))) {
        ranges.add(new Range(letter, letter));
      }
    }
    return CharSet.union(ranges);
  }

  /**
   * The one code point that stands for all cases of a letter. The two Turkish forms of i stand
   * alone.
   */
  static int fold(int letter) {
    return letter == 'İ' || letter == 'ı'
        ? letter
        : Character.toLowerCase(Character.toUpperCase(letter));
  }

  /** A class of its own, so that most patterns need not wait for a walk through all of Unicode. */
  private static final class AllCases {
    static final int[] FOLDING = IntStream.range(0, 0x20000).filter(c -> fold(c) != c).toArray();
  }
}
