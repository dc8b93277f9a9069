package linework.compiler.syntax.scan;

import static linework.compiler.syntax.scan.Wording.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;

/**
 * Names that cannot be, such as {@code größe} or the keyword {@code on}. Each gets one error, whose
 * fix renames it everywhere.
 */
public final class BadNames {
  private static final String SPELL =
      "a name starts with a letter from a to z, in either case, and goes on with those letters, digits and `_`";

  private static final String NO_NAME = " cannot be a name";

  private BadNames() {}

  public static Diagnostic keyword(ParserToken token) {
    Diagnostic error =
        Diagnostic.of(
            Code.SYNTAX, token.span(), quote(token.text()) + " is a keyword, so it" + NO_NAME);
    return withRename(error.withHelp("choose another name"), token.text() + "1");
  }

  /**
   * The scan with names in place of a keyword such as {@code sin} that the text assigns to. No
   * repair would find all its uses, since {@code sin + 1} parses.
   */
  public static Scanner.Scan withAssignedKeywords(
      Scanner.Scan scan, TokenRoles roles, TokenTypes tokenTypes) {
    List<ParserToken> written = scan.tokens();
    Set<String> assigned =
        IntStream.range(1, written.size())
            .filter(i -> written.get(i).assigns())
            .mapToObj(i -> written.get(i - 1))
            .filter(
                token ->
                    token.is(Kind.KEYWORD)
                        && roles.startsValue(token)
                        && roles.takesParentheses(token))
            .map(ParserToken::text)
            .collect(Collectors.toSet());
    if (assigned.isEmpty()) {
      return scan;
    }
    ParserTokens tokens = new ParserTokens();
    List<Diagnostic> errors = new ArrayList<>(scan.errors());
    for (ParserToken token : written) {
      boolean isName = assigned.contains(token.text()) && !written.get(tokens.size() + 1).is("(");
      if (isName) {
        errors.add(keyword(token));
      }
      tokens.append(isName ? tokenTypes.readAsName(token) : token);
    }
    return new Scanner.Scan(scan.allTokens(), tokens, errors, scan.damage());
  }

  static Diagnostic misspelt(Span span, String name, TokenTypes tokenTypes) {
    Diagnostic error = Diagnostic.of(Code.SYNTAX, span, quote(name) + NO_NAME).withHelp(SPELL);
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replace("ß", "ss")
            .replaceAll("^_+|\\p{M}", "");
    boolean valid = tokenTypes.typesIn(plain).equals(List.of(tokenTypes.type("NAME")));
    return valid ? withRename(error, plain) : error;
  }

  /**
   * Keeps only the first error about each name, and adds the edits of the later ones to its fix.
   */
  public static Stream<Diagnostic> joined(Source source, List<Diagnostic> errors) {
    Predicate<Diagnostic> isAboutName = error -> error.message().endsWith(NO_NAME);
    // By the name itself, because a message shortens a long one.
    Map<String, List<Diagnostic>> byName =
        errors.stream()
            .filter(isAboutName)
            .collect(Collectors.groupingBy(error -> source.text(error.span())));
    return Stream.concat(
        errors.stream().filter(isAboutName.negate()),
        byName.values().stream().map(BadNames::asOne));
  }

  private static Diagnostic withRename(Diagnostic error, String name) {
    return error.withFix("Rename to " + quote(name), new Edit(error.span(), name));
  }

  private static Diagnostic asOne(List<Diagnostic> errors) {
    Diagnostic first = errors.get(0);
    List<Edit> edits =
        errors.stream()
            .flatMap(error -> error.fixes().stream())
            .flatMap(fix -> fix.edits().stream())
            .toList();
    return first.withFixes(first.fixes().stream().map(fix -> new Fix(fix.title(), edits)).toList());
  }
}
