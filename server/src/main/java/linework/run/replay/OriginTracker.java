package linework.run.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import linework.backend.jvm.Probe;
import linework.backend.runtime.Expansion;
import linework.backend.runtime.Stop;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.FrameCounter;
import linework.run.replay.StrokeOrigins.Origin;
import org.jspecify.annotations.Nullable;

/** Follows which store gave each variable its value, and which values go into the next stroke. */
final class OriginTracker extends Probe implements Expansion.Observer {
  /** A count and not a time, so that a busy machine gives the same answer. */
  private static final int MOST_EVENTS = 3_000_000;

  /** Of the turns before a `push`, only the last few are kept. */
  private static final int MOST_SAVED = 8;

  /** The depth under which globals are kept. */
  private static final int GLOBAL = -1;

  /** One execution of a store, or a gram's action. */
  private static final class Store {
    final Span span;
    boolean hasDrawn;

    Store(Span span) {
      this.span = span;
    }
  }

  /** A move or a turn, with the store whose value it took unchanged, if it did. */
  private record Use(Span span, @Nullable Store store) {
    Origin origin() {
      return new Origin(span, store == null || store.hasDrawn ? span : store.span);
    }
  }

  private record Slot(int depth, Variable variable) {
    static Slot of(Variable variable, int depth) {
      return new Slot(variable.storage() == Variable.Storage.GLOBAL ? GLOBAL : depth, variable);
    }
  }

  // What is learnt while the program is compiled. An event is given the depth of its call.
  private final IdentityHashMap<Stmt, Function> bodies = new IdentityHashMap<>();
  private final Map<Span, List<Value>> arguments = new HashMap<>();
  private final List<Site> loops = new ArrayList<>();
  private final List<IntConsumer> events = new ArrayList<>();

  private final FrameCounter counter;
  private final Map<Slot, Store> stores = new HashMap<>();
  private final Map<Span, Store> actions = new HashMap<>();
  private final Map<Integer, Site> sites = new HashMap<>();
  private final Set<Long> drawers = new HashSet<>();
  private @Nullable Span color;
  private int currentDepth;
  private int eventCount;

  // What has happened since the last stroke. All the moves but the last had no ink.
  private final List<Use> moves = new ArrayList<>();
  private final List<Use> turns = new ArrayList<>();

  private final Deque<List<Use>> savedTurns = new ArrayDeque<>();
  private Span letter = Span.at(0);
  private long frame;

  /** An expression, with the one variable that it only passes on, if it does. */
  private record Value(Span span, @Nullable Variable passedOn) {
    static Value of(Expr expr, Span span) {
      Set<Variable> read = new HashSet<>();
      Walk.forEach(
          expr,
          part -> {
            if (part instanceof Expr.Get get) {
              read.add(get.variable());
            }
          });
      boolean computes =
          Walk.any(
              expr,
              part ->
                  part instanceof Expr.Constant
                      || part instanceof Expr.Arithmetic
                      || part instanceof Expr.Negate
                      || part instanceof Expr.Call
                      || part instanceof Expr.Assign);
      return new Value(span, read.size() == 1 && !computes ? read.iterator().next() : null);
    }
  }

  OriginTracker(Program program, FrameCounter counter) {
    this.counter = counter;
    program.ownFunctions().forEach(function -> bodies.put(function.body(), function));
  }

  /** The origins of the stroke that is being drawn. */
  StrokeOrigins originsOf(Span stroke) {
    List<Span> running = loops.stream().filter(this::isRunning).map(Site::span).toList();
    boolean isMove = !moves.isEmpty() && moves.get(moves.size() - 1).span.equals(stroke);
    return new StrokeOrigins(
        stroke,
        isMove ? moves.get(moves.size() - 1).origin() : new Origin(stroke, stroke),
        isMove ? turns.stream().map(Use::origin).toList() : List.of(),
        isMove ? moves.subList(0, moves.size() - 1).stream().map(Use::span).toList() : List.of(),
        color,
        running.size() == 1 ? running.get(0) : null,
        drawers.contains(stroke.place()));
  }

  void drew(long place) {
    drawers.add(place);
    for (List<Use> used : List.of(moves, turns)) {
      used.stream()
          .map(Use::store)
          .filter(Objects::nonNull)
          .forEach(store -> store.hasDrawn = true);
      used.clear();
    }
  }

  private boolean isRunning(Site loop) {
    return IntStream.rangeClosed(0, currentDepth)
        .mapToObj(sites::get)
        .anyMatch(
            site ->
                site != null
                    && loop.span().contains(site.span())
                    && Objects.equals(loop.function(), site.function()));
  }

