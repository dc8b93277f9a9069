package linework.compiler.model;

import java.util.List;

/**
 * What a language offers to every program, besides its symbols.
 *
 * @param id the language's id in editors, which also marks its code in Markdown
 * @param library the text of its standard library, or empty
 */
public record Vocabulary(
    String id, Notation notation, List<Keyword> keywords, List<Snippet> snippets, String library) {
  /** A reserved word, with Markdown on what it does. */
  public record Keyword(String word, String doc) {}

  /**
   * A pattern of code.
   *
   * @param word what the user types to find it
   * @param body in the snippet syntax of the Language Server Protocol
   */
  public record Snippet(String word, String description, String body) {}
}
