package linework.features.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.app.cli.Shell;
import linework.features.compare.Case;
import linework.features.compare.Exercise;
import linework.features.compare.ExerciseFolder;
import linework.features.compare.GradingRules;
import linework.features.compare.TargetFile;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassGradingTest {
  private static final String LINE = "1 on [1, 0]\n";

  private final List<String> heard = new ArrayList<>();

  @Test
  void aBugAtOneProgramStopsNoOther(@TempDir Path folder) throws IOException {
    new Shell(folder)
        .write("mine/line.target.ff", LINE)
        .write("class/Ann/line.cv", "int main() {}")
        .write("class/Bo/line.ff", LINE);
    Path mine = folder.resolve("mine");
    PreviewLimits limits = PreviewLimits.within(mine);
    Exercise sound =
        Exercise.load(
            new TargetFile(mine.resolve("line.target.ff"), "line.target.ff"),
            List.of(),
            Case.plain(0, Case.Input.NONE),
            new GradingRules(null, Integer.MAX_VALUE),
            Files::newInputStream,
            limits);
    // To grade against an exercise with no case throws.
    Exercise broken = new Exercise(sound.target(), List.of(), sound.requirements());

    try (ReportFolder report = new ReportFolder(folder.resolve("out"), "out")) {
      new ClassGrading(
              Assignment.of(ExerciseFolder.read(mine)),
              name -> name.language().id().equals("curve") ? broken : sound,
              target -> limits,
              report,
              heard::add,
              note -> heard.add(note.replace('\\', '/')))
          .grade(folder.resolve("class"), mine);
    }

    assertThat(heard)
        .containsExactly(
            "[1/2] Ann: 0 of 0 points",
            "[2/2] Bo: 1 of 1 point",
            "Ann/line.cv: Linework has a bug, and could not grade this program.");
  }
}
