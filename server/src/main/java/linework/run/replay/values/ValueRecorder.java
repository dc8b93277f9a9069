package linework.run.replay.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import linework.backend.jvm.Glimpse;
import linework.backend.runtime.Stop;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.run.replay.coverage.StatementCounter;
import org.jspecify.annotations.Nullable;

/** Follows a replay, and keeps the values of the user's expressions as it counts statements. */
final class ValueRecorder extends StatementCounter {
  /** The statements and values after which the replay is stopped, so that it is always quick. */
  private static final long MOST_EVENTS = 10_000_000;

  final IdentityHashMap<Expr, Series> expressions = new IdentityHashMap<>();
  final Map<Variable, Series> variables = new HashMap<>();
  final List<Store> stores = new ArrayList<>();

  /** The variable or parameter that each stored or passed value goes into. */
  final IdentityHashMap<Expr, Variable> destinations = new IdentityHashMap<>();

  private final IdentityHashMap<Expr, Store> storesByValue = new IdentityHashMap<>();
  private final Map<Variable, StoreTracker> trackers = new HashMap<>();
  private final Set<Stmt> bodies = Collections.newSetFromMap(new IdentityHashMap<>());
  private final BitSet startsCall = new BitSet();
  private final long[] callTimes = new long[StoreTracker.DEEPEST];
  private final List<Watched> watched = new ArrayList<>();
  private long time;

  /**
   * An expression, and everything that is told of its values.
   *
   * @param read follows the variable that the expression reads
   * @param given the values of the variable that the expression goes into
   * @param written follows that variable, if {@code store} puts the value there
   */
  private record Watched(
      Expr expr,
      Type type,
      Series values,
      @Nullable StoreTracker read,
      @Nullable Series given,
      @Nullable Store store,
      @Nullable StoreTracker written) {}

  ValueRecorder(Program program) {
    Map<Function.Id, List<Variable>> parameters = new HashMap<>();
    for (Function function : program.ownFunctions()) {
      parameters.put(function.id(), function.parameters());
      bodies.add(function.body());
    }
    for (Stmt stmt : program.bodies().stream().flatMap(Walk::flattened).toList()) {
      if (stmt instanceof Stmt.Declare local) {
        add(new Store(local.variable(), local.value(), local.span()));
      }
    }
    for (Expr.Assign assign : Walk.all(program, Expr.Assign.class)) {
      add(new Store(assign.variable(), assign.value(), assign.span()));
    }
    for (Expr.Call call : Walk.all(program, Expr.Call.class)) {
      List<Variable> own = parameters.getOrDefault(call.function(), List.of());
      for (int i = 0; i < own.size(); i++) {
        destinations.put(call.arguments().get(i), own.get(i));
      }
    }
  }

  @Override
  public int watch(Step step) {
    int number = super.watch(step);
    if (number != UNWATCHED && bodies.contains(step.stmt())) {
      startsCall.set(number);
    }
    return number;
  }

  @Override
  public void before(int depth, int step) {
    tick();
    super.before(depth, step);
    if (depth < callTimes.length && startsCall.get(step)) {
      callTimes[depth] = time;
    }
  }

  @Override
  public int watchValue(Expr expr) {
    Variable read = StoreTracker.variableReadBy(expr);
    boolean changesPart = expr instanceof Expr.Update && read != null && !read.type().isMap();
    Type type = changesPart ? Objects.requireNonNull(read).type() : expr.type();
    if (type == Type.VOID || type == Type.LSYSTEM) {
      return UNWATCHED;
    }
    Variable given = changesPart ? read : destinations.get(expr);
    Store store = storesByValue.get(expr);
    watched.add(
        new Watched(
            expr,
            type,
            expressions.computeIfAbsent(expr, unused -> new Series()),
            read == null ? null : tracker(read),
            given == null ? null : variables.computeIfAbsent(given, unused -> new Series()),
            store,
            store == null ? null : tracker(store.variable)));
    return watched.size() - 1;
  }

  @Override
  public void evaluated(int depth, int number, Object held) {
    tick();
    Watched each = watched.get(number);
    Glimpse value = Glimpse.of(each.type, held);
    each.values.add(value, time);
    if (each.read != null) {
      each.read.read(each.expr, depth);
    }
    if (each.given != null) {
      each.given.add(value, time);
    }
    if (each.store != null && each.written != null) {
      each.written.store(each.store, value, depth, time);
    }
  }

  /** The program has come to its end. */
  void finish() {
    trackers.values().forEach(StoreTracker::finish);
  }

  private void tick() {
    if (++time > MOST_EVENTS) {
      throw Stop.cancelled();
    }
  }

  private void add(Store store) {
    stores.add(store);
    storesByValue.put(store.value, store);
    destinations.put(store.value, store.variable);
  }

  private StoreTracker tracker(Variable variable) {
    return trackers.computeIfAbsent(variable, unused -> new StoreTracker(variable, callTimes));
  }
}
