package linework.base.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import linework.base.regex.Regex.UnclearCount;
import linework.base.regex.Term.Atomic;
import linework.base.regex.Term.BackReference;
import linework.base.regex.Term.Capture;
import linework.base.regex.Term.Choice;
import linework.base.regex.Term.IfGroup;
import linework.base.regex.Term.IfLook;
import linework.base.regex.Term.Look;
import linework.base.regex.Term.One;
import linework.base.regex.Term.Repeat;
import linework.base.regex.Term.Sequence;
import org.jspecify.annotations.Nullable;

/** Reads PCRE's syntax by recursive descent. */
final class PatternParser {
  /** PCRE's own limits. */
  private static final int DEEPEST = 250;

  private static final int MOST_REPEATS = 65_535;

  private static final Term NOTHING = new Sequence(List.of());
  private static final Term NOT_NEWLINE = new One(CharSet.of('\n').complement());

  private static final Map<String, Term> ESCAPED_ANCHORS =
      Map.of(
          "\\A", Anchor.TEXT_START,
          "\\z", Anchor.TEXT_END,
          "\\Z", Anchor.LAST_LINE_END,
          "\\G", Anchor.SEARCH_START,
          "\\b", Anchor.WORD_BOUNDARY,
          "\\B", Anchor.NOT_WORD_BOUNDARY,
          "\\K", new Term.ResetStart());

  private static final Pattern LOOSE_COUNT =
      Pattern.compile("\\{(?=[ \\t,]*+\\d)[ \\t]*+\\d*+[ \\t]*+(,[ \\t]*+\\d*+[ \\t]*+)?}");

  /** {@code \R}. */
  private static final String LINE_BREAK = "(?>\\r\\n|\\v)";

  /** {@code \X}: what a reader takes for one character, by the rules of Unicode's annex 29. */
  private static final String GRAPHEME =
      """
      (?x)(?> \\r\\n | [\\r\\n<Control>] | <Prepend>*
        (?: <L>* (?:<V>+ | <LV><V>* | <LVT>) <T>* | <L>+ | <T>+ | <RegionalIndicator>{2}
          | \\p{ExtendedPictographic} (?:<Extend>* <ZWJ> \\p{ExtendedPictographic})*
          | [^\\r\\n<Control>])
        [<Extend><ZWJ><SpacingMark>]*)"""
          .replaceAll("<(\\w+)>", "\\\\p{GraphemeClusterBreak=$1}");

  final List<UnclearCount> unclearCounts = new ArrayList<>();

  private final PatternReader in;
  private final Groups groups = new Groups();

  /** The letters of the flags in force, with {@code X} for {@code xx}. */
  private String flags = "";

  private int depth;

  /** Gives the term to use for each item, outside look-arounds. */
  private BiFunction<Term, FailureTracer.Item, Term> wrapper;

  private int itemsPassed;

  PatternParser(String pattern) {
    this(pattern, (term, item) -> term);
  }

  PatternParser(String pattern, BiFunction<Term, FailureTracer.Item, Term> wrapper) {
    this.in = new PatternReader(pattern);
    this.wrapper = wrapper;
  }

  /** The pattern's groups, of which the one numbered 0 is the whole. */
  Groups parse() {
    groups.close(0, choice(alternatives()));
    if (in.peek() != PatternReader.END) {
      throw new BadPatternException("a `)` has no `(` before it");
    }
    return groups;
  }

  private static Term choice(List<Term> alternatives) {
    return alternatives.size() == 1 ? alternatives.get(0) : new Choice(alternatives);
  }

  private List<Term> alternatives() {
    List<Term> alternatives = new ArrayList<>();
    int before = itemsPassed;
    int most = before;
    do {
      itemsPassed = before;
      alternatives.add(sequence());
      most = Math.max(most, itemsPassed);
    } while (in.take("|"));
    itemsPassed = most;
    return alternatives;
  }

  private Term sequence() {
    List<Term> terms = new ArrayList<>();
    for (skip(); in.peek() != PatternReader.END && (in.quoting || !in.seesAny("|)")); skip()) {
      int start = in.at;
      int before = itemsPassed;
      Term term = in.quoting ? null : anchor();
      if (term == null) {
        term = in.quoting || !takeFlags(")") ? repeated(atom()) : NOTHING;
      }
      boolean isItem = itemsPassed == before && !isNothing(term);
      terms.add(
          isItem ? wrapper.apply(term, new FailureTracer.Item(start, in.at, itemsPassed++)) : term);
    }
    terms.removeIf(PatternParser::isNothing);
    return terms.size() == 1 ? terms.get(0) : new Sequence(terms);
  }

