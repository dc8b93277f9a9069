package linework.features.compare;

import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.ir.Program;
import linework.features.compare.Grade.Result;
import linework.run.PreviewLimits;
import linework.run.Sandbox;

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

  /** All that a program draws and prints in the sandbox. */
  public static Sandbox.Result run(Analysis analysis, String input, long seed, PreviewLimits limits)
      throws ProgramFault {
    Program program = analysis.program();
    if (program == null) {
      Diagnostic error = analysis.errors().get(0);
      throw new ProgramFault(
          Result.ERRORS, analysis, error.span(), "has an error: " + error.message());
    }
    Sandbox.Result run = Sandbox.run(program, input, seed, limits);
    Diagnostic failure = run.outcome().failure();
    if (failure != null) {
      throw new ProgramFault(
          Result.FAILED, analysis, failure.span(), "failed: " + failure.message());
    }
    if (run.outcome().shrunk()) {
      Sandbox.Note note = run.notes().get(0);
      throw new ProgramFault(
          Result.FAILED, analysis, note.span(), "reached a limit: " + note.message());
    }
    return run;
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
