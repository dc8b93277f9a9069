package linework.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.compiler.languages.Languages;
import linework.drawing.scene.Stage;

/** A program in tests/conformance, with the results that its comments and neighbours expect. */
public record Case(Path path) {
  private static final Path FOLDER =
      Path.of("..", "tests", "conformance").toAbsolutePath().normalize();

  private static final double TOLERANCE = 1e-4;

  /** A word such as {@code ERROR} in a comment, with the word after it. Lines count from 1. */
  public record Mark(int line, String value) {}

  public static List<Case> all() {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .filter(file -> Languages.ofFile(file.toString()).isPresent())
          .sorted()
          .map(Case::new)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text() {
    return new String(bytes(path), UTF_8);
  }

  /** Whether it has no errors, and so is run. */
  public boolean runs() {
    return marks("ERROR").isEmpty();
  }

  public boolean draws() {
    return Languages.ofFile(path.toString()).orElseThrow().stage().medium() != Stage.Medium.TEXT;
  }

  public byte[] input() {
    return beside(".in");
  }

  public List<String> durationArguments() {
    return marks("DURATION").stream().flatMap(mark -> Stream.of("--duration", mark.value)).toList();
  }

  public List<Mark> marks(String word) {
    List<Mark> marks = new ArrayList<>();
    Pattern pattern = Pattern.compile("\\b" + word + "\\b ?([a-z0-9-]*)");
    List<String> lines = text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher found = pattern.matcher(lines.get(i));
      while (found.find()) {
        marks.add(new Mark(i + 1, found.group(1)));
      }
    }
    return marks;
  }

  /** Asserts that a run ended as it should. A program that draws nothing has an empty trace. */
  public void verify(int status, byte[] output, String errors, String trace) {
    List<Mark> failures = marks("FAILS");
    int exit =
        marks("EXIT").stream().mapToInt(mark -> Integer.parseInt(mark.value)).findFirst().orElse(0);
    assertThat(status)
        .as("the status of %s, which said: %s", this, errors)
        .isEqualTo(failures.isEmpty() ? exit : 3);
    for (Mark failure : failures) {
      String name = Pattern.quote(path.getFileName().toString());
      assertThat(errors)
          .containsPattern(name + ":" + failure.line + ":\\d+: error\\[" + failure.value + "]");
    }
    assertThat(new String(output, UTF_8))
        .as("the output of %s", this)
        .isEqualTo(new String(beside(".out"), UTF_8));
    assertThat(trace.lines().toList())
        .as("the trace of %s", this)
        .usingElementComparator((got, wanted) -> sameEvent(got, wanted) ? 0 : 1)
        .isEqualTo(new String(beside(".trace"), UTF_8).lines().toList());
  }

  @Override
  public String toString() {
    return FOLDER.relativize(path).toString();
  }

  private static boolean sameEvent(String got, String wanted) {
    String[] left = got.split(" ", -1);
    String[] right = wanted.split(" ", -1);
    for (int i = 0; i < left.length && left.length == right.length; i++) {
      if (!left[i].equals(right[i]) && !closeNumbers(left[i], right[i])) {
        return false;
      }
    }
    return left.length == right.length;
  }

  private static boolean closeNumbers(String got, String wanted) {
    try {
      double right = Double.parseDouble(wanted);
      return Math.abs(Double.parseDouble(got) - right) <= TOLERANCE * Math.max(1, Math.abs(right));
    } catch (NumberFormatException word) {
      return false;
    }
  }

  private byte[] beside(String extension) {
    String name = path.getFileName().toString();
    Path file = path.resolveSibling(name.substring(0, name.lastIndexOf('.')) + extension);
    return Files.exists(file) ? bytes(file) : new byte[0];
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
