package linework.compiler.model;

import java.util.Locale;
import java.util.Set;

/**
 * The kinds of {@link Node}, in all languages. Each is a grammar's label for an alternative, as
 * {@code # BareApply} is for {@link #BARE_APPLY}, or else a rule's name. A grammar with a label
 * that is not here fails to load.
 */
public enum NodeKind {
  // Definitions and their parts.
  PROGRAM,
  DECLARATION(Trait.STATEMENT, Trait.DEFINITION),
  TYPE,
  FUNCTION(Trait.STATEMENT, Trait.COMPOUND, Trait.DEFINITION, Trait.CALLABLE),
  PARAMETERS,
  PARAMETER(Trait.DEFINITION),
  /** {@code let f(2) = …} */
  LET(Trait.STATEMENT, Trait.COMPOUND, Trait.DEFINITION, Trait.CALLABLE),

  // Statements.
  BLOCK(Trait.STATEMENT),
  /** An expression as a statement. */
  EVALUATE(Trait.STATEMENT),
  /** A call, in a language where it can only be a statement. */
  INVOKE(Trait.STATEMENT),
  RETURN(Trait.STATEMENT),
  /** Its parts are pairs of a condition and its branch, and then perhaps a last branch. */
  IF(Trait.STATEMENT, Trait.COMPOUND),
  WHILE(Trait.STATEMENT, Trait.COMPOUND),
  REPEAT(Trait.STATEMENT, Trait.COMPOUND),
  FOR(Trait.STATEMENT, Trait.COMPOUND),

  // The head of a `for`: (COUNTER or FIRST; TEST; STEP). Only a counter declares a variable.
  COUNTER(Trait.DEFINITION),
  FIRST,
  TEST,
  STEP,

  // Expressions.
  INTEGER(Trait.NUMBER),
  FLOAT(Trait.NUMBER),
  STRING,
  BOOLEAN,
  NAME,
  /** {@code $1} */
  ARGUMENT,
  /** {@code (a)}, or with more parts a point, a vec3 or a curve. */
  GROUP,
  /** Each of a curve's points after the first. */
  POINT,
  VECTOR,
  LAYER,
  UNARY,
  BINARY,
  COMPARISON,
  ASSIGN(Trait.DEFINITION),
  INCREMENT,
  CALL,
  ARGUMENTS,
  /** {@code p.getX()} */
  METHOD,
  /** {@code v.x} */
  MEMBER,
  /** {@code m[k]}, or with a second part {@code m[k] <- v}. */
  INDEX,
  /** {@code sin(a)} */
  APPLY,
  /** {@code sin a} */
  BARE_APPLY,
  /** {@code 1 on [1, 0]} */
  MOVE,
  /** {@code text ~ pattern ~ replacement} */
  REPLACE,

  // An L-system and its parts.
  GRAM(Trait.STATEMENT, Trait.DEFINITION),
  ALPHABET,
  START,
  REWRITES,
  REWRITE,
  /** The {@code : 2} after a rule. */
  WEIGHT,
  ACTION,

  // What parses only so that the checker can say where it belongs.
  /** Statements outside every function. */
  MISPLACED_STATEMENTS,
  /** A function or a gram inside a function. */
  MISPLACED_DEFINITION,
  /** The parts of a gram, from the first that is out of order. */
  MISPLACED_PARTS,
  /** A call after a rule, or after all the rules. */
  MISPLACED_ACTION;

  /** What several kinds have in common. */
  public enum Trait {
    /** It stands on its own, in a block or at the top of a file. */
    STATEMENT,
    /** It has a head and one or more bodies. */
    COMPOUND,
    /** It may define its {@link Node#name}. */
    DEFINITION,
    /** What it defines is a function. */
    CALLABLE,
    /** It is a number's digits. */
    NUMBER
  }

  @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
  private final Set<Trait> traits;

  NodeKind(Trait... traits) {
    this.traits = Set.of(traits);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** As the grammars write it, such as {@code BareApply}. */
  public String label() {
    StringBuilder label = new StringBuilder();
    for (String word : name().split("_", -1)) {
      label.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return label.toString();
  }
}
