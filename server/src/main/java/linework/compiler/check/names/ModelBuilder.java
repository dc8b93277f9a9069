package linework.compiler.check.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.model.Call;
import linework.compiler.model.Choice;
import linework.compiler.model.Expectation;
import linework.compiler.model.HoverNote;
import linework.compiler.model.Impacts;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.Reference;
import linework.compiler.model.SpanTable;
import linework.compiler.model.Swatch;
import linework.compiler.model.Symbol;
import linework.compiler.model.TunableNumber;
import linework.compiler.syntax.ParseResult;

/** What the checker learns about a file on its way through it, which becomes the {@link Model}. */
public final class ModelBuilder {
  /** The text of a {@link HoverNote}, which many places can share. */
  public record NoteText(String signature, String doc) {}

  private record Mention(Span span, Binding binding, Reference.Use use) {}

  private record Invocation(Binding callee, Node arguments) {}

  private record Offer(Span span, List<Binding> options) {}

  private final Source source;
  private final Dialect dialect;
  private final List<Mention> mentions = new ArrayList<>();
  private final List<Invocation> invocations = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();
  private final SpanTable<NoteText> notes = new SpanTable<>();
  private final SpanTable<String> expectations = new SpanTable<>();
  private final List<Swatch> swatches = new ArrayList<>();
  private final List<Stmt> code = new ArrayList<>();
  private boolean usesRandom;

  public ModelBuilder(Source source, Dialect dialect) {
    this.source = source;
    this.dialect = dialect;
  }

  public void reference(Span span, Binding binding, Reference.Use use) {
    mentions.add(new Mention(span, binding, use));
    binding.used |= use == Reference.Use.READ;
    usesRandom |= binding.has(BuiltIn.Trait.RANDOM);
  }

  /** Records that the seed matters, though no random built-in may be named. */
  public void dependsOnSeed() {
    usesRandom = true;
  }

  public void call(Binding callee, Node arguments) {
    invocations.add(new Invocation(callee, arguments));
  }

  /** Records that only these can stand in the span. */
  public void choice(Span span, List<Binding> options) {
    offers.add(new Offer(span, options));
  }

  public void note(Span span, String signature, String doc) {
    note(span, new NoteText(signature, doc));
  }

  public void note(Span span, NoteText note) {
    if (!span.isEmpty()) {
      notes.add(span, note);
    }
  }

  public void expectation(Span span, Type type) {
    if (type != Type.UNKNOWN) {
      expectations.add(span, dialect.name(type));
    }
  }

  public void swatch(Swatch swatch) {
    swatches.add(swatch);
  }

  /** Records IR, from which the Model tells what running a piece of the text does. */
  public void lowered(Stmt stmt) {
    code.add(stmt);
  }

  public Model build(ParseResult parsed, List<Binding> bindings, List<TunableNumber> tunables) {
    DocComments docs = new DocComments(source, parsed.tokens());
    Function<Binding, Symbol> symbol = binding -> binding.symbol(dialect, docs);
    // A gram offers its whole alphabet between every pair of quotes, so the offers share one list.
    IdentityHashMap<List<Binding>, List<Symbol>> shared = new IdentityHashMap<>();
    Function<List<Binding>, List<Symbol>> symbols = all -> all.stream().map(symbol).toList();
    mentions.sort(Comparator.comparingInt(mention -> mention.span.start()));
    return new Model(
        source,
        dialect.vocabulary(),
        dialect.grammar(),
        parsed.tokens(),
        parsed.tree(),
        bindings.stream().map(symbol).toList(),
        mentions.stream().map(m -> new Reference(m.span, symbol.apply(m.binding), m.use)).toList(),
        invocations.stream().map(i -> callOf(symbol.apply(i.callee), i.arguments)).toList(),
        notes.asList((note, span) -> new HoverNote(span, note.signature, note.doc)),
        expectations.asList((type, span) -> new Expectation(span, type)),
        offers.stream()
            .map(o -> new Choice(o.span, shared.computeIfAbsent(o.options, symbols)))
            .toList(),
        tunables,
        List.copyOf(swatches),
        new Impacts(code),
        usesRandom);
  }

  /** The text between the parentheses of an {@code Arguments} node. */
  public Span inside(Node arguments) {
    int start = arguments.token(opener(arguments)).span().end();
    int end = arguments.lastToken().span().start();
    return new Span(start, end);
  }

  /** In Firefly's {@code sin(a)}, the keyword and the parentheses are tokens of one node. */
  private static int opener(Node arguments) {
    return arguments.token(0).isOpener() ? 0 : 1;
  }

  private Call callOf(Symbol callee, Node arguments) {
    List<Span> spans = arguments.parts().stream().map(Node::span).toList();
    List<Integer> separators = new ArrayList<>();
    for (int i = opener(arguments) + 1; i < arguments.tokens().size() - 1; i++) {
      separators.add(arguments.token(i).span().start());
    }
    return new Call(callee, inside(arguments), spans, List.copyOf(separators));
  }
}
