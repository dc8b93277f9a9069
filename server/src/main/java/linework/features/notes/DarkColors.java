package linework.features.notes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import linework.backend.runtime.IntVector;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.drawing.lsystem.LSystem;
import linework.run.replay.values.Series;

/** Colours whose parts are meant to go from 0 to 1, where every language takes 0 to 255. */
final class DarkColors implements Question {
  /** Code that chooses a colour, and the highest red, green or blue that it chose. */
  private record Choice(Span span, double highest) {}

  @Override
  public Stream<Note> ask(Evidence evidence) {
    List<Choice> choices = Stream.concat(inOperations(evidence), inGrams(evidence)).toList();
    if (choices.stream().anyMatch(choice -> choice.highest > 1)) {
      return Stream.empty();
    }
    return choices.stream().filter(choice -> choice.highest > 0).limit(1).map(DarkColors::note);
  }

  private static Stream<Choice> inOperations(Evidence evidence) {
    return evidence
        .operations(Op.COLOR, Op.SET_PEN_COLOR)
        .map(call -> new Choice(call.span(), highest(call.arguments(), evidence)));
  }

  private static double highest(List<Expr> arguments, Evidence evidence) {
    return arguments.stream()
        .map(evidence.run()::valuesOf)
        .flatMapToDouble(DarkColors::levels)
        .max()
        .orElse(0);
  }

  /** A series of vectors knows no range, so its samples stand for it. */
  private static DoubleStream levels(Series values) {
    return values.samples().stream()
        .flatMapToDouble(
            sample ->
                sample.kept() instanceof IntVector color
                    ? DoubleStream.of(color.x(), color.y(), color.z())
                    : DoubleStream.of(values.magnitude()));
  }

  private static Stream<Choice> inGrams(Evidence evidence) {
    return evidence
        .gramsDrawn()
        .flatMap(gram -> gram.alphabet().stream())
        .flatMap(letter -> Stream.ofNullable(letter.action()))
        .filter(action -> action.verb() == LSystem.Verb.COLOR)
        .flatMap(
            action ->
                action.amounts().stream().map(level -> new Choice(action.span(), level.value())));
  }

  private static Note note(Choice choice) {
    return new Note(
        choice.span,
        "this colour is nearly black, because red, green and blue go from 0 to 255, and not from 0 to 1; multiply each by 255");
  }
}
