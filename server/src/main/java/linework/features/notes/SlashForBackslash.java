package linework.features.notes;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;

/** A text that ends in {@code /n}, in a program that never writes a line end. */
record SlashForBackslash() implements Question {
  private static final Pattern ENDING = Pattern.compile("(?<!\\b[yY])/n$");

  @Override
  public Stream<Note> ask(Evidence evidence) {
    List<Expr.Constant> literals = evidence.expressions(Expr.Constant.class).toList();
    boolean isMeant =
        evidence.operations(Op.WRITE).findAny().isEmpty()
            || literals.stream().anyMatch(each -> text(each).contains("\n"))
            || evidence.model().references().stream()
                .anyMatch(name -> name.symbol().name().equals("n"));
    return literals.stream()
        .filter(each -> !isMeant && ENDING.matcher(text(each)).find())
        .limit(1)
        .map(each -> new Note(each.span(), "`/n` is a slash and an `n`; a new line is `\\n`"));
  }

  private static String text(Expr.Constant literal) {
    return literal.value() instanceof String text ? text : "";
  }
}
