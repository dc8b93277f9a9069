package linework.backend.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import linework.base.source.Code;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.LSystem.Action;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;
import linework.drawing.lsystem.LSystem.Use;
import linework.drawing.lsystem.LSystem.Verb;
import linework.drawing.lsystem.RuleChooser;
import org.jspecify.annotations.Nullable;

/**
 * Leads a turtle through an L-system, depth first. The rewritten string is never built: all that is
 * kept is one place in a rule for each level.
 *
 * <p>Each letter has a seed of its own, made from its parent's seed and its position in the rule,
 * and that seed chooses among its rules. So a letter chooses alike at every depth that is drawn.
 */
public final class Expansion {
  /** Follows a walk. The level is how many letters are being rewritten. */
  public interface Observer {
    /** The walk has come to a letter, which it will rewrite or perform. */
    void atLetter(int level, Use use);

    void beforeAction(int level, Action action);
  }

  /** A letter in a rule, linked to all that the walk needs from there. */
  private static final class Step {
    final Use use;
    final int position;
    final RuleChooser chooser;
    final long place;
    final @Nullable Action action;
    final @Nullable Verb verb;
    final double amount;
    final long turn;
    final int rgb;
    final @Nullable Step next;
    final boolean rewrites;

    /** The first step of each of its letter's rules, which is null for an empty rule. */
    final @Nullable Step[] rules;

    /** The first of {@link #rules}, which is all that a system with no chance needs. */
    @Nullable Step rewritten;

    Step(Use use, int position, Letter letter, @Nullable Step[] rules, @Nullable Step next) {
      this.use = use;
      this.position = position;
      this.chooser = new RuleChooser(letter);
      this.rules = rules;
      this.rewrites = rules.length > 0;
      this.place = use.span().place();
      this.action = letter.action();
      this.verb = action == null ? null : action.verb();
      this.amount = action == null ? 0 : action.amount();
      this.turn = Turtle.units(amount);
      this.rgb = action != null && verb == Verb.COLOR ? action.rgb() : Rgb.BLACK;
      this.next = next;
    }
  }

  private final Context context;
  private final Turtle turtle;
  private final LSystem system;
  private final @Nullable Step start;
  private final Step[] stack;

  /** The run's seed, and then that of each letter on the stack. Null where no chance is used. */
  private final long @Nullable [] seeds;

  private int level;

  Expansion(Context context, Turtle turtle, LSystem system, int maxDepth) {
    this.context = context;
    this.turtle = turtle;
    this.system = system;
    this.stack = new Step[maxDepth];
    this.seeds = system.usesChance() ? new long[maxDepth + 1] : null;
    if (seeds != null) {
      seeds[0] = context.settings().seed();
    }

    List<Step> steps = new ArrayList<>();
    List<@Nullable Step[]> rules = new ArrayList<>();
    system.alphabet().forEach(letter -> rules.add(new Step[letter.rules().size()]));
    for (int i = 0; i < rules.size(); i++) {
      List<Rule> written = system.alphabet().get(i).rules();
      Arrays.setAll(rules.get(i), rule -> link(written.get(rule), rules, steps));
    }
    this.start = link(system.start(), rules, steps);
    steps.stream().filter(step -> step.rewrites).forEach(step -> step.rewritten = step.rules[0]);
  }

  private @Nullable Step link(Rule rule, List<@Nullable Step[]> rules, List<Step> steps) {
    Step first = null;
    for (int i = rule.letters().size() - 1; i >= 0; i--) {
      Use use = rule.letters().get(i);
      first = new Step(use, i, system.alphabet().get(use.letter()), rules.get(use.letter()), first);
      steps.add(first);
    }
    return first;
  }

  /** Draws one depth from the origin. Errors belong to the call at {@code place}. */
  void walk(int depth, long place, @Nullable Observer observer) {
    turtle.reset();
    level = 0;
    Step step = start;
    while (step != null || level > 0) {
      if (step == null) {
        context.pollAt(place);
        step = stack[--level].next;
      } else if (step.rewrites && level < depth) {
        if (observer != null) {
          observer.atLetter(level, step.use);
        }
        stack[level++] = step;
        step = seeds == null ? step.rewritten : step.rules[choose(step, seeds)];
      } else {
        if (observer != null) {
          announce(step, observer);
        }
        perform(step, place);
        step = step.next;
      }
    }
  }

  /** The index of the rule for the letter that has just been put on the stack. */
  private int choose(Step step, long[] seeds) {
    seeds[level] = SeededRandom.bitsAt(seeds[level - 1], step.position);
    return step.chooser.choose(SeededRandom.fraction(seeds[level]));
  }

  private void announce(Step step, Observer observer) {
    observer.atLetter(level, step.use);
    if (step.action != null) {
      observer.beforeAction(level, step.action);
    }
  }

  private void perform(Step step, long place) {
    if (step.verb == Verb.MOVE) {
      turtle.move(step.amount, step.place, place);
    } else if (step.verb == Verb.TURN) {
      turtle.turn(step.turn);
    } else if (step.verb == Verb.JUMP) {
      turtle.jump(step.amount, place);
    } else if (step.verb == Verb.SCALE) {
      turtle.scale(step.amount);
    } else if (step.verb == Verb.COLOR) {
      turtle.color(step.rgb);
    } else if (step.verb == Verb.PUSH) {
      turtle.push(place);
    } else if (step.verb == Verb.POP && !turtle.pop()) {
      throw nothingSaved(step, place);
    }
  }

  private Failure nothingSaved(Step step, long place) {
    return new Failure(
        Code.OUT_OF_RANGE,
        "`"
            + system.alphabet().get(step.use.letter()).name()
            + "` in `"
            + system.name()
            + "` pops, but no position is saved to go back to",
        "each `pop()` needs a `push()` before it, as each closing bracket needs an opening one",
        place);
  }

  public LSystem system() {
    return system;
  }

  /** The letters that are being rewritten at this moment, the one in the start first. */
  public List<Use> path() {
    List<Use> path = new ArrayList<>(level);
    for (int i = 0; i < level; i++) {
      path.add(stack[i].use);
    }
    return path;
  }
}
