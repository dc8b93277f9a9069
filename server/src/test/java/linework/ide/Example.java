package linework.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import linework.lang.Language;
import linework.lang.registry.Languages;

/** A program in the project's examples folder. */
public record Example(Path path, Language language, String text) {
  public static List<Example> all() {
    try (Stream<Path> files = Files.walk(Path.of("..", "examples"))) {
      return files
          .sorted()
          .flatMap(
              file ->
                  Languages.ofFile(file.toString()).map(language -> read(file, language)).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return path.getFileName().toString();
  }

  private static Example read(Path file, Language language) {
    try {
      return new Example(file, language, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
