package linework.features.compare;

/** Programs whose drawings have small marks, gaps or rounded numbers. */
final class DetailedDrawings {
  private static final String SINE =
      // Bhaskara's sine, times r, with an offset that decides how it is rounded.
      """
      int wave(int d, int r, int half) {
        int p;
        d = d - d / 360 * 360;
        if (d >= 180) return 0 - wave(d - 180, r, half);
        p = d * (180 - d);
        return (8 * p * r + half * (40500 - p)) / (2 * (40500 - p));
      }
      """;

  static final String FRAME = "draw([lineXY(0, 0, 1400, 0)]); draw([lineXY(0, 0, 0, 900)]);";

  record Program(String extension, String text) {}

  private DetailedDrawings() {}

  static Program firefly(String text) {
    return new Program(".ff", text);
  }

  static Program curve(String body) {
    return new Program(".cv", SINE + "int main() { int d; int r; int y; " + body + " }");
  }

  static Program space(String body) {
    return new Program(".ff3d", "int main() { " + body + " return 0; }");
  }

  static Program dashes(int count, String on, String off) {
    return firefly(
        "n = 0 while n < %d { %s on [1, 0] %s off [1, 0] n = n + 1 }".formatted(count, on, off));
  }

  static Program framed(Program start) {
    return firefly(start.text + " 0.8 on [1, 0] 1 on [0, 1] 1 on [-1, 0] 1 on [0, -1]");
  }

  static Program koch(int depth, String third) {
    return firefly(
        """
        let k(3) = if $3 < 0.5 $1 on [cos($2), sin($2)] else {
          k($1 * T, $2, $3 - 1) k($1 * T, $2 + 60, $3 - 1) k($1 * T, $2 - 60, $3 - 1) k($1 * T, $2, $3 - 1)
        } endif
        k(1, 0, %d)
        """
            .formatted(depth)
            .replace("T", third));
  }

  static Program kochGram(int depth, int step) {
    return new Program(
        ".frac",
        """
        gram koch = { alphabet: [F, l, r], init: 'F', rules: {
          'F' -> 'F l F r r F l F', 'F' -> move(%d), 'l' -> lturn(60), 'r' -> rturn(60) } }
        main() { draw(koch, %d); }
        """
            .formatted(step, depth));
  }

  static Program hatching(int gaps, String along, String across) {
    return firefly(
        "gap = 1.0 / %d n = 0 while n <= %1$d { 1 on %2$s 1 off -%2$s gap off %3$s n = n + 1 }"
            .formatted(gaps, along, across));
  }

  static Program grid(int gap) {
    return curve("fillRectangleP((0, 0), 841, 841, " + gap + ");");
  }

  static Program polygon(int sides, int rounds) {
    return firefly(
        """
        step = 360.0 / %d
        a = 0.0 while a < %d - step / 2 {
          v = [cos(a + step) - cos(a), sin(a + step) - sin(a)]
          side = sqrt(v.x * v.x + v.y * v.y)
          side on v
          a = a + step
        }
        """
            .formatted(sides, 360 * rounds));
  }

  static Program ruler(String length, String x) {
    return curve(
        FRAME
            + "for (d = 100; d < 1300; d = d + 100) draw([lineXY(%2$s, 0, %2$s, %1$s)]);"
                .formatted(length, x));
  }

  /** Ten ticks but for one, and above them a line of 12,000 strokes. */
  static Program underALongMark(int lostTick, double height) {
    return firefly(
        """
        tick = 0.0 n = 0 while n < 10 {
          if n == %d tick = 0.0 else tick = 0.008 endif
          0.2 on [1, 0] tick on [0, 1] tick off [0, -1] n = n + 1
        }
        %s off [0, 1]
        n = 0 while n < 12000 { 0.00016 on [-1, 0] n = n + 1 }
        """
            .formatted(lostTick, height));
  }

  static Program beads(String radius, String drift) {
    return curve(
        "for (d = 0; d < 12; d++) draw(circle(%s, (100 + d * 100 + %s, 450)));"
            .formatted(radius, drift));
  }

  static Program clock(int inner, int slant) {
    return curve(
        """
        draw(circle(400, (720, 450)));
        for (d = 0; d < 360; d = d + 6)
          draw([lineXY(720 + cos(d, %d), 450 + sin(d, %1$d), 720 + cos(d, 400), 450 + sin(d + %d, 400))]);
        """
            .formatted(inner, slant));
  }

  /** Its back is a stroke between each two teeth, or one long stroke. */
  static Program comb(String gap, boolean inPieces) {
    return firefly(
        """
        gap = %s
        n = 0 while n < 50 { 0.015 on [0, 1] 0.015 off [0, -1] gap %s [1, 0] n = n + 1 }
        %s
        """
            .formatted(gap, inPieces ? "on" : "off", inPieces ? "" : "1 on [-1, 0]"));
  }

  static Program face(int eye) {
    return curve(FRAME + "draw(circle(300, (700, 450))); draw(circle(" + eye + ", (600, 550)));");
  }

  static Program circles(int count, int radius) {
    return curve(
        FRAME
            + "for (d = 0; d < %d; d++) draw(circle(%d, (20 + d / 40 * 22, 20 + (d - d / 40 * 40) * 22)));"
                .formatted(count, radius));
  }

  static Program wheel(int radius, int step, int half) {
    return curve(wheelOf(radius, step, half));
  }

  static String wheelOf(int radius, int step, int half) {
    return "for (d = 0; d < 360; d = d + %d) draw([lineXY(%s, %s)]);"
        .formatted(step, onCircle("d", radius, half), onCircle("d + " + step, radius, half));
  }

  static Program touching(String circle) {
    return curve(
        "y = 60; for (r = 160; r > 40; r = r - 40) { y = y + r; " + circle + " y = y + r; }");
  }

  static Program cardioid(int half) {
    return curve(
        "for (d = 0; d < 360; d = d + 2) draw([lineXY(%s, %s)]);"
            .formatted(onCircle("d", 400, half), onCircle("2 * d", 400, half)));
  }

  static Program fan(int half) {
    return curve(
        "for (d = 0; d < 360; d++) draw([lineXY(700, 450, %s)]);"
            .formatted(onCircle("d", 300, half)));
  }

  private static String onCircle(String degrees, int radius, int half) {
    return "700 + wave(%s, %d, %d), 450 + wave(%1$s + 90, %2$d, %3$d)"
        .formatted(degrees, radius, half);
  }

  static Program ball(String step) {
    return space(
        "repeat 18 { repeat 36 { forward(%s); rotate(\"left\", 10); } rotate(\"up\", 10); }"
            .formatted(step));
  }
}
