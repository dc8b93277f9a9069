package linework.features.compare.describe;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import linework.base.source.Digits;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.drawing.scene.Vector;
import linework.features.compare.describe.Figure.Kind;
import linework.features.compare.describe.Mismatch.Turn;
import linework.run.replay.StrokeOrigins;
import linework.run.replay.StrokeOrigins.Origin;

/**
 * Says a {@link Mismatch}, and names the code that it comes from.
 *
 * @param code where the values of the mismatch's stroke came from
 * @param decimals of coordinates and lengths
 */
record MismatchWords(StrokeOrigins code, Author author, int decimals, boolean spatial) {
  PlacedHint say(Mismatch mismatch) {
    if (mismatch instanceof Mismatch.WrongTurn turn) {
      return turn(turn);
    } else if (mismatch instanceof Mismatch.WrongDirection direction) {
      return direction(direction);
    } else if (mismatch instanceof Mismatch.WrongLength length) {
      return length(length);
    } else if (mismatch instanceof Mismatch.Misplaced misplaced) {
      return misplaced(misplaced);
    } else if (mismatch instanceof Mismatch.Surplus surplus) {
      return surplus(surplus);
    }
    return lacking((Mismatch.Lacking) mismatch);
  }

  private PlacedHint turn(Mismatch.WrongTurn turn) {
    String at = " at " + point(turn.drawn().start());
    String made = angle(turn.made());
    if (turn.wanted().stream().map(this::angle).anyMatch(made::equals)) {
      // In space the angle may be right and the side wrong, which no variable's value explains.
      List<Origin> turns =
          code.turns().stream().map(each -> new Origin(each.use(), each.use())).toList();
      return new PlacedHint(
          "The turn "
              + from(turns)
              + " is "
              + made
              + at
              + ", as the target's is, but it goes to another side.",
          placeOf(turns));
    }
    List<String> ways =
        turn.wanted().stream()
            .map(
                each ->
                    each.degrees() < Junction.SAME_ANGLE
                        ? "goes straight on"
                        : "turns " + angle(each))
            .distinct()
            .toList();
    String target = ", where the target " + Phrases.either(ways) + ".";
    return turn.made().degrees() < Junction.SAME_ANGLE && code.turns().isEmpty()
        ? new PlacedHint(line(code.stroke()) + " goes straight on" + at + target, code.stroke())
        : new PlacedHint(
            "The turn " + from(code.turns()) + " is " + made + at + target, placeOf(code.turns()));
  }

  private PlacedHint direction(Mismatch.WrongDirection wrong) {
    Turn turn = wrong.fromWanted();
    String side = hasSide(turn) ? " too far to the " + sideOf(turn) : " off the target's";
    return new PlacedHint(
        "The direction "
            + from(code.turns())
            + " is "
            + degrees(turn)
            + side
            + ", in the line that starts at "
            + point(wrong.drawn().start())
            + ".",
        placeOf(code.turns()));
  }

  private PlacedHint length(Mismatch.WrongLength wrong) {
    List<Origin> origin = List.of(code.length());
    double ratio = wrong.length() / wrong.wanted();
    String asLong =
        Math.abs(ratio - 0.5) < 0.002
            ? "half as long"
            : Math.abs(ratio - 2) < 0.008 ? "twice as long" : ratio < 1 ? "too short" : "too long";
    return new PlacedHint(
        "The length "
            + from(origin)
            + " is "
            + number(wrong.length())
            + ", where the target's is "
            + number(wrong.wanted())
            + ", so the line that starts at "
            + point(wrong.drawn().start())
            + " is "
            + asLong
            + ".",
        placeOf(origin));
  }

  private PlacedHint misplaced(Mismatch.Misplaced misplaced) {
    Figure drawn = misplaced.drawn();
    Figure wanted = misplaced.wanted();
    String draws = line(code.stroke()) + " draws " + figure(drawn);
    if (wanted == null || figure(wanted).equals(figure(drawn))) {
      return new PlacedHint(
          draws
              + (wanted == null
                  ? ", which the target does not have."
                  : ", which bends otherwise than the target's."),
          code.stroke());
    }
    if (!misplaced.isCounterpart()) {
      return new PlacedHint(
          draws
              + ", which the target does not have. The nearest that is missing is "
              + figure(wanted)
              + ".",
          code.stroke());
    }
    Vector shift = drawn.start().minus(wanted.start());
    if (code.jumps().size() == 1 && point(drawn.end().minus(shift)).equals(point(wanted.end()))) {
      Span jump = code.jumps().get(0);
      return new PlacedHint(
          "The move on line "
              + author.lineOf(jump)
              + " leads to "
              + point(drawn.start())
              + ", but the target's next line starts at "
              + point(wanted.start())
              + ".",
          jump);
    }
    return new PlacedHint(draws + ", where the target has " + figure(wanted) + ".", code.stroke());
  }

