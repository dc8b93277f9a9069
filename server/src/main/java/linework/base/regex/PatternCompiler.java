package linework.base.regex;

import static linework.base.regex.Backtracker.UNSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import linework.base.regex.Backtracker.Instruction;
import linework.base.regex.Term.Atomic;
import linework.base.regex.Term.BackReference;
import linework.base.regex.Term.Call;
import linework.base.regex.Term.Capture;
import linework.base.regex.Term.Choice;
import linework.base.regex.Term.IfGroup;
import linework.base.regex.Term.IfLook;
import linework.base.regex.Term.Look;
import linework.base.regex.Term.One;
import linework.base.regex.Term.Repeat;
import linework.base.regex.Term.Sequence;
import org.jspecify.annotations.Nullable;

/** Turns terms into instructions. It works from the end, as each must know the one after it. */
final class PatternCompiler {
  /**
   * Registers for the innermost call: its saved registers, group, offset, and label to go on at.
   */
  private static final int SAVED_AT = 0;

  private static final int CALLED = 1;
  private static final int CALLED_AT = 2;
  private static final int RETURN = 3;

  private static final int TRIAL_POLLS = 10_000;
  private static final int TRIAL_BYTES = 1 << 20;

  static final Instruction FAIL = machine -> null;

  /** The instructions that can be jumped to. The first are the bodies of the groups, by number. */
  final List<Instruction> labels;

  final Instruction first;
  int registers;
  int charRepeats;

  private final Groups groups;
  private final LookBehinds lookBehinds;
  private final IdentityHashMap<CharSet, CharTest> tests = new IdentityHashMap<>();

  /** For some instructions, a set whose member must come next if they are to succeed. */
  private final IdentityHashMap<Instruction, CharTest> needed = new IdentityHashMap<>();

  /** Whether what follows the term being compiled can depend on more than its offset. */
  private boolean restHasState;

  /** How many repeated groups, each with its count of turns, are around the term being compiled. */
  private int openLoops;

  PatternCompiler(Groups groups) {
    this.groups = groups;
    this.lookBehinds = new LookBehinds(groups);
    this.labels = new ArrayList<>(Collections.nCopies(groups.count() + 1, FAIL));
    this.registers = opened(groups.count() + 1);
    this.restHasState = groups.areReferredTo();
    Instruction whole = compile(groups.body(0), this::endWhole);
    labels.set(0, whole);
    this.first =
        m -> {
          m.registers[opened(0)] = m.at;
          return whole.run(m);
        };
    refuseEndlessRecursion();
  }

  /** Closes group 0. Nothing comes back from a match, so its offsets need no undoing. */
  private @Nullable Instruction endWhole(Backtracker m) {
    if (m.registers[CALLED] == 0) {
      return returnFromCall(m);
    }
    if (m.at == m.search.refusedEnd) {
      return null;
    }
    m.registers[start(0)] = m.registers[opened(0)];
    m.registers[end(0)] = m.at;
    return Backtracker.ACCEPT;
  }

  /** A call on the empty text shows at once that a group such as {@code (a|(?1)b)} cannot end. */
  private void refuseEndlessRecursion() {
    int[] polls = {0};
    Backtracker trial = new Search(() -> ++polls[0] > TRIAL_POLLS, TRIAL_BYTES).backtracker;
    try {
      for (int group : groups.called()) {
        trial.startText(charRepeats);
        trial.reset(registers);
        // It fails on returning, so that every alternative is tried.
        trial.matches(call(group, label(FAIL)), labels, 0);
      }
    } catch (SearchStoppedException inconclusive) {
      // A search that meets such a call still reports it.
    }
  }

  /** Where a group was entered. Until it closes, {@code (a|b\1)+} still sees its last capture. */
  private static int opened(int group) {
    return RETURN + 1 + 3 * group;
  }

  static int start(int group) {
    return opened(group) + 1;
  }

  static int end(int group) {
    return opened(group) + 2;
  }

