package linework.compiler.languages.frac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import linework.base.source.Span;
import linework.compiler.check.CallChecker;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ColorLiterals;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.languages.frac.Alphabet.Entry;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference.Use;
import linework.compiler.model.Token;
import linework.compiler.model.TunableNumber;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.LSystem;
import org.jspecify.annotations.Nullable;

/** Checks the rules of one gram, and makes its L-system. */
final class GramChecker {
  private static final List<BuiltIn> ACTIONS =
      Arrays.stream(TurtleCommand.values()).map(TurtleCommand::builtIn).toList();

  /** A slider must not reach 0, which `scale` refuses. */
  private static final double SMALLEST_SLID_FACTOR = 0.01;

  private final CheckContext check;
  private final CallChecker calls;
  private final Node gram;
  private final int errorsBefore;
  private final GramErrors errors;
  private final Alphabet alphabet;
  private final Weights weights;
  private final List<Binding> actions = ACTIONS.stream().map(Binding::of).toList();

  /**
   * False once a rule's left side cannot be read. A symbol with no rule is then not reported, as
   * that rule may be its.
   */
  private boolean allRulesPlaced = true;

  GramChecker(CheckContext check, CallChecker calls, Node gram) {
    this.check = check;
    this.calls = calls;
    this.gram = gram;
    this.errorsBefore = check.problems().errorCount();
    this.errors = new GramErrors(check, Ast.gram(gram));
    this.alphabet = new Alphabet(check, gram, errors);
    this.weights = new Weights(check, calls.expressions(), errors);
  }

  /** The L-system, where the gram has no errors. */
  Optional<LSystem> system() {
    Node init = Ast.gram(gram).start();
    LSystem.Rule start =
        new LSystem.Rule(
            init.span(), alphabet.uses(init.lastToken(), /* mayBeEmpty= */ false), null);
    Ast.gram(gram).rules().parts().stream()
        .filter(part -> part.is(NodeKind.REWRITE))
        .forEach(this::rule);
    alphabet.reportRepeatedSlips();
    List<LSystem.Letter> letters = new ArrayList<>();
    for (Entry entry : alphabet.entries()) {
      if (entry.rules.isEmpty() && allRulesPlaced && !entry.excused) {
        check.report(errors.missingRule(entry.binding));
      }
      weights.requireAll(entry.binding.name(), entry.rewritings);
      entry.binding.shownAs(
          entry.rules.isEmpty()
              ? "'" + entry.binding.name() + "'"
              : String.join("\n", entry.rules));
      letters.add(
          new LSystem.Letter(entry.binding.name(), List.copyOf(entry.rewritings), entry.action));
    }
    if (check.problems().errorCount() > errorsBefore
        || check.parsed().errors().stream()
            .anyMatch(error -> gram.span().touches(error.span().start()))) {
      return Optional.empty();
    }
    LSystem system = new LSystem(gram.name().text(), gram.span(), List.copyOf(letters), start);
    letters.forEach(letter -> weights.describe(gram.name().text(), letter));
    warnIfIdle(system);
    return Optional.of(system);
  }

  private void rule(Node node) {
    Token subject = node.token(0);
    Entry entry = alphabet.subject(subject);
    allRulesPlaced &= entry != null || alphabet.isReadable(subject);
    boolean acts = node.find(NodeKind.ACTION).isPresent();
    LSystem.Action action = acts ? action(node, entry) : null;
    LSystem.Amount weight = weights.read(node);
    LSystem.Rule rewriting =
        acts
            ? null
            : new LSystem.Rule(
                node.span(), alphabet.uses(node.lastToken(), /* mayBeEmpty= */ true), weight);
    if (!subject.isMissing() && (acts || node.lastToken().isMissing())) {
      check
          .model()
          .choice(
              acts ? Ast.invocation(node.part(0)).name().span() : node.lastToken().span(), actions);
    }
    if (entry == null) {
      return;
    }
    entry.rules.add(check.source().text(node.span()));
    if (rewriting != null) {
      entry.rewritings.add(rewriting);
    } else if (entry.action != null) {
      check.report(errors.secondAction(node.span(), entry.binding.name(), entry.action.span()));
    } else {
      entry.action = action;
    }
  }

