package linework.app.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.app.cli.Main;
import linework.app.cli.command.ExitStatus;
import linework.app.cli.command.Linework;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.WindowsConsole;
import linework.base.source.Resources;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.drawing.export.Format;
import org.apache.commons.io.FileUtils;

/**
 * Runs every command on sample programs, so that Java can list the classes that belong in a {@link
 * ClassArchive}.
 */
public final class ArchiveTraining {
  private static final String INPUT = "aa b 12\n";

  private ArchiveTraining() {}

  public static void main(String[] unused)
      throws IOException, InterruptedException, ClassNotFoundException {
    // Every real start begins with these. The watch also ends this process if warm-up is killed.
    Class.forName(Main.class.getName());
    Class.forName(ClassArchive.class.getName());
    Class.forName(WindowsConsole.class.getName());
    LauncherWatch.watch(ProcessHandle.current().parent().orElseThrow().pid());
    Path folder = Files.createTempDirectory("linework-");
    try {
      perform(folder);
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
    System.exit(0);
  }

  /** Gives the command lines that did not succeed, of which there should be none. */
  public static List<String> perform(Path folder) throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>(List.of("--version", "--help", "render --help"));
    List<Path> samples = new ArrayList<>();
    for (Language language : Languages.all()) {
      String name = "sample" + language.extension();
      try (InputStream sample = ArchiveTraining.class.getResourceAsStream(name)) {
        if (sample != null) {
          samples.add(folder.resolve(name));
          Files.copy(sample, folder.resolve(name));
          lines.addAll(
              List.of(
                  "run " + name,
                  "dump " + name,
                  "fmt " + name,
                  "compile " + name + " -o native.cpp"));
          for (Format format : Format.offeredBy(language.stage())) {
            lines.add("render " + name + " --size 40x40 -o drawing." + format.id());
          }
        }
      }
    }
    // A gram with many lines is drawn by classes of its own.
    Files.writeString(
        folder.resolve("deep.frac"), Resources.text(ArchiveTraining.class, "deep.frac"));
    lines.add("render deep.frac --size 100x100 -o drawing.png");
    lines.addAll(List.of("check .", "check . --format json"));
    lines.addAll(teachingLines(samples, folder));
    lines.removeIf(line -> run(line, folder) == ExitStatus.SUCCESS);
    run("compare class/Ann/firefly.ff --exercises mine --fixes", folder);
    if (EditorTraining.perform(samples) != ExitStatus.SUCCESS) {
      lines.add("lsp");
    }

    // Reporting errors needs classes of its own.
    for (Path sample : samples) {
      String text = Files.readString(sample);
      Files.writeString(sample, text.substring(0, text.length() - 12));
    }
    run("check .", folder);
    return lines;
  }

  /** Makes an exercise of each sample, and a pupil who has a small mistake in each. */
  private static List<String> teachingLines(List<Path> samples, Path folder) throws IOException {
    Path mine = Files.createDirectory(folder.resolve("mine"));
    Path pupil = Files.createDirectories(folder.resolve("class/Ann"));
    for (Path sample : samples) {
      Language language = Languages.ofFile(sample.toString()).orElseThrow();
      Files.copy(sample, mine.resolve(language.id() + ".target" + language.extension()));
      Files.writeString(mine.resolve(language.id() + ".input.txt"), INPUT);

      Files.writeString(
          pupil.resolve(language.id() + language.extension()),
          Files.readString(sample).replaceFirst("4", "5").replace("\\n", " "));
    }
    Files.writeString(mine.resolve("curve.exercise.json"), "{\"require\": [\"loop\"]}");
    return List.of(
        "exercises handout --from mine",
        "exercises course",
        "grade class --exercises mine -o grades",
        "compare sample.ff --target handout/firefly.target.trace --format csv");
  }

  private static int run(String line, Path folder) {
    InputStream input = new ByteArrayInputStream(INPUT.getBytes(UTF_8));
    Console console =
        new Console(
            input,
            OutputStream.nullOutputStream(),
            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
            folder,
            false,
            false);
    return Linework.run(List.of(line.split(" ", -1)), console);
  }
}
