package linework.features.ide;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import linework.base.source.Source;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.Token;

/** Lines that can be folded away behind the first of them. */
public record Fold(int firstLine, int lastLine, boolean comment) {
  /** The folds in order, with at most one starting on each line. */
  public static List<Fold> of(Model model) {
    Map<Integer, Fold> folds = new TreeMap<>();
    Source source = model.source();
    for (Node node : model.tree().descendants()) {
      if (node.tokens().size() > 1 && isCloser(model, node.lastToken())) {
        // The closing line stays in view, since `} else {` opens another fold on it.
        int closing = source.lineOf(node.lastToken().span().start());
        int last = node.lastToken().isMissing() ? closing : closing - 1;
        add(folds, new Fold(source.lineOf(node.token(0).span().start()), last, false));
      }
    }
    addComments(folds, model);
    return List.copyOf(folds.values());
  }

  /** A bracket, or a keyword that ends its statement as a bracket would. */
  private static boolean isCloser(Model model, Token token) {
    return token.isCloser() || model.vocabulary().notation().statementEnds().contains(token.text());
  }

  /** A long comment folds, and so does a run of comments that have their lines to themselves. */
  private static void addComments(Map<Integer, Fold> folds, Model model) {
    int runStart = 0;
    int previousEnd = -1;
    boolean inRun = false;
    for (Token token : model.tokens()) {
      int first = model.source().lineOf(token.span().start());
      int last = model.source().lineOf(token.span().end() - 1);
      boolean comment = token.kind() == Token.Kind.COMMENT;
      if (comment) {
        runStart = inRun && first == previousEnd + 1 ? runStart : first;
        add(folds, new Fold(runStart, last, true));
      }
      inRun = comment && first > previousEnd;
      previousEnd = last;
    }
  }

  private static void add(Map<Integer, Fold> folds, Fold fold) {
    if (fold.firstLine < fold.lastLine) {
      folds.put(fold.firstLine, fold);
    }
  }
}
