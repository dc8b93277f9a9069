package linework.features.notes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.model.Call;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;

/** Two arguments that each have the name of the other's parameter. */
record SwappedArguments() implements Question {
  /** A function with more parameters is passed over, as every pair is tried. */
  private static final int MOST_PARAMETERS = 12;

  /** Each suspect is compared with all other calls. */
  private static final int MOST_CALLS = 500;

  @Override
  public Stream<Note> ask(Evidence evidence) {
    return evidence.model().calls().stream()
        .filter(call -> call.arguments().size() > 1 && call.arguments().size() <= MOST_PARAMETERS)
        .limit(MOST_CALLS)
        .flatMap(call -> note(evidence, call).stream());
  }

  private static Optional<Note> note(Evidence evidence, Call call) {
    List<Span> arguments = call.arguments();
    List<Integer> places = arguments.stream().map(each -> placeOf(evidence, call, each)).toList();
    for (int i = 0; i < places.size(); i++) {
      int j = places.get(i);
      if (j > i
          && j < places.size()
          && places.get(j) == i
          && !swapsOnPurpose(evidence, call, i, j)) {
        List<Symbol.Parameter> parameters = call.callee().parameters();
        return Optional.of(
            new Note(
                arguments.get(i).to(arguments.get(j)),
                "`%s` takes `%s` before `%s`, but this call gives %s before %s; are they swapped?"
                    .formatted(
                        call.callee().name(),
                        parameters.get(i).name(),
                        parameters.get(j).name(),
                        evidence.quote(arguments.get(i)),
                        evidence.quote(arguments.get(j)))));
      }
    }
    return Optional.empty();
  }

  /** The index of the one parameter that the argument's variables are named after, or else −1. */
  private static int placeOf(Evidence evidence, Call call, Span argument) {
    List<Symbol.Parameter> parameters = call.callee().parameters();
    List<Reference> names = evidence.model().referencesIn(argument);
    int[] places =
        IntStream.range(0, parameters.size())
            .filter(
                i ->
                    names.stream()
                        .anyMatch(
                            name ->
                                standsFor(evidence, call, name.symbol(), parameters.get(i).name())))
            .toArray();
    return places.length == 1 ? places[0] : -1;
  }

  private static boolean standsFor(Evidence evidence, Call call, Symbol used, String parameter) {
    if (used.kind() != Symbol.Kind.VARIABLE && used.kind() != Symbol.Kind.PARAMETER) {
      return false;
    }
    // A name that the author did not choose tells only a place among its own function's parameters.
    boolean isChosen = evidence.source().text(used.site().name()).equals(used.name());
    return isChosen
        ? areAlike(used.name(), parameter)
        : isRecursive(call) && used.name().equals(parameter);
  }

  /** Such as {@code width} and {@code w}, or {@code x} and {@code centreX}. */
  private static boolean areAlike(String variable, String parameter) {
    String capitalized =
        parameter.substring(0, 1).toUpperCase(Locale.ROOT) + parameter.substring(1);
    return parameter.startsWith(variable)
        || variable.endsWith(capitalized)
        || variable.endsWith("_" + parameter);
  }

  /**
   * A recursion may swap its arguments, as Euclid's and Hanoi's do, and a drawing may be mirrored
   * by calling both ways. A recursive call that works on them, unlike its sibling, is a slip.
   */
  private static boolean swapsOnPurpose(Evidence evidence, Call call, int i, int j) {
    boolean hasStraightSibling =
        evidence.model().calls().stream()
            .filter(other -> other.callee().equals(call.callee()))
            .filter(other -> isRecursive(other) == isRecursive(call))
            .anyMatch(
                other ->
                    placeOf(evidence, other, other.arguments().get(i)) == i
                        && placeOf(evidence, other, other.arguments().get(j)) == j);
    boolean computes =
        !isName(evidence, call.arguments().get(i)) || !isName(evidence, call.arguments().get(j));
    return isRecursive(call) ? !(hasStraightSibling && computes) : hasStraightSibling;
  }

  private static boolean isName(Evidence evidence, Span code) {
    return evidence.model().referencesIn(code).stream().anyMatch(name -> name.span().equals(code));
  }

  private static boolean isRecursive(Call call) {
    Symbol callee = call.callee();
    return callee.origin() == Symbol.Origin.PROGRAM
        && callee.site().whole().contains(call.inside());
  }
}
