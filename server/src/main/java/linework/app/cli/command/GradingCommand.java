package linework.app.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import linework.features.compare.Case;
import linework.features.compare.Case.Input;
import linework.features.compare.Exercise;
import linework.features.compare.GradingRules;
import linework.features.compare.TargetFile;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand that runs programs against their targets, and so has {@code --max-seconds}. */
abstract class GradingCommand extends TextCommand {
  @Option(
      names = "--max-seconds",
      paramLabel = "N",
      converter = Converters.Seconds.class,
      description = "The processor time for one run; 0 for no limit. The default is 10.")
  private double seconds = PreviewLimits.DEFAULT_SECONDS;

  Exercise load(TargetFile file, List<Input> inputs, @Nullable Double tolerance) {
    return Exercise.load(
        file,
        inputs,
        Case.plain(0, Input.NONE),
        new GradingRules(tolerance, Integer.MAX_VALUE),
        Files::newInputStream,
        limitsFor(file.path()));
  }

  /** As in {@code linework preview}, a program may read in its own folder. */
  PreviewLimits limitsFor(Path program) {
    return PreviewLimits.within(program.toAbsolutePath().resolveSibling(""))
        .withEncoding(encoding)
        .withSeconds(seconds);
  }
}