  /** Passes comments, quote marks and, under {@code (?x)}, white space. */
  private void skip() {
    for (int before = -1; before != in.at; ) {
      before = in.at;
      if (in.takeQuoteMark() || in.quoting) {
        continue;
      }
      if (in.take("(?#")) {
        in.until(")", "(?#");
      } else if (has('x') && in.seesAny(" \t\n\13\f\r\u0085\u200E\u200F\u2028\u2029")) {
        in.next();
      } else if (has('x') && in.sees("#")) {
        while (in.peek() != PatternReader.END && !in.sees("\n")) {
          in.next();
        }
      }
    }
  }

  private @Nullable Term anchor() {
    if (in.take("^")) {
      return has('m') ? Anchor.LINE_START : Anchor.TEXT_START;
    }
    if (in.take("$")) {
      return has('m') ? Anchor.LINE_END : Anchor.LAST_LINE_END;
    }
    for (Map.Entry<String, Term> escape : ESCAPED_ANCHORS.entrySet()) {
      if (in.take(escape.getKey())) {
        return escape.getValue();
      }
    }
    return in.take("(*FAIL)") || in.take("(*F)") ? new Look(false, true, NOTHING) : null;
  }

  private Term repeated(Term body) {
    skip();
    Repeat repeat = in.quoting ? null : quantifier(body);
    if (repeat == null) {
      return body;
    }
    skip();
    if (!in.quoting && in.take("+")) {
      return isNothing(body) ? body : new Atomic(repeat);
    }
    boolean lazy = (!in.quoting && in.take("?")) != has('U');
    return isNothing(body) ? body : new Repeat(body, repeat.least(), repeat.most(), lazy);
  }

  private static boolean isNothing(Term term) {
    return term instanceof Sequence sequence && sequence.terms().isEmpty();
  }

  /** Passes a quantifier, if one is next. A brace that does not start one is plain text. */
  private @Nullable Repeat quantifier(Term body) {
    int start = in.at;
    if (in.seesAny("*+?")) {
      int sign = in.next();
      return new Repeat(body, sign == '+' ? 1 : 0, sign == '?' ? 1 : Repeat.ENDLESS, false);
    }
    int least = in.take("{") ? in.decimal() : -1;
    int most = least >= 0 && in.take(",") ? in.decimal() : least;
    if (least < 0 || !in.take("}")) {
      in.at = start;
      return null;
    }
    if (Math.max(least, most) > MOST_REPEATS) {
      throw new BadPatternException(
          "the count in `" + in.since(start) + "` is above " + MOST_REPEATS);
    }
    if (most >= 0 && most < least) {
      throw new BadPatternException(
          "the counts in `" + in.since(start) + "` are the wrong way round");
    }
    return new Repeat(body, least, most < 0 ? Repeat.ENDLESS : most, false);
  }

  private Term atom() {
    int start = in.at;
    if (in.quoting) {
      return literal(in.next());
    }
    if (quantifier(NOTHING) != null) {
      throw new BadPatternException("a `" + in.since(start) + "` has nothing before it to repeat");
    }
    String braces = in.ahead(LOOSE_COUNT);
    if (braces != null) {
      unclearCounts.add(
          new UnclearCount(braces, braces.replaceAll("\\s", "").replace("{,", "{0,")));
    }
    CharSet set = in.sees("[") ? sets().bracketed() : sets().escapedSet();
    if (set != null) {
      return new One(set);
    }
    int c = in.next();
    return switch (c) {
      case '.' -> has('s') ? new One(CharSet.ALL) : NOT_NEWLINE;
      case '(' -> group();
      case '\\' -> escape();
      default -> literal(c);
    };
  }

  private Term literal(int codePoint) {
    return new One(sets().range(codePoint, codePoint));
  }

  private Term escape() {
    int start = in.at;
    if (in.seesAny("123456789")) {
      boolean couldBeOctal = !in.seesAny("89");
      int number = in.decimal();
      if (number < 10 || !couldBeOctal || number <= groups.count()) {
        return backReference(in.since(start));
      }
      in.at = start;
    }
    if (in.take("g")) {
      return in.seesAny("<'")
          ? groups.call(delimited())
          : backReference(in.sees("{") ? delimited() : signedNumber());
    }
    if (in.take("k")) {
      return backReference(delimited());
    }
    if (in.take("R") || in.take("X")) {
      return new PatternParser(in.since(start).equals("R") ? LINE_BREAK : GRAPHEME).parse().body(0);
    }
    return !in.sees("N{U+") && in.take("N") ? NOT_NEWLINE : literal(in.escapedCharacter());
  }