  private LSystem.@Nullable Action action(Node rule, @Nullable Entry entry) {
    Node node = rule.part(0);
    Token word = Ast.invocation(node).name();
    TurtleCommand command = TurtleCommand.named(word.text()).orElse(null);
    if (command == null) {
      check.report(GramErrors.unknownAction(word, actions));
      return null;
    }
    Binding callee =
        actions.stream().filter(known -> word.is(known.name())).findFirst().orElseThrow();
    check.model().reference(word.span(), callee, Use.READ);
    Node arguments = Ast.invocation(node).arguments();
    for (Node argument : arguments.parts()) {
      if (isComputed(argument)) {
        check.report(errors.computedAmount(word, argument));
        return new LSystem.Action(command.verb, List.of(), rule.span());
      }
    }
    List<Expr> literals = calls.values(callee, arguments).orElse(List.of());
    List<LSystem.Amount> amounts =
        literals.stream().flatMap(literal -> amount(command, literal, entry).stream()).toList();
    if (command == TurtleCommand.COLOR && entry != null && !literals.isEmpty()) {
      new ColorLiterals(check).offer(sliderName(entry), arguments, literals);
    }
    return new LSystem.Action(command.verb, amounts, rule.span());
  }

  /** Whether it is more than a number with its sign. A value that is missing has its own error. */
  static boolean isComputed(Node value) {
    Node digits =
        value.is(NodeKind.UNARY) && Ast.unary(value).sign().is("-")
            ? Ast.unary(value).operand()
            : value;
    return !digits.is(NodeKind.Trait.NUMBER) && !digits.span().isEmpty();
  }

  private Optional<LSystem.Amount> amount(
      TurtleCommand command, Expr literal, @Nullable Entry entry) {
    if (!(literal instanceof Expr.Constant constant && constant.value() instanceof Number number)) {
      return Optional.empty();
    }
    double value = number.doubleValue();
    if (command == TurtleCommand.SCALE && value <= 0) {
      check.report(errors.badScale(literal.span()));
    } else if (command == TurtleCommand.COLOR && !Rgb.isLevel(value)) {
      check.report(errors.badLevel(literal.span()));
    } else if (entry != null) {
      offerSlider(command.verb, entry, literal.span(), value);
    }
    return Optional.of(
        new LSystem.Amount(command == TurtleCommand.RTURN ? -value : value, literal.span()));
  }

  private void offerSlider(LSystem.Verb verb, Entry entry, Span literal, double amount) {
    if (verb != LSystem.Verb.TURN && verb != LSystem.Verb.SCALE) {
      return;
    }
    boolean turns = verb == LSystem.Verb.TURN;
    double max = Math.max(turns ? 180 : 2, Math.abs(amount));
    double min = turns ? (amount < 0 ? -max : 0) : Math.min(SMALLEST_SLID_FACTOR, amount);
    check
        .tunables()
        .add(new TunableNumber(sliderName(entry), literal, amount, /* whole= */ false, min, max));
  }

  private String sliderName(Entry entry) {
    return gram.name().text() + " " + entry.binding.name();
  }

  private void warnIfIdle(LSystem system) {
    List<LSystem.Action> moves =
        system.alphabet().stream()
            .filter(LSystem.Letter::moves)
            .map(letter -> Objects.requireNonNull(letter.action()))
            .toList();
    if (!system.draws()) {
      check.report(errors.neverDraws());
    } else if (moves.stream().allMatch(move -> move.amount() == 0)) {
      check.report(errors.noLength(moves.get(0).span()));
    } else if (system.alphabet().stream().allMatch(letter -> letter.rules().isEmpty())) {
      check.report(errors.neverChanges());
    } else {
      new SymbolWarnings(check, errors, system).report();
    }
  }
}
