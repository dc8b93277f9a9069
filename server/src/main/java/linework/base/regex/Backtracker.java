package linework.base.regex;

import java.util.Arrays;
import java.util.List;
import linework.base.source.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * The machine that runs a compiled pattern. Its stack is on the heap, so a long text is safe, and
 * holds pairs of two kinds: a label and an offset, for a choice to come back to; and {@code
 * ~register} and its old value, to undo on the way there.
 */
final class Backtracker {
  /** Does its part of the matching, and gives the next instruction, or null to backtrack. */
  interface Instruction {
    @Nullable Instruction run(Backtracker machine);
  }

  /** Ends a match. It is never run. */
  static final Instruction ACCEPT = machine -> null;

  static final int UNSET = -1;

  final Search search;
  int at;
  int top;
  int[] registers = {};

  /** Two offsets for each {@link CharRepeat}. They outlast backtracking, and each match. */
  int[] deadEnds = {};

  private final long mostInts;
  private int[] stack = new int[64];

  Backtracker(Search search, long mostBytes) {
    this.search = search;
    this.mostInts = Math.min(mostBytes / Integer.BYTES, 1 << 30);
  }

  void startText(int charRepeats) {
    if (deadEnds.length < 2 * charRepeats) {
      deadEnds = new int[2 * charRepeats];
    }
    Arrays.fill(deadEnds, 0, 2 * charRepeats, UNSET);
  }

  void reset(int registerCount) {
    if (registers.length < registerCount) {
      registers = new int[registerCount];
    }
    Arrays.fill(registers, 0, registerCount, UNSET);
    top = 0;
  }

  /** Whether there is a match at the offset. If not, the registers are as they were. */
  boolean matches(Instruction first, List<Instruction> labels, int offset) {
    at = offset;
    for (Instruction next = first; next != ACCEPT; ) {
      search.poll();
      next = next.run(this);
      while (next == null) {
        if (top == 0) {
          return false;
        }
        top -= 2;
        if (stack[top] < 0) {
          registers[~stack[top]] = stack[top + 1];
        } else {
          next = labels.get(stack[top]);
          at = stack[top + 1];
        }
      }
    }
    return true;
  }

  void set(int register, int value) {
    if (registers[register] != value) {
      push(~register, registers[register]);
      registers[register] = value;
    }
  }

  /** If what follows fails, the label is tried at the offset. */
  void orElse(int label, int offset) {
    push(label, offset);
  }

  /** Forgets the choices made since the stack had this height, as {@code (?>…)} does. */
  void commit(int height) {
    int end = top;
    top = height;
    for (int i = height; i < end; i += 2) {
      if (stack[i] < 0) {
        push(stack[i], stack[i + 1]);
      }
    }
  }

  /**
   * Puts the first {@code count} registers on the stack, and gives the height at which they start.
   */
  int saveRegisters(int count) {
    int frame = top;
    for (int register = 0; register < count; register++) {
      push(~register, registers[register]);
    }
    return frame;
  }

  int saved(int frame, int register) {
    return stack[frame + 2 * register + 1];
  }

  /** Passes one character, if it is in the set. */
  boolean take(CharTest set) {
    int before = at;
    at = set.after(search, at);
    return at > before;
  }

  /** Passes a copy of the text between two offsets, if such a copy is next. */
  boolean takeCopy(int from, int to, boolean caseless) {
    for (int i = from; i < to; i += Utf8.width(search.bytes[i])) {
      if (at == search.end) {
        return false;
      }
      int wanted = Utf8.codePointAt(search.bytes, i);
      int seen = Utf8.codePointAt(search.bytes, at);
      if (wanted != seen && !(caseless && NamedSets.fold(wanted) == NamedSets.fold(seen))) {
        return false;
      }
      at += Utf8.width(search.bytes[at]);
    }
    return true;
  }

  /** Goes back so many characters, if there are as many. */
  boolean stepBack(int characters) {
    int left = characters;
    while (left > 0 && at > search.start) {
      left -= Utf8.continues(search.bytes[--at]) ? 0 : 1;
    }
    return left == 0;
  }

  /** Stays at or goes back to where a member may start, if that is not before the lowest offset. */
  boolean backTo(CharTest set, int lowest) {
    int offset = Math.min(at, search.end - 1);
    while (offset >= lowest && !set.mayStartWith(search.bytes[offset])) {
      offset--;
    }
    at = offset;
    return offset >= lowest;
  }

  private void push(int first, int second) {
    if (top == stack.length) {
      if (2L * top > mostInts) {
        throw new SearchStoppedException();
      }
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top++] = first;
    stack[top++] = second;
  }
}
