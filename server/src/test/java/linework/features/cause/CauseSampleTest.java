package linework.features.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import linework.compiler.Analysis;
import linework.features.compare.Grade.Result;
import linework.features.compare.TargetFile;
import linework.features.compare.Verdict;
import org.junit.jupiter.api.Test;

/** A seeded sample of single mistakes in the course's solutions. */
class CauseSampleTest {
  private static final int MISTAKES_IN_EACH = 2;

  @Test
  void nineInTenAreFoundOnTheirLine() throws IOException {
    List<String> missed = new ArrayList<>();
    int all = 0;
    for (Path solution : solutions()) {
      Marker marker = Marker.of(solution);
      Mutator mutator = new Mutator(Files.readString(solution), ++all);
      for (int made = 0; made < MISTAKES_IN_EACH; ) {
        // A line that is left out cannot be made up, and costs a whole search.
        Mutator.Mutant mutant =
            mutator.next().filter(m -> !m.kind().equals("line left out")).orElse(null);
        Analysis program = mutant == null ? null : marker.analyze(mutant.text());
        if (mutant == null || program == null || program.program() == null) {
          continue;
        }
        Verdict verdict = marker.grade(program);
        if (verdict.grade().result() != Result.MATCH) {
          made++;
          int line =
              marker
                  .causeOf(program, verdict)
                  .map(cause -> program.model().source().lineNumber(cause.place().start()))
                  .orElse(-1);
          if (line < mutant.firstLine() || line > mutant.lastLine()) {
            missed.add(mutant.text());
          }
        }
      }
    }
    assertThat(all).isEqualTo(25);
    assertThat(missed).hasSizeLessThanOrEqualTo(2);
  }

  private static List<Path> solutions() throws IOException {
    try (Stream<Path> files = Files.list(Marker.COURSE)) {
      return files.filter(file -> TargetFile.isTarget(file.toString())).sorted().toList();
    }
  }
}