  private Instruction compile(Term term, Instruction next) {
    if (term instanceof One one) {
      CharTest set = test(one.set());
      return needing(set, m -> m.take(set) ? next : null);
    } else if (term instanceof Anchor anchor) {
      restHasState |= anchor == Anchor.SEARCH_START;
      return m -> anchor.holds(m.search, m.at) ? next : null;
    } else if (term instanceof Sequence sequence) {
      Instruction rest = next;
      for (int i = sequence.terms().size() - 1; i >= 0; i--) {
        rest = compile(sequence.terms().get(i), rest);
      }
      return rest;
    } else if (term instanceof Choice choice) {
      return firstOf(choice.alternatives().stream().map(each -> compile(each, next)).toList());
    } else if (term instanceof Capture capture) {
      return capture(capture.number(), capture.body(), next);
    } else if (term instanceof Repeat repeat) {
      return repeat.body() instanceof One one && (!repeat.lazy() || repeat.most() == Repeat.ENDLESS)
          ? new CharRepeat(this, test(one.set()), repeat, !restHasState && openLoops == 0)
              .compile(next)
          : loop(repeat, next);
    } else if (term instanceof Atomic atomic) {
      int height = registers++;
      return noteHeight(height, compile(atomic.body(), commit(height, next)));
    } else if (term instanceof Look look) {
      return look(look, next, FAIL);
    } else if (term instanceof IfLook test) {
      return look(test.look(), compile(test.then(), next), compile(test.otherwise(), next));
    } else if (term instanceof IfGroup test) {
      return ifGroup(test.group(), compile(test.then(), next), compile(test.otherwise(), next));
    } else if (term instanceof Term.Fail fail) {
      return m -> {
        fail.listener().accept(m.at);
        return null;
      };
    } else if (term instanceof Call call) {
      return call(groups.resolve(call.group(), 0), label(next));
    } else if (term instanceof BackReference reference) {
      int group = groups.resolve(reference.group(), 1);
      return m ->
          m.registers[end(group)] != UNSET
                  && m.takeCopy(
                      m.registers[start(group)], m.registers[end(group)], reference.caseless())
              ? next
              : null;
    }
    // All that is left is `\K`.
    return noteOffset(opened(0), next);
  }

  private Instruction firstOf(List<Instruction> alternatives) {
    Instruction rest = alternatives.get(alternatives.size() - 1);
    for (int i = alternatives.size() - 2; i >= 0; i--) {
      Instruction preferred = alternatives.get(i);
      int other = label(rest);
      rest =
          m -> {
            m.orElse(other, m.at);
            return preferred;
          };
    }
    return rest;
  }

  private Instruction capture(int group, Term body, Instruction next) {
    Instruction close =
        m -> {
          if (m.registers[CALLED] == group) {
            return returnFromCall(m);
          }
          m.set(start(group), m.registers[opened(group)]);
          m.set(end(group), m.at);
          return next;
        };
    // A group that was called goes on elsewhere when it closes.
    Instruction first = compile(body, needing(groups.areCalled() ? null : neededBy(next), close));
    labels.set(group, first);
    return needing(neededBy(first), noteOffset(opened(group), first));
  }

  private Instruction call(int group, int returnLabel) {
    return m -> {
      int frame = m.saveRegisters(registers);
      for (int outer = frame; m.saved(outer, CALLED_AT) == m.at; outer = m.saved(outer, SAVED_AT)) {
        if (m.saved(outer, CALLED) == group) {
          throw new BadPatternException("a group calls itself with no way to stop");
        }
      }
      m.set(CALLED, group);
      m.set(CALLED_AT, m.at);
      m.set(RETURN, returnLabel);
      m.set(SAVED_AT, frame);
      return labels.get(group);
    };
  }

  /** What a call captured is forgotten when it returns. Only a {@code \K} lasts. */
  private Instruction returnFromCall(Backtracker m) {
    Instruction next = labels.get(m.registers[RETURN]);
    int frame = m.registers[SAVED_AT];
    for (int register = 0; register < registers; register++) {
      if (register != opened(0)) {
        m.set(register, m.saved(frame, register));
      }
    }
    return next;
  }

