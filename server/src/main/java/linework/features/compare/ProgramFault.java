package linework.features.compare;

import linework.base.source.Diagnostic;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.features.compare.Grade.Result;
import linework.run.PreviewLimits;
import linework.run.Run;

/** A program did not run to its end. The message is a clause, such as "line 3 has an error: …". */
public final class ProgramFault extends Exception {
  private static final long serialVersionUID = 1;

  private final Result result;
  private final transient Span place;

  private ProgramFault(Result result, Analysis analysis, Span place, String what) {
    super("line " + analysis.model().source().lineNumber(place.start()) + " " + what);
    this.result = result;
    this.place = place;
  }

  /** The run of a text, unless it has errors. */
  public static Run runOf(Analysis analysis, PreviewLimits limits) throws ProgramFault {
    if (analysis.program() == null) {
      Diagnostic error = analysis.errors().get(0);
      throw new ProgramFault(
          Result.ERRORS, analysis, error.span(), "has an error: " + error.message());
    }
    return Run.of(analysis, limits);
  }

  /** All that a run draws and prints in the sandbox, if it comes to its end. */
  public static Run.Result record(Run run) throws ProgramFault {
    Analysis analysis = run.variant().analysis();
    Run.Result result = run.record();
    Diagnostic failure = result.outcome().failure();
    if (failure != null) {
      throw new ProgramFault(
          Result.FAILED, analysis, failure.span(), "failed: " + failure.message());
    }
    if (result.outcome().shrunk()) {
      Note note = result.notes().get(0);
      throw new ProgramFault(
          Result.FAILED, analysis, note.span(), "reached a limit: " + note.message());
    }
    Note badByte = result.badByte();
    if (badByte != null) {
      throw new ProgramFault(
          Result.FAILED,
          analysis,
          badByte.span(),
          "read a file that does not decode: " + badByte.message());
    }
    return result;
  }

  /** The message as a sentence. */
  public String sentence() {
    String clause = String.valueOf(getMessage());
    return "L" + clause.substring(1) + (clause.endsWith("?") ? "" : ".");
  }

  Grade grade() {
    return Grade.uncompared(result, sentence(), place);
  }
}
