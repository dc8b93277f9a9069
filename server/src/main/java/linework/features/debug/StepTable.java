package linework.features.debug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import linework.backend.jvm.Probe;
import linework.backend.jvm.SilentCanvas;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.drawing.lsystem.LSystem;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The places where a program can stop, numbered from 0. Compiling the program once with a probe
 * finds them.
 */
public final class StepTable {
  /** What is about to happen at a place. */
  enum Kind {
    /** A statement, or a further test of a loop. */
    STATEMENT,
    /** A statement goes on, with the value that a call gave it. */
    RETURN,
    /** A block or a function ends, at its closing brace. Stepping passes over this. */
    END,
    /** A letter of a gram's rule is rewritten or performed. */
    LETTER,
    /** The turtle does what a letter's rule says. */
    ACTION
  }

  /**
   * A place to stop.
   *
   * @param anchor the offset where a breakpoint lands; for a rule's first letter, the rule's start
   * @param owner the place's function or rule, or null in the program's start
   */
  record Point(Kind kind, Probe.Site site, int anchor, @Nullable Object owner) {
    boolean isInGram() {
      return kind == Kind.LETTER || kind == Kind.ACTION;
    }
  }

  private final Source source;
  private final List<Point> points = new ArrayList<>();

  /** The numbers of statements and calls. A loop's later tests have the number after the loop's. */
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  /** The numbers of ends, by block or {@code return}. */
  private final IdentityHashMap<Stmt, Integer> ends = new IdentityHashMap<>();

  /** The numbers of letters and actions, by where they start. */
  private final int[] inGrams;

  StepTable(Run run, Source source) {
    this.source = source;
    this.inGrams = new int[source.text().length()];
    Arrays.fill(inGrams, Probe.UNWATCHED);
    var unused =
        Run.load(
            run.program(),
            new Finder(run.program()),
            run.newWorld(run.sandbox(new SilentCanvas())));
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

  int numberOfEnd(Stmt blockOrReturn) {
    return ends.getOrDefault(blockOrReturn, Probe.UNWATCHED);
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
    private final Map<Function.Id, Span> bodies = new HashMap<>();
    private @Nullable Expr wholeStatement;

    Finder(Program program) {
      this.callOfMain = program.callOfMain();
      program.ownFunctions().forEach(each -> bodies.put(each.id(), each.body().span()));
    }

    @Override
    public boolean watchesVariables() {
      return true;
    }

    @Override
    public int watch(Step step) {
      Stmt stmt = step.stmt();
      wholeStatement = stmt instanceof Stmt.Evaluate evaluate ? evaluate.expr() : null;
      if (!step.again() && !(stmt instanceof Stmt.Block) && isWritten(stmt.span())) {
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
      if (call != wholeStatement && !call.function().library() && isWritten(call.span())) {
        numbers.put(call, size());
        add(Kind.RETURN, site);
      }
      return UNWATCHED;
    }

    /** An inner block's brace must end its line, so a breakpoint on an `else` stops in the else. */
    @Override
    public int watchEnd(Stmt stmt, Site site) {
      Span body = bodies.get(site.function());
      Span block = stmt instanceof Stmt.Return ? body : stmt.span();
      if (block != null && isBraced(block)) {
        Span brace = new Span(block.end() - 1, block.end());
        if (block.equals(body) || endsLine(brace)) {
          ends.put(stmt, size());
          add(Kind.END, new Site(site.function(), brace, site.scope()));
        }
      }
      return UNWATCHED;
    }

    @Override
    public LSystem gram(LSystem system) {
      addLetters(system.start());
      for (LSystem.Letter letter : system.alphabet()) {
        letter.rules().forEach(this::addLetters);
        if (letter.action() != null) {
          Span span = letter.action().span();
          addInGram(Kind.ACTION, span, span.start(), span);
        }
      }
      return system;
    }

    /** Nobody wrote the call of {@code main}, and a launch's own call lies past the text's end. */
    private boolean isWritten(Span span) {
      return !span.equals(callOfMain) && span.start() <= source.text().length();
    }

    private boolean isBraced(Span block) {
      return source.text().startsWith("{", block.start())
          && source.text().startsWith("}", block.end() - 1);
    }

    /** A comment may follow the brace. */
    private boolean endsLine(Span brace) {
      String rest = source.text(new Span(brace.end(), source.lineAt(brace.start()).end())).strip();
      return rest.isEmpty() || rest.startsWith("/");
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
