package linework.compiler.model;

import java.util.List;
import linework.base.source.Span;

/**
 * Something that has a name.
 *
 * @param type its type, or its result's, as the language writes it; empty when it has none or it is
 *     unknown
 * @param signature one line that shows it as the language would declare it
 * @param doc Markdown for what the language provides, and the plain text of a comment for what a
 *     program declares
 * @param site where it is declared; empty spans at 0 for a built-in
 */
public record Symbol(
    String name,
    Kind kind,
    String type,
    String signature,
    List<Parameter> parameters,
    String doc,
    Origin origin,
    Site site) {

  /**
   * The sorts of symbol. A letter is one symbol of a gram's alphabet, and a word is a string that a
   * built-in knows.
   */
  public enum Kind {
    VARIABLE,
    PARAMETER,
    FUNCTION,
    METHOD,
    FIELD,
    GRAM,
    LETTER,
    WORD
  }

  /**
   * Where a symbol comes from. The spans of a library's symbol lie in {@link Vocabulary#library()}.
   */
  public enum Origin {
    PROGRAM,
    LIBRARY,
    BUILT_IN
  }

  /**
   * A parameter of a function.
   *
   * @param label the part of the function's signature that declares it
   * @param words the only strings that it takes, or empty for any value
   */
  public record Parameter(String name, String type, String label, List<Symbol> words) {}

  /**
   * The place of a declaration.
   *
   * @param name the name itself
   * @param whole all of the declaration, with a function's body
   * @param visible where the name can be used; of two variables or two functions with one name, the
   *     one whose span starts later hides the other
   * @param inferred whether the text leaves the type unsaid
   */
  public record Site(Span name, Span whole, Span visible, boolean inferred) {
    /** The site of a name that the language itself provides. */
    public static final Site NOWHERE =
        new Site(Span.at(0), Span.at(0), new Span(0, Integer.MAX_VALUE), false);
  }

  /** A symbol that the language provides, and that has no parameters. */
  public static Symbol builtIn(String name, Kind kind, String type, String signature, String doc) {
    return new Symbol(name, kind, type, signature, List.of(), doc, Origin.BUILT_IN, Site.NOWHERE);
  }

  public Symbol withDoc(String text) {
    return new Symbol(name, kind, type, signature, parameters, text, origin, site);
  }

  public boolean isCallable() {
    return kind == Kind.FUNCTION || kind == Kind.METHOD;
  }
}