  private Term backReference(String group) {
    return new BackReference(groups.refer(group), has('i'));
  }

  private String signedNumber() {
    int start = in.at;
    if (in.seesAny("+-")) {
      in.next();
    }
    in.decimal();
    return in.since(start);
  }

  private String delimited() {
    return switch (in.next()) {
      case '<' -> in.until(">", "<");
      case '{' -> in.until("}", "{");
      case '\'' -> in.until("'", "'");
      default ->
          throw new BadPatternException("`\\k` needs a group's name after it, as in `\\k<name>`");
    };
  }

  /** What follows a {@code (}, through its {@code )}. Flags that are set inside end with it. */
  private Term group() {
    if (++depth > DEEPEST) {
      throw new BadPatternException("its brackets are nested more than " + DEEPEST + " deep");
    }
    String outerFlags = flags;
    Term group = in.sees("?") ? specialGroup() : plainGroup();
    flags = outerFlags;
    depth--;
    return group;
  }

  private Term plainGroup() {
    if (in.take("*")) {
      throw new BadPatternException(
          "a `*` has nothing before it to repeat (verbs such as `(*SKIP)` are not supported)");
    }
    return has('n') ? body() : capture(groups.open());
  }

  private Term specialGroup() {
    int start = in.at - 1;
    in.at = start;
    if (takeFlags(":")) {
      return body();
    }
    in.take("(?");
    boolean behind = in.sees("<=") || in.sees("<!");
    if ((behind && in.take("<")) || in.seesAny("=!")) {
      return new Look(behind, in.next() == '!', bodyAsOneItem());
    }
    if (in.take(">")) {
      return new Atomic(body());
    }
    if (in.seesAny("<'") || (in.sees("P<") && in.take("P"))) {
      return capture(groups.open(delimited()));
    }
    if (in.take("P=")) {
      return backReference(in.until(")", "("));
    }
    if (in.take("R)")) {
      return groups.call("0");
    }
    if (in.take("&") || in.take("P>") || in.seesAny("+-0123456789")) {
      return groups.call(in.until(")", "("));
    }
    if (in.sees("(")) {
      return conditional();
    }
    in.next();
    throw new BadPatternException(
        "a group that starts with `" + in.since(start) + "` is not supported");
  }

  private Term conditional() {
    in.take("(");
    if (in.take("DEFINE)")) {
      return new Repeat(body(), 0, 0, false);
    }
    Term look = in.sees("?") ? group() : null;
    String group =
        look != null ? "" : groups.refer(in.until(")", "(").replaceAll("^[<']|[>']$", ""));
    List<Term> branches = closed(alternatives());
    if (branches.size() > 2 || (look != null && !(look instanceof Look))) {
      throw new BadPatternException(
          "a condition has the form `(?(1)yes|no)` or `(?(?=test)yes|no)`");
    }
    Term otherwise = branches.size() == 2 ? branches.get(1) : NOTHING;
    return look instanceof Look test
        ? new IfLook(test, branches.get(0), otherwise)
        : new IfGroup(group, branches.get(0), otherwise);
  }

  private Term capture(int number) {
    Term body = body();
    groups.close(number, body);
    return new Capture(number, body);
  }

  private Term body() {
    return choice(closed(alternatives()));
  }

  private Term bodyAsOneItem() {
    var outerWrapper = wrapper;
    int before = itemsPassed;
    wrapper = (term, item) -> term;
    Term body = body();
    wrapper = outerWrapper;
    itemsPassed = before;
    return body;
  }

  private List<Term> closed(List<Term> alternatives) {
    if (!in.take(")")) {
      throw PatternReader.neverClosed("(");
    }
    return alternatives;
  }

  /** Passes and obeys flags such as {@code (?i-s}, if they are next and the closer follows. */
  private boolean takeFlags(String closer) {
    int start = in.at;
    if (!in.take("(?")) {
      return false;
    }
    String changed = in.take("^") ? flags.replaceAll("[^U]", "") : flags;
    while (in.seesAny("imnsxU")) {
      changed += Character.toString(in.next());
    }
    if (in.since(start).contains("x")) {
      // A single `x` ends an `xx` that was in force.
      changed = in.since(start).contains("xx") ? changed + "X" : changed.replace("X", "");
    }
    if (in.take("-")) {
      while (in.seesAny("imnsxU")) {
        changed = changed.replaceAll(in.take("x") ? "[xX]" : Character.toString(in.next()), "");
      }
    }
    if (!in.take(closer)) {
      in.at = start;
      return false;
    }
    flags = changed;
    return true;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  private SetParser sets() {
    return new SetParser(in, has('i'), has('X'));
  }
}
