package linework.features.debug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import linework.backend.jvm.Probe;
import linework.backend.jvm.Value;
import linework.backend.runtime.Expansion;
import linework.backend.runtime.World;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.ir.Variable;
import linework.compiler.model.Notation;
import linework.compiler.model.Symbol;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.FrameCounter;
import linework.run.replay.ProgramState;
import linework.run.replay.VariableId;
import org.jspecify.annotations.Nullable;

/** All that can be seen of a program at one stop. It is valid until the program goes on. */
public final class StoppedProgram {
  private static final int LONGEST_OUTPUT = 100_000;

  /**
   * A call that has not ended, or a rule that is being followed.
   *
   * @param span the code that it is running
   * @param depth the call's depth; for a rule, the depth of the call that draws its gram
   */
  public record Frame(String name, Span span, int depth) {}

  /** The locals, the globals, or the state of the firefly or turtle. */
  public record Scope(String name, boolean isLocal, List<Item> items) {}

  /**
   * A value with a name.
   *
   * @param type as the language writes it, or empty
   * @param variable null for a part of a value
   * @param expression code that gives the value in its frame; null for a hidden global
   */
  public record Item(
      String name,
      String type,
      Value value,
      @Nullable VariableId variable,
      @Nullable String expression) {}

  private final Debuggee debuggee;
  private final Stepper stepper;
  private final World world;
  private final Map<Span, Symbol> symbols = new HashMap<>();

  StoppedProgram(Debuggee debuggee, Stepper stepper) {
    this.debuggee = debuggee;
    this.stepper = stepper;
    this.world = stepper.world;
    for (Symbol symbol : debuggee.model().symbols()) {
      if (symbol.origin() == Symbol.Origin.PROGRAM) {
        symbols.put(symbol.site().name(), symbol);
      }
    }
  }

  /** How many steps of the run lead here. */
  public long step() {
    return stepper.step();
  }

  /** The run-time error that the program has stopped at, if any. */
  public @Nullable Diagnostic failure() {
    return stepper.hasEnded() ? stepper.failure() : null;
  }

  public RunProgress progress() {
    String output = stepper.output.text();
    FrameCounter drawn = stepper.canvas.counter();
    return new RunProgress(
        Math.max(0, drawn.pictures() - 1),
        drawn.clears(),
        drawn.timeInPicture(),
        stepper.isText() ? stepper.strokes() : drawn.strokesOnCanvas(),
        world.pose(debuggee.program().stage()),
        output.substring(Math.max(0, output.length() - LONGEST_OUTPUT)));
  }

  /** The call stack, with the innermost frame first. */
  public List<Frame> frames() {
    List<Frame> frames = stepper.point().isInGram() ? rules() : new ArrayList<>();
    Diagnostic failure = failure();
    int innermost = failure == null ? stepper.depth() : depthOf(failure);
    for (int depth = innermost; depth >= stepper.outermost(); depth--) {
      Probe.Site site = stepper.site(depth);
      frames.add(
          new Frame(
              site.function() == null ? "top level" : site.function().name(),
              failure != null && depth == innermost ? failure.span() : site.span(),
              depth));
    }
    return frames;
  }

  public List<Scope> scopes(Frame frame) {
    List<Scope> scopes = new ArrayList<>();
    Map<String, Item> locals = locals(frame.depth);
    if (stepper.site(frame.depth).function() != null) {
      scopes.add(new Scope("Locals", true, List.copyOf(locals.values())));
    }
    List<Item> globals =
        debuggee.program().globals().stream()
            .filter(global -> exists(global, frame))
            .map(global -> item(VariableId.of(global), locals.containsKey(global.name())))
            .toList();
    if (!globals.isEmpty() || scopes.isEmpty()) {
      scopes.add(new Scope("Globals", false, globals));
    }
    List<Item> walker = walker();
    if (!walker.isEmpty()) {
      scopes.add(new Scope(debuggee.walker().title, false, walker));
    }
    return scopes;
  }

  /** At most {@code count} parts of an item's value, from {@code start} on. */
  public List<Item> parts(Item whole, int start, int count) {
    Notation notation = debuggee.model().vocabulary().notation();
    List<Item> items = new ArrayList<>();
    for (Value.Part part : whole.value.parts(start, count)) {
      String expression =
          whole.expression == null
              ? null
              : notation.part(part.kind(), whole.expression, part.key());
      items.add(new Item(part.name(), "", part.value(), null, expression));
    }
    return items;
  }

  /**
   * Works out an expression as if it stood in a frame, or with none, where only globals are seen.
   *
   * @throws linework.base.command.Refusal with the checker's message, or that of a run-time error
   */
  public Evaluation evaluate(@Nullable Frame frame, String expression) {
    return stepper.evaluator.evaluate(frame == null ? Evaluator.GLOBAL : frame.depth, expression);
  }

  /** The call that a stack overflow blames may lie a little way out from the innermost. */
  private int depthOf(Diagnostic failure) {
    if (failure.code() == Code.STACK_OVERFLOW) {
      for (int depth = stepper.depth(); depth >= stepper.outermost(); depth--) {
        if (stepper.site(depth).span().equals(failure.span())) {
          return depth;
        }
      }
    }
    return stepper.depth();
  }

  private List<Frame> rules() {
    Expansion expansion = Objects.requireNonNull(world.fractals().expansion());
    List<Frame> frames = new ArrayList<>();
    Span span = stepper.point().site().span();
    for (LSystem.Letter letter : expansion.system().alphabet()) {
      if (letter.action() != null && letter.action().span().equals(span)) {
        String verb = letter.action().verb().name().toLowerCase(Locale.ROOT);
        frames.add(new Frame(letter.name() + " (" + verb + ")", span, stepper.depth()));
      }
    }
    for (var rule :
        ProgramState.Frame.ofRules(expansion.system(), expansion.path(), stepper.letter())) {
      frames.add(
          new Frame(rule.name().isEmpty() ? "init" : rule.name(), rule.span(), stepper.depth()));
    }
    return frames;
  }

  /** The locals by name. An inner local hides an outer one of the same name. */
  private Map<String, Item> locals(int depth) {
    Map<String, Item> locals = new LinkedHashMap<>();
    stepper.locals(depth).forEach(id -> locals.put(id.variable().name(), item(id, false)));
    return locals;
  }

  /** In Firefly, a variable is made by its first assignment in the text. */
  private boolean exists(Variable global, Frame frame) {
    Symbol symbol = symbols.get(global.span());
    int reached = Math.max(frame.span.start(), stepper.site(0).span().start());
    return symbol == null || symbol.site().visible().start() <= reached;
  }

  private Item item(VariableId id, boolean isHidden) {
    Symbol symbol = symbols.get(id.variable().span());
    return new Item(
        id.variable().name(),
        symbol == null ? "" : symbol.type(),
        stepper.value(id, world.context()),
        id,
        isHidden ? null : id.variable().name());
  }

  private List<Item> walker() {
    List<Item> items = new ArrayList<>();
    for (WalkerState.Field field : debuggee.walker().fields) {
      Variable variable = field.variable();
      Object held = debuggee.walker().read(field, world);
      if (held != null) {
        Value value = new Value(variable.type(), held, world.context());
        items.add(new Item(field.label(), "", value, VariableId.of(variable), variable.name()));
      }
    }
    return items;
  }
}
