package linework.features.debug;

import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import linework.backend.runtime.Failure;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Limits;
import linework.backend.runtime.Settings;
import linework.base.command.Refusal;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.ir.Program;
import linework.compiler.model.Model;
import linework.drawing.scene.Stage;
import linework.run.PreviewLimits;
import linework.run.Run;
import linework.run.Variant;
import linework.run.replay.VariableId;

/** A program that has no errors, and is ready to be debugged. */
public record Debuggee(
    Launch launch,
    Language language,
    Analysis analysis,
    Variant variant,
    StepTable steps,
    WalkerState walker) {
  /**
   * Reads and checks the program. The calling thread needs a deep stack.
   *
   * @throws Refusal if it cannot be read, or lacks what the launch calls or sets
   * @throws ProgramErrors if it has errors
   */
  public static Debuggee load(Launch launch) {
    Refusal.require(Files.isDirectory(launch.folder()), "cwd", "a folder that exists");
    Source source = new Source(launch.readText());
    Language language = launch.chosenLanguage();
    Analysis analysis = language.analyze(source);
    if (analysis.program() == null) {
      throw new ProgramErrors(launch, source, analysis.errors());
    }
    try {
      Run run = launch.changes().applyTo(Run.of(analysis, Settings.PREVIEW), language);
      return new Debuggee(
          launch,
          language,
          analysis,
          run.variant(),
          new StepTable(run, source),
          new WalkerState(analysis.program(), analysis.model()));
    } catch (Failure tooLong) {
      throw new ProgramErrors(launch, source, List.of(tooLong.diagnostic()));
    }
  }

  public Model model() {
    return analysis.model();
  }

  public Program program() {
    return variant.program();
  }

  public Source source() {
    return model().source();
  }

  /** The global of that name, which may be part of the firefly's or turtle's state. */
  public Optional<VariableId> global(String name) {
    return Stream.concat(program().globals().stream(), walker.variables().stream())
        .filter(global -> global.name().equals(name))
        .findFirst()
        .map(VariableId::of);
  }

  /** Whether both have the same text, seed, input and changes, and so take the same steps. */
  public boolean runsLike(Debuggee other) {
    return source().text().equals(other.source().text())
        && launch.seed() == other.launch.seed()
        && launch.changes().equals(other.launch.changes())
        && launch.input().equals(other.launch.input());
  }

  /**
   * The run to debug. In a sandbox it reads no files. A gram that is too deep is drawn as deep as
   * in the preview, so that the two pictures agree.
   */
  Run run() {
    long lines = Objects.requireNonNullElse(launch.maxStrokes(), PreviewLimits.DEFAULT_LINES);
    Settings settings =
        new Settings(
            launch.seed(),
            Settings.ENDLESS,
            Limits.DEBUGGER,
            /* shrinksToFit= */ true,
            /* keepsFractals= */ false);
    boolean hasGrams = program().stage().walker() == Stage.Walker.TURTLE;
    return Run.of(analysis, new PreviewLimits(launch.folder(), List.of(), 0, lines))
        .with(variant)
        .withSettings(hasGrams ? settings.withLimit(Limit.STROKES, lines) : settings);
  }
}