  @Override
  public int watch(Step step) {
    Stmt stmt = step.stmt();
    List<IntConsumer> effects = new ArrayList<>();
    Function entered = bodies.get(stmt);
    if (entered != null) {
      effects.add(depth -> passArguments(entered, depth));
    }
    if (!step.again() && (stmt instanceof Stmt.Loop || stmt instanceof Stmt.Repeat)) {
      loops.add(step.site());
    }
    // A loop's own expressions count at the end of each round.
    if (step.again() == stmt instanceof Stmt.Loop) {
      Walk.expressions(stmt)
          .forEach(outer -> Walk.forEach(outer, expr -> addEffect(expr, effects)));
    }
    if (stmt instanceof Stmt.Declare local) {
      effects.add(storing(local.variable(), Value.of(local.value(), stmt.span())));
    }
    if (effects.isEmpty()) {
      return UNWATCHED;
    }
    events.add(depth -> effects.forEach(effect -> effect.accept(depth)));
    return events.size() - 1;
  }

  private void addEffect(Expr expr, List<IntConsumer> effects) {
    if (expr instanceof Expr.Assign assign) {
      effects.add(storing(assign.variable(), Value.of(assign.value(), assign.span())));
    } else if (expr instanceof Expr.Call call) {
      arguments.put(
          call.span(), call.arguments().stream().map(each -> Value.of(each, each.span())).toList());
    } else if (expr instanceof Expr.Primitive call) {
      List<Value> given =
          call.arguments().stream().map(each -> Value.of(each, call.span())).toList();
      switch (call.op()) {
        case FORWARD, MOVE_OFF -> effects.add(depth -> moves.add(use(given.get(0), depth)));
        case MOVE_ON ->
            effects.add(
                depth -> {
                  moves.add(use(given.get(0), depth));
                  turns.add(use(given.get(1), depth));
                });
        case ROTATE -> effects.add(depth -> turns.add(use(given.get(1), depth)));
        case COLOR, SET_PEN_COLOR -> effects.add(depth -> color = call.span());
        case RESET_POSITION -> effects.add(depth -> startAfresh());
        default -> {}
      }
    }
  }

  private IntConsumer storing(Variable variable, Value value) {
    return depth -> stores.put(Slot.of(variable, depth), storeOf(value, depth));
  }

  private void passArguments(Function function, int depth) {
    Site call = sites.get(depth - 1);
    List<Value> given = call == null ? List.of() : arguments.getOrDefault(call.span(), List.of());
    for (int i = 0; i < function.parameters().size(); i++) {
      Slot slot = Slot.of(function.parameters().get(i), depth);
      if (i < given.size()) {
        stores.put(slot, storeOf(given.get(i), depth - 1));
      } else {
        stores.remove(slot);
      }
    }
  }

  private Store storeOf(Value value, int depth) {
    return Objects.requireNonNullElseGet(use(value, depth).store, () -> new Store(value.span));
  }

  private Use use(Value value, int depth) {
    return new Use(
        value.span, value.passedOn == null ? null : stores.get(Slot.of(value.passedOn, depth)));
  }

  private void startAfresh() {
    moves.clear();
    turns.clear();
  }

  @Override
  public void before(int depth, int step) {
    count();
    events.get(step).accept(depth);
  }

  @Override
  public void at(int depth, Site site) {
    currentDepth = depth;
    sites.put(depth, site);
  }

  @Override
  public void atLetter(int level, LSystem.Use use) {
    count();
    letter = use.span();
    if (frame != counter.time() + counter.pictures()) {
      frame = counter.time() + counter.pictures();
      startAfresh();
    }
  }

  @Override
  public void beforeAction(int level, LSystem.Action action) {
    Use use = new Use(letter, actions.computeIfAbsent(action.span(), Store::new));
    switch (action.verb()) {
      case MOVE, JUMP -> moves.add(use);
      case TURN -> turns.add(use);
      case PUSH ->
          savedTurns.push(
              List.copyOf(turns.subList(Math.max(0, turns.size() - MOST_SAVED), turns.size())));
      case POP -> {
        startAfresh();
        turns.addAll(Objects.requireNonNullElse(savedTurns.poll(), List.of()));
      }
      default -> {}
    }
  }

  private void count() {
    if (++eventCount > MOST_EVENTS) {
      throw Stop.cancelled();
    }
  }
}
