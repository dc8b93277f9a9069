package linework.features.debug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import linework.backend.jvm.Execution;
import linework.backend.jvm.Probe;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Settings;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.drawing.lsystem.LSystem;
import linework.run.replay.CallStack;
import linework.run.replay.Replay;
import org.jspecify.annotations.Nullable;

/** The places where a program can stop, numbered from 0. They are found by compiling it once. */
public final class StepTable {
  /** What is about to happen at a place. */
  enum Kind {
    /** A statement, or a further test of a loop. */
    STATEMENT,
    /** A statement goes on, with the value that a call gave it. */
    RETURN,
    /** A letter of a gram's rule is rewritten or performed. */
    LETTER,
    /** The turtle does what a letter's rule says. */
    ACTION
  }

  /**
   * A place to stop.
   *
   * @param anchor the offset at which a breakpoint finds it. A rule's first letter has the rule's.
   * @param owner its function or its rule, or null in the program's start
   */
  record Point(Kind kind, Probe.Site site, int anchor, @Nullable Object owner) {
    boolean isInGram() {
      return kind == Kind.LETTER || kind == Kind.ACTION;
    }
  }

  private final Source source;
  private final List<Point> points = new ArrayList<>();

  /** By statement or call. A loop's further test has the number after the loop's own. */
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  /** The numbers of letters and actions, by where they start. */
  private final int[] inGrams;

  StepTable(Program program, Source source) {
    this.source = source;
    this.inGrams = new int[source.text().length()];
    Arrays.fill(inGrams, Probe.UNWATCHED);
    Replay replay = new Replay(program, Settings.PREVIEW);
    var unused = Execution.load(program, replay.newWorld(new SilentCanvas()), new Finder(program));
  }

  int size() {
    return points.size();
  }

  Point point(int number) {
    return points.get(number);
  }

  int numberOf(Probe.Step step) {
    Integer number = numbers.get(step.stmt());
    return number == null ? Probe.UNWATCHED : step.again() ? number + 1 : number;
  }

  int numberOf(Expr.Call call) {
    return numbers.getOrDefault(call, Probe.UNWATCHED);
  }

  int numberInGram(Span span) {
    return inGrams[span.start()];
  }

  /**
   * The places where a breakpoint at an offset stops: the first from there on, which may be on a
   * later line. With {@code wholeLine}, also the first of each other function or rule on that line.
   */
  List<Integer> placeBreakpoint(int offset, boolean wholeLine) {
    List<Integer> candidates =
        IntStream.range(0, size())
            .filter(number -> point(number).kind != Kind.RETURN && point(number).anchor >= offset)
            .boxed()
            .toList();
    int first = candidates.stream().mapToInt(number -> point(number).anchor).min().orElse(0);
    int last = wholeLine ? source.lineAt(first).end() : first;
    Map<@Nullable Object, Integer> firstOfOwner = new HashMap<>();
    candidates.forEach(
        number -> firstOfOwner.merge(point(number).owner, point(number).anchor, Math::min));
    return candidates.stream()
        .filter(number -> point(number).anchor <= last)
        .filter(
            number -> Objects.equals(firstOfOwner.get(point(number).owner), point(number).anchor))
        .toList();
  }

  /** Notes each place as the compiler comes to it. */
  private final class Finder extends Probe {
    private final @Nullable Span callOfMain;
    private @Nullable Expr wholeStatement;

    Finder(Program program) {
      this.callOfMain = CallStack.callOfMain(program);
    }

    @Override
    public boolean watchesVariables() {
      return true;
    }

    @Override
    public int watch(Step step) {
      Stmt stmt = step.stmt();
      wholeStatement = stmt instanceof Stmt.Evaluate evaluate ? evaluate.expr() : null;
      if (!step.again() && !(stmt instanceof Stmt.Block) && !stmt.span().equals(callOfMain)) {
        numbers.put(stmt, size());
        add(Kind.STATEMENT, step.site());
        if (stmt instanceof Stmt.Loop || stmt instanceof Stmt.Repeat) {
          add(Kind.STATEMENT, step.site());
        }
      }
      return UNWATCHED;
    }

    /** After {@code square(1);} nothing is left to do, so the next stop is the next statement. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public int watchReturn(Expr.Call call, Site site) {
      if (call != wholeStatement && !call.function().library() && !call.span().equals(callOfMain)) {
        numbers.put(call, size());
        add(Kind.RETURN, site);
      }
      return UNWATCHED;
    }

    @Override
    public LSystem gram(LSystem system) {
      addLetters(system.start());
      for (LSystem.Letter letter : system.alphabet()) {
        if (letter.rule() != null) {
          addLetters(letter.rule());
        }
        if (letter.action() != null) {
          Span span = letter.action().span();
          addInGram(Kind.ACTION, span, span.start(), span);
        }
      }
      return system;
    }

    private void add(Kind kind, Site site) {
      points.add(new Point(kind, site, site.span().start(), site.function()));
    }

    private void addLetters(LSystem.Rule rule) {
      for (int i = 0; i < rule.letters().size(); i++) {
        Span letter = rule.letters().get(i).span();
        addInGram(Kind.LETTER, letter, (i == 0 ? rule.span() : letter).start(), rule.span());
      }
    }

    private void addInGram(Kind kind, Span span, int anchor, Span rule) {
      if (numberInGram(span) == UNWATCHED) {
        inGrams[span.start()] = size();
        points.add(new Point(kind, new Site(null, span, null), anchor, rule));
      }
    }
  }
}
