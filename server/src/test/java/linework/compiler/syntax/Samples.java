package linework.compiler.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.conformance.Case;

/** Programs without errors, for tests to break or to rearrange. */
public final class Samples {
  /** A program, with the name of its file. */
  public record Sample(String name, Language language, String text) {
    @Override
    public String toString() {
      return name;
    }
  }

  private Samples() {}

  public static List<Sample> examples() {
    try (Stream<Path> files = Files.walk(Path.of("..", "examples"))) {
      return files
          .filter(file -> Languages.ofFile(file.toString()).isPresent())
          .sorted()
          .map(Samples::read)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Sample> conformance() {
    return Case.all().stream().filter(Case::runs).map(one -> read(one.path())).toList();
  }

  public static List<Sample> all() {
    return Stream.concat(examples().stream(), conformance().stream()).toList();
  }

  private static Sample read(Path file) {
    String name = file.getFileName().toString();
    return new Sample(name, Languages.ofFile(name).orElseThrow(), new Case(file).text());
  }
}
