package linework.drawing.lsystem;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import linework.base.source.Span;
import linework.drawing.lsystem.LSystem.Action;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;
import linework.drawing.lsystem.LSystem.Use;
import linework.drawing.lsystem.LSystem.Verb;
import org.junit.jupiter.api.Test;

class ExpansionSizeTest {
  private static final Span HERE = Span.at(0);

  /** A system that starts as `a`, with a rule for each of `a`, `b` and so on. Only `b` draws. */
  private static LSystem system(String... rules) {
    List<Letter> alphabet = new ArrayList<>();
    for (String rule : rules) {
      alphabet.add(
          new Letter(
              "",
              rule.isEmpty() ? List.of() : List.of(rule(rule)),
              alphabet.size() == 1
                  ? new Action(Verb.MOVE, List.of(new LSystem.Amount(1, HERE)), HERE)
                  : null));
    }
    return new LSystem("g", HERE, alphabet, rule("a"));
  }

  private static ExpansionSize size(String... rules) {
    return new ExpansionSize(system(rules));
  }

  private static Rule rule(String letters) {
    return new Rule(
        HERE, letters.chars().mapToObj(letter -> new Use(letter - 'a', HERE)).toList(), null);
  }

  @Test
  void theDeepestDepthIsFoundFromAnyGuessAndFromARightOneInThreeTries() {
    for (int answer = -1; answer < 40; answer++) {
      for (int guess = -1; guess < 50; guess++) {
        int deepest = answer;
        int likely = guess;
        List<Integer> tried = new ArrayList<>();
        assertThat(ExpansionSize.deepest(40, () -> likely, it -> tried.add(it) && it <= deepest))
            .isEqualTo(answer);
        assertThat(tried).doesNotHaveDuplicates().hasSizeLessThan(guess == answer ? 4 : 14);
      }
    }
  }

  @Test
  void countsWhatRewritingMakes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      String[] rules = new String[3];
      for (int i = 0; i < rules.length; i++) {
        rules[i] =
            random
                .ints(random.nextInt(4), 'a', 'd')
                .mapToObj(Character::toString)
                .collect(joining());
      }
      ExpansionSize size = size(rules);
      String word = "a";
      long sum = 0;
      for (int depth = 1; depth < 9; depth++) {
        word =
            word.chars()
                .mapToObj(c -> rules[c - 'a'].isEmpty() ? Character.toString(c) : rules[c - 'a'])
                .collect(joining());
        long lines = word.chars().filter(c -> c == 'b').count();
        sum += lines;
        assertThat(size.lines(depth)).isEqualTo(lines);
        assertThat(size.linesUpTo(depth)).isEqualTo(sum);
      }
    }
  }

  @Test
  void countsSlowGrowthExactlyAtAnyDepth() {
    long depth = Integer.MAX_VALUE;
    assertThat(size("ab", "").lines(Integer.MAX_VALUE)).isEqualTo(depth);
    assertThat(size("ab", "").linesUpTo(Integer.MAX_VALUE)).isEqualTo(depth * (depth + 1) / 2);
    assertThat(size("b", "a").lines(Integer.MAX_VALUE)).isEqualTo(1);
    assertThat(size("b", "a").lines(Integer.MAX_VALUE - 1)).isZero();
  }

  @Test
  void stopsAtCountless() {
    assertThat(size("b", "bb").lines(63)).isEqualTo(1L << 62);
    assertThat(size("b", "bb").lines(64)).isEqualTo(ExpansionSize.COUNTLESS);
    assertThat(size("b", "bb").linesUpTo(Integer.MAX_VALUE)).isEqualTo(ExpansionSize.COUNTLESS);
  }

  @Test
  void countsALargeAlphabet() {
    String[] ring = new String[2_000];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = Character.toString('a' + (i + 1) % ring.length);
    }
    assertThat(size(ring).lines(2_000_000_001)).isEqualTo(1);
  }

  @Test
  void findsTheDeepestThatFits() {
    assertThat(size("b", "bb").deepest(Integer.MAX_VALUE, false, 1024)).isEqualTo(11);
    assertThat(size("b", "bb").deepest(Integer.MAX_VALUE, true, 1024)).isEqualTo(10);
    assertThat(size("b", "bb").deepest(5, false, 1024)).isEqualTo(5);
    assertThat(size("aa", "").deepest(99, false, 1024)).as("limited by work").isEqualTo(18);
  }

  @Test
  void knowsWhetherAMoveIsReachable() {
    assertThat(system("ac", "", "b").draws()).isTrue();
    assertThat(system("ac", "b", "a").draws()).isFalse();
  }
}
