package linework.backend.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.conformance.Case;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NativeConformanceTest {
  private static NativeBatch batch;

  static List<Case> cases() {
    return Case.all().stream().filter(Case::runs).toList();
  }

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    batch =
        new NativeBatch(cases().stream().collect(toMap(Case::toString, Case::text)), folder, "-O0");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void passes(Case example, @TempDir Path folder) throws Exception {
    List<String> arguments = new ArrayList<>(example.durationArguments());
    if (example.draws()) {
      arguments.addAll(List.of("-o", "drawing.trace"));
    }
    NativeBatch.Result result = batch.run(example.toString(), folder, example.input(), arguments);
    String trace = example.draws() ? Files.readString(folder.resolve("drawing.trace")) : "";
    example.verify(result.status(), result.out().getBytes(UTF_8), result.err(), trace);
  }
}
