package linework.lang.parse;

import java.util.List;
import linework.lang.parse.recovery.RepairedRegions;
import linework.model.Node;
import linework.model.Token;
import linework.source.Diagnostic;
import linework.source.Source;
import linework.source.Span;

/** What parsing makes of any text. */
public final class ParseResult {
  private final List<Token> tokens;
  private final Node tree;
  private final List<Diagnostic> errors;
  private final RepairedRegions damage;

  ParseResult(
      Source source, List<Token> tokens, Node tree, List<Diagnostic> errors, List<Span> repaired) {
    this.tokens = tokens;
    this.tree = tree;
    this.errors = List.copyOf(errors);
    this.damage = new RepairedRegions(source, tokens, tree, repaired);
  }

  /** Every token of the text in order, comments too, and none that recovery supplied. */
  public List<Token> tokens() {
    return tokens;
  }

  /** The program, with every part that the grammar asks for. */
  public Node tree() {
    return tree;
  }

  /** In the order of the text. */
  public List<Diagnostic> errors() {
    return errors;
  }

  /**
   * Whether a checker's diagnostic may only be caused by a syntax error, and so should be dropped.
   */
  public boolean isFollowOn(Diagnostic diagnostic) {
    return damage.explains(diagnostic);
  }
}
