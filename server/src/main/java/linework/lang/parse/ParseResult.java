package linework.lang.parse;

import java.util.List;
import linework.lang.parse.habits.HabitSearch;
import linework.lang.parse.recovery.RepairedRegions;
import linework.model.Node;
import linework.model.Token;
import linework.source.Diagnostic;
import linework.source.Source;
import linework.source.Span;

/**
 * What parsing makes of any text.
 *
 * @param tokens every token of the text in order, comments too, and none that recovery supplied
 * @param tree the program, with every part that the grammar asks for
 * @param errors in the order of the text
 */
public record ParseResult(
    List<Token> tokens,
    Node tree,
    List<Diagnostic> errors,
    RepairedRegions repaired,
    HabitSearch habits) {
  ParseResult(
      Source source,
      List<Token> tokens,
      Node tree,
      List<Diagnostic> errors,
      List<Span> repaired,
      HabitSearch habits) {
    this(
        tokens,
        tree,
        List.copyOf(errors),
        new RepairedRegions(source, tokens, tree, repaired),
        habits);
  }
}
