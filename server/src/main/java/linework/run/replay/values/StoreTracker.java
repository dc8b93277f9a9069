package linework.run.replay.values;

import java.util.Arrays;
import linework.backend.jvm.Glimpse;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Variable;
import org.jspecify.annotations.Nullable;

/** Follows which store each read of one variable sees, and tells the stores. */
final class StoreTracker {
  /** Deeper calls are not followed, which bounds the memory. */
  static final int DEEPEST = 200;

  /** The latest value that the call at one depth stored. */
  private static final class Stored {
    final Store store;
    final Glimpse value;
    final int depth;
    final long time;
    boolean wasRead;

    Stored(Store store, Glimpse value, int depth, long time) {
      this.store = store;
      this.value = value;
      this.depth = depth;
      this.time = time;
    }
  }

  private final boolean isGlobal;
  private final long[] callTimes;
  private @Nullable Stored[] byDepth = {};

  /** What a global holds now. */
  private @Nullable Stored latest;

  /**
   * @param callTimes when the open call at each depth began, which the caller keeps up to date
   */
  StoreTracker(Variable variable, long[] callTimes) {
    this.isGlobal = variable.storage() == Variable.Storage.GLOBAL;
    this.callTimes = callTimes;
  }

  /** The variable whose value an expression uses itself, apart from its operands. */
  static @Nullable Variable variableReadBy(Expr expr) {
    if (expr instanceof Expr.Get get) {
      return get.variable();
    } else if (expr instanceof Expr.Share share) {
      return share.variable();
    }
    return expr instanceof Expr.Update update ? update.variable() : null;
  }

  void store(Store store, Glimpse value, int depth, long time) {
    Stored old = current(depth);
    if (old != null && !old.wasRead) {
      old.store.lose(old.value, isGlobal || isOfOpenCall(old) ? store : null);
    }
    latest = depth < DEEPEST ? new Stored(store, value, depth, time) : null;
    if (latest != null) {
      if (depth >= byDepth.length) {
        byDepth = Arrays.copyOf(byDepth, 2 * depth + 1);
      }
      byDepth[depth] = latest;
    }
  }

  void read(Expr read, int depth) {
    Stored found = current(depth);
    if (found == null) {
      return;
    }
    found.wasRead = true;
    Stored own = found.depth > depth ? storedAt(depth) : null;
    if (own != null && isOfOpenCall(own) && !own.value.isSameAs(found.value)) {
      own.store.clash(new Store.Clash(own.value, found.store, read, found.value));
    }
  }

  /** The program has come to its end, so what is unread stays so. */
  void finish() {
    for (Stored left : isGlobal ? new Stored[] {latest} : byDepth) {
      if (left != null && !left.wasRead) {
        left.store.lose(left.value, null);
      }
    }
  }

  private @Nullable Stored current(int depth) {
    return isGlobal ? latest : storedAt(depth);
  }

  private @Nullable Stored storedAt(int depth) {
    return depth < byDepth.length ? byDepth[depth] : null;
  }

  private boolean isOfOpenCall(Stored stored) {
    return stored.time > callTimes[stored.depth];
  }
}
