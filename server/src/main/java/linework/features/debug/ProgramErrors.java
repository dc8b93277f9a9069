package linework.features.debug;

import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Position;
import linework.base.source.Source;

/** A program cannot be debugged, because it has errors. The message lists the first few. */
public final class ProgramErrors extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 3;

  /** The program, as its launch names it. */
  public final String program;

  /** Where the first error is. */
  public final transient Position position;

  ProgramErrors(Launch launch, Source source, List<Diagnostic> errors) {
    super(message(launch, source, errors));
    this.program = launch.program();
    this.position = source.position(errors.get(0).span().start());
  }

  private static String message(Launch launch, Source source, List<Diagnostic> errors) {
    StringBuilder message = new StringBuilder(Launch.nameOf(launch.program()));
    message.append(" cannot start, because it has ").append(Phrases.count(errors.size(), "error"));
    message.append('.');
    for (Diagnostic error : errors.subList(0, Math.min(errors.size(), MOST_SHOWN))) {
      message.append("\nline ").append(source.lineNumber(error.span().start()));
      message.append(": ").append(error.messageAndHelp());
    }
    return message.toString();
  }
}
