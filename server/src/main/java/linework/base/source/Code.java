package linework.base.source;

import java.util.Locale;

/**
 * The kinds of diagnostic. Their ids are part of the command line's output, so they never change.
 */
public enum Code {
  SYNTAX("The text does not follow the language's grammar, so it cannot be read as a program."),
  UNKNOWN_NAME("The name is not defined at this point. Names are case-sensitive."),
  DUPLICATE_NAME("A name can be defined only once in one place, and a built-in's name is taken."),
  TYPE_MISMATCH("Each place in a program needs one type of value, and this value has another."),
  ARGUMENT_COUNT("A call gives one argument for each parameter of its function."),
  MISSING_MAIN("A program starts in the function called `main`."),
  BAD_MAIN("`main` has one form, which the language fixes."),
  MISSING_RETURN("A function that promises a value must return one."),
  MISPLACED("This is valid elsewhere in a program, but not here."),
  NUMBER_RANGE("An integer has a fixed number of bits, so there is a largest and a smallest."),
  BAD_RULE(
      "Each symbol of a gram needs a rewriting rule, an action, or one of each. Several rewriting rules need a weight each."),
  LAYER_SIZE("A Layer holds at most ten curves."),
  BAD_ARGUMENT("The value has the right type, but the operation cannot accept it."),
  BAD_REGEX("The text is not a valid regular expression."),

  DIVISION_BY_ZERO("An integer cannot be divided by zero."),
  OUT_OF_RANGE("The index or position lies outside what it points into."),
  ZERO_DIRECTION("The vector [0, 0] points nowhere, so nothing can move along it."),
  NOT_FINITE("The move ends infinitely far away, or at a position that is not a number."),
  IO("A file could not be opened, read or written."),
  STACK_OVERFLOW("Calls were nested too deeply, usually by a recursion that never ends."),
  LIMIT("The program reached one of the limits that keep Linework responsive."),

  UNUSED(Severity.WARNING, "The name is declared, but nothing uses it."),
  UNREACHABLE(Severity.WARNING, "The program can never get to this code."),
  SURPRISING(Severity.WARNING, "This is valid, but probably does not mean what it seems to."),
  UNUSED_RESULT(Severity.WARNING, "The statement only works out a value, which is thrown away."),
  ENDLESS_LOOP(Severity.WARNING, "Nothing in the loop can end it."),
  RESET_IN_LOOP(
      Severity.WARNING, "A variable that is set in every round forgets the round before."),
  RETURN_IN_LOOP(Severity.WARNING, "Returning leaves the function, and so ends every loop in it."),
  SECOND_VARIABLE(
      Severity.WARNING, "This makes a new variable, and leaves the first one as it was."),
  MISLEADING_INDENT(
      Severity.WARNING, "Braces make a body of several statements; indenting does not."),
  IMPLICIT_RETURN(Severity.WARNING, "The function can reach its end, and then gives a zero value."),
  IDLE_GRAM(Severity.WARNING, "The gram never changes or never draws, or a symbol does nothing."),
  UNMATCHED_PUSH(Severity.WARNING, "A branch starts with a `push`, and ends with a `pop`."),
  TOO_DEEP(
      Severity.WARNING, "At this depth the gram makes more lines than can be drawn one by one."),
  UNCLEAR_COUNT(
      Severity.WARNING, "These braces are plain text in a pattern, though they look like a count."),
  UNKNOWN_ESCAPE(Severity.WARNING, "A backslash before this character means nothing in a string.");

  private final Severity severity;
  private final String explanation;

  Code(String explanation) {
    this(Severity.ERROR, explanation);
  }

  Code(Severity severity, String explanation) {
    this.severity = severity;
    this.explanation = explanation;
  }

  /** The name that users see, such as {@code type-mismatch}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Severity severity() {
    return severity;
  }

  /** The rule behind every diagnostic of this kind, in a sentence. */
  public String explanation() {
    return explanation;
  }

  /** Whether it says that code does not mean what it seems to, which can explain a run's note. */
  public boolean explainsNotes() {
    return this == UNKNOWN_ESCAPE || this == UNCLEAR_COUNT || this == SURPRISING;
  }

  /** Whether editors fade the text, as code that could be removed. */
  public boolean fades() {
    return this == UNUSED || this == UNREACHABLE;
  }
}
