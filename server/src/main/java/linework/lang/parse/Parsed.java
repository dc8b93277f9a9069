package linework.lang.parse;

import java.util.List;
import linework.model.Node;
import linework.model.Token;
import linework.source.Diagnostic;

/**
 * What parsing makes of any text.
 *
 * @param tokens every token of the text in order, comments too, and none that recovery supplied
 */
public record Parsed(List<Token> tokens, Node tree, List<Diagnostic> errors) {
  /** Whether a checker's diagnostic is only a consequence of a syntax error. */
  public boolean isFollowOn(Diagnostic diagnostic) {
    return !errors.isEmpty();
  }
}
