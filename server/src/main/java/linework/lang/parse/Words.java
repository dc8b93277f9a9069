package linework.lang.parse;

import java.util.AbstractList;
import java.util.RandomAccess;
import linework.model.IntList;
import linework.model.Lexeme;
import linework.model.SpanTable;

/** The words of a text, in tables. Only mending reads them as a list of {@link Word}. */
final class Words extends AbstractList<Word> implements RandomAccess {
  final SpanTable<Lexeme> lexemes = new SpanTable<>();
  final IntList types = new IntList();
  private final IntList indents = new IntList();

  void append(Word word) {
    lexemes.add(word.start(), word.end(), word.lexeme());
    types.add(word.type());
    indents.add(word.indent());
  }

  @Override
  public Word get(int index) {
    return new Word(
        types.get(index),
        lexemes.value(index),
        lexemes.start(index),
        lexemes.end(index),
        indents.get(index));
  }

  @Override
  public int size() {
    return types.size();
  }
}
