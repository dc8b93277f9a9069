package linework.base.regex;

import java.util.List;
import java.util.function.IntConsumer;

/** A part of a pattern, with the flags that were in force already applied. */
interface Term {
  /** One code point out of a set. */
  record One(CharSet set) implements Term {}

  record Sequence(List<Term> terms) implements Term {}

  record Choice(List<Term> alternatives) implements Term {}

  record Capture(int number, Term body) implements Term {}

  record Atomic(Term body) implements Term {}

  record Look(boolean behind, boolean negated, Term body) implements Term {}

  /** A repeat whose {@code most} may be {@link #ENDLESS}. */
  record Repeat(Term body, int least, int most, boolean lazy) implements Term {
    static final int ENDLESS = Integer.MAX_VALUE;
  }

  /** {@code \K}, which leaves what came before it out of the match. */
  record ResetStart() implements Term {}

  /** The text that a group matched. Here and below, `group` is a name or a number. */
  record BackReference(String group, boolean caseless) implements Term {}

  /** The pattern of a group, where 0 is the whole. */
  record Call(String group) implements Term {}

  /** A choice by whether a group has matched, or is being called. */
  record IfGroup(String group, Term then, Term otherwise) implements Term {}

  /** Fails, and tells a listener at which offset. Only a {@link FailureTracer} has these. */
  record Fail(IntConsumer listener) implements Term {}

  /** A choice by a look ahead or behind. */
  record IfLook(Look look, Term then, Term otherwise) implements Term {}
}
