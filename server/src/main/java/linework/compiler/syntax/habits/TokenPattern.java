package linework.compiler.syntax.habits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row of tokens to look for, with spaces between its parts: {@code KEYWORD:if|while «CODE»
 * BLOCK}.
 *
 * <ul>
 *   <li>A part in capitals is a {@link Placeholder}. A digit tells two apart: {@code NAME2}.
 *   <li>{@code …} is any code within the line, or none.
 *   <li>Any other part is code as it is written. {@code if|while} is either word, and {@code
 *       KEYWORD:} before them makes a placeholder for the one that was found.
 *   <li>A {@code ?} after a part makes it optional.
 *   <li>{@code «…»} marks what the error underlines and the fix replaces. A habit's texts call it
 *       {@code MARKED}, and {@code ESCAPED} is all but its two ends, made fit for a string. {@code
 *       THOUSANDFOLD} is a marked number times 1000.
 *   <li>Where a {@code LIST} holds a function's arguments, {@code COUNT} is their number, and
 *       {@code NUMBERED} is the {@code BLOCK} with {@code $1} and so on in place of their names.
 * </ul>
 */
public final class TokenPattern {
  /** The name of a placeholder, in a pattern or in a habit's texts. */
  static final Pattern LABEL = Pattern.compile("([A-Z]{3,})\\d?");

  /** The tokens from {@code from} up to, but not including, {@code to}. */
  public record Range(int from, int to) {}

  /** Where the pattern was found, its marked part, and the tokens of each placeholder. */
  record Found(Range whole, Range marked, Map<String, Range> captures) {}

  private record Part(
      String label, @Nullable Placeholder placeholder, List<String> spellings, boolean optional) {}

  private final String text;
  private final List<Part> parts = new ArrayList<>();
  private final Range marked;

  /** For each part that must be there as it is written, the stems of its spellings. */
  private final List<List<String>> needed = new ArrayList<>();

  TokenPattern(String text) {
    this.text = text;
    int from = 0;
    int to = 0;
    for (String written : text.split(" ", -1)) {
      from = written.startsWith("«") ? parts.size() : from;
      parts.add(part(written.replace("«", "").replace("»", "")));
      to = written.endsWith("»") ? parts.size() : to;
    }
    marked = new Range(from, to);
    for (Part part : parts) {
      if (part.placeholder != null && part.placeholder.spansLines()) {
        break;
      }
      if (part.placeholder == null && !part.optional) {
        needed.add(part.spellings.stream().map(TokenPattern::stem).toList());
      }
    }
  }

  /** The letters that code starts with, or else its first character. */
  static String stem(String code) {
    int end = 0;
    while (end < code.length() && Character.isLetter(code.charAt(end))) {
      end++;
    }
    return code.substring(0, Math.min(code.length(), Math.max(1, end)));
  }

  /** A quick test that spares most patterns a search among tokens with these stems. */
  boolean mayMatch(Set<String> stems) {
    for (List<String> choice : needed) {
      if (Collections.disjoint(stems, choice)) {
        return false;
      }
    }
    return true;
  }

  private static Part part(String written) {
    boolean optional = written.length() > 1 && written.endsWith("?");
    String part = optional ? written.substring(0, written.length() - 1) : written;
    if (part.equals("…")) {
      return new Part("", Placeholder.CODE, List.of(), /* optional= */ true);
    }
    Matcher label = LABEL.matcher(part);
    if (label.matches()) {
      return new Part(part, Placeholder.valueOf(label.group(1)), List.of(), optional);
    }
    boolean named = label.lookingAt() && part.startsWith(":", label.end());
    String choice = named ? part.substring(label.end() + 1) : part;
    List<String> spellings =
        choice.startsWith("|") ? List.of(choice) : Arrays.asList(choice.split("\\|", -1));
    return new Part(named ? label.group() : "", null, spellings, optional);
  }

  /** The match that starts at this token. */
  @Nullable Found matchAt(TokenReader reader, int at) {
    int[] starts = new int[parts.size() + 1];
    starts[0] = at;
    if (!matchesFrom(0, reader, starts)) {
      return null;
    }
    Map<String, Range> captures = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      captures.put(parts.get(i).label, new Range(starts[i], starts[i + 1]));
    }
    return new Found(
        new Range(at, starts[parts.size()]),
        new Range(starts[marked.from], starts[marked.to]),
        captures);
  }

  /** Tries each length of one part with the parts after it, and notes where they start. */
  private boolean matchesFrom(int index, TokenReader reader, int[] starts) {
    if (index == parts.size()) {
      return true;
    }
    Part part = parts.get(index);
    int at = starts[index];
    boolean mayOpenLine =
        at == starts[0] || parts.get(index - 1).placeholder == Placeholder.NEWLINE;
    boolean isLazy = part.placeholder == Placeholder.CODE || part.placeholder == Placeholder.LINES;
    starts[index + 1] = at;
    if (part.optional && isLazy && matchesFrom(index + 1, reader, starts)) {
      return true;
    }
    for (int end : ends(part, reader, at, mayOpenLine)) {
      starts[index + 1] = end;
      if (matchesFrom(index + 1, reader, starts)) {
        return true;
      }
    }
    starts[index + 1] = at;
    return part.optional && !isLazy && matchesFrom(index + 1, reader, starts);
  }

  private static List<Integer> ends(Part part, TokenReader reader, int at, boolean mayOpenLine) {
    Placeholder placeholder = part.placeholder;
    boolean looksAtLines = placeholder != null && placeholder.looksAtLines();
    if (!mayOpenLine && !looksAtLines && !reader.continuesStatement(at)) {
      return List.of();
    }
    return placeholder == null
        ? Placeholder.one(reader.afterAny(part.spellings, at))
        : placeholder.ends(reader, at);
  }

  @Override
  public String toString() {
    return text;
  }
}