  private PlacedHint surplus(Mismatch.Surplus surplus) {
    Span loop = code.loop();
    String drawn = figure(surplus.drawn());
    return loop != null && surplus.goesOn() && code.isRepeated()
        ? new PlacedHint(
            "All of the target is drawn, but the loop on line "
                + author.lineOf(loop)
                + " also draws "
                + drawn
                + ".",
            loop)
        : new PlacedHint(
            "All of the target is drawn, but line "
                + author.lineOf(code.stroke())
                + " also draws "
                + drawn
                + ".",
            code.stroke());
  }

  private PlacedHint lacking(Mismatch.Lacking lacking) {
    List<Figure> all = lacking.wanted();
    Kind kind = all.get(0).kind();
    String noun = all.stream().allMatch(each -> each.kind() == kind) ? nameOf(kind) : "shape";
    int there = all.size() - lacking.missing().size();
    Span loop = lacking.stopsEarly() ? code.loop() : null;
    return new PlacedHint(
        "All that is drawn is right, but some of the target is missing: "
            + Phrases.number(there)
            + " of its "
            + Phrases.count(all.size(), noun)
            + (there == 1 ? " is" : " are")
            + " drawn"
            + (loop == null ? "" : " when the loop on line " + author.lineOf(loop) + " ends")
            + ". The target also has "
            + figure(lacking.missing().get(0))
            + ".",
        loop);
  }

  /** Such as "from line 2, used on line 5,". */
  private String from(List<Origin> origins) {
    Span place = placeOf(origins);
    List<String> uses =
        origins.stream()
            .map(each -> author.lineOf(each.use()))
            .distinct()
            .sorted()
            .map(String::valueOf)
            .toList();
    if (uses.size() > 1) {
      return "from lines " + Phrases.all(uses);
    }
    String line = String.valueOf(author.lineOf(place));
    return origins.isEmpty()
        ? "on line " + line
        : "from line " + line + (uses.contains(line) ? "" : ", used on line " + uses.get(0) + ",");
  }

  /** The one source of some values, or else their uses on the line of the last. */
  private Span placeOf(List<Origin> origins) {
    if (origins.isEmpty()) {
      return code.stroke();
    }
    Origin last = origins.get(origins.size() - 1);
    if (origins.stream().allMatch(each -> each.source().equals(last.source()))) {
      return last.source();
    }
    return origins.stream()
        .map(Origin::use)
        .filter(use -> author.lineOf(use) == author.lineOf(last.use()))
        .reduce(
            last.use(),
            (one, other) ->
                new Span(Math.min(one.start(), other.start()), Math.max(one.end(), other.end())));
  }

  private String line(Span place) {
    return "Line " + author.lineOf(place);
  }

  private String figure(Figure figure) {
    if (figure.kind() == Kind.CIRCLE) {
      return "a circle of radius " + number(figure.radius()) + " around " + point(figure.centre());
    }
    return figure.length() == 0
        ? "a dot at " + point(figure.start())
        : "a "
            + nameOf(figure.kind())
            + " from "
            + point(figure.start())
            + " to "
            + point(figure.end());
  }

  private static String nameOf(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private String angle(Turn turn) {
    return degrees(turn) + (hasSide(turn) ? " " + sideOf(turn) : "");
  }

  private boolean hasSide(Turn turn) {
    return !spatial
        && turn.degrees() >= Junction.SAME_ANGLE
        && turn.degrees() <= 180 - Junction.SAME_ANGLE;
  }

  private static String sideOf(Turn turn) {
    return turn.isLeft() ? "left" : "right";
  }

  private static String degrees(Turn turn) {
    return rounded(turn.degrees(), 1) + "°";
  }

  private String point(Vector point) {
    return "("
        + number(point.x())
        + ", "
        + number(point.y())
        + (spatial ? ", " + number(point.z()) : "")
        + ")";
  }

  private String number(double value) {
    return rounded(value, decimals);
  }

  private static String rounded(double value, int decimals) {
    return Math.abs(value) < 1e12
        ? Digits.decimal(value)
            .setScale(decimals, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : Digits.of(value);
  }
}