  /** {@code (?(1)…)}; or {@code (?(R)…)}, {@code (?(R1)…)} and {@code (?(R&name)…)} on calls. */
  private Instruction ifGroup(String name, Instruction then, Instruction otherwise) {
    if (groups.isName(name) || !name.matches("R(\\d*|&.+)")) {
      int group = groups.resolve(name, 1);
      return m -> m.registers[end(group)] != UNSET ? then : otherwise;
    }
    int group = name.equals("R") ? 0 : groups.resolve(name.replaceFirst("R&?", ""), 0);
    return m ->
        (group == 0 ? m.registers[CALLED] != UNSET : m.registers[CALLED] == group)
            ? then
            : otherwise;
  }

  private Instruction loop(Repeat repeat, Instruction next) {
    int turns = registers++;
    int turnStart = registers++;
    boolean endless = repeat.most() == Repeat.ENDLESS;
    // Only what can matter is noted, which keeps the stack small.
    int mostCounted = endless ? repeat.least() : repeat.most();
    int bodyLabel = label(FAIL);
    Instruction turn =
        m -> {
          m.set(turns, Math.min(m.registers[turns] + 1, mostCounted));
          m.set(turnStart, endless ? m.at : UNSET);
          return labels.get(bodyLabel);
        };
    Instruction choose = firstOf(repeat.lazy() ? List.of(next, turn) : List.of(turn, next));
    Instruction test =
        m -> {
          if (m.registers[turns] < repeat.least()) {
            return turn;
          }
          // A turn that matched nothing is the last, or `(a*)*` would never end.
          return m.registers[turns] == repeat.most() || m.registers[turnStart] == m.at
              ? next
              : choose;
        };
    int outerLoops = openLoops;
    openLoops += repeat.most() > 1 ? 1 : 0;
    labels.set(bodyLabel, compile(repeat.body(), test));
    openLoops = outerLoops;
    return m -> {
      m.set(turns, 0);
      m.set(turnStart, UNSET);
      return test;
    };
  }

  /** Captures stay whenever the body matches, even in {@code (?(?!(a))x|\1)}. */
  private Instruction look(Look look, Instruction then, Instruction otherwise) {
    int height = registers++;
    int offset = registers++;
    Instruction afterMatch = look.negated() ? otherwise : then;
    Instruction matched =
        commit(
            height,
            m -> {
              m.at = m.registers[offset];
              return afterMatch;
            });
    List<Instruction> tries = new ArrayList<>();
    for (Term branch : look.behind() ? LookBehinds.branches(look.body()) : List.of(look.body())) {
      int length = look.behind() ? lookBehinds.length(branch) : 0;
      Instruction body = compile(branch, matched);
      tries.add(m -> m.stepBack(length) ? body : null);
    }
    tries.add(look.negated() ? then : otherwise);
    return noteOffset(offset, noteHeight(height, firstOf(tries)));
  }

  private static Instruction noteOffset(int register, Instruction next) {
    return m -> {
      m.set(register, m.at);
      return next;
    };
  }

  private static Instruction noteHeight(int register, Instruction next) {
    return m -> {
      m.set(register, m.top);
      return next;
    };
  }

  private static Instruction commit(int height, Instruction next) {
    return m -> {
      m.commit(m.registers[height]);
      return next;
    };
  }

  private CharTest test(CharSet set) {
    return tests.computeIfAbsent(set, CharTest::new);
  }

  /** Notes that the instruction fails unless a member of the set is next. Null says nothing. */
  Instruction needing(@Nullable CharTest set, Instruction instruction) {
    if (set != null) {
      needed.put(instruction, set);
    }
    return instruction;
  }

  @Nullable CharTest neededBy(Instruction instruction) {
    return needed.get(instruction);
  }

  int label(Instruction instruction) {
    labels.add(instruction);
    return labels.size() - 1;
  }
}
