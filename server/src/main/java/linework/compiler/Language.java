package linework.compiler;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import linework.compiler.check.CheckContext;
import linework.compiler.check.LoneExpression;
import linework.compiler.check.StatementChecker;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.errors.FollowOnErrors;
import linework.compiler.check.lints.Lints;
import linework.compiler.ir.Variable;
import linework.compiler.model.Checked;
import linework.compiler.syntax.ParseResult;
import linework.compiler.syntax.pasted.PastedText;
import linework.drawing.scene.Stage;

/**
 * One of the languages that Linework serves.
 *
 * @param id its id in editors, such as {@code firefly}
 * @param name its name for people, such as {@code Firefly}
 * @param extension how its files' names end, such as {@code .ff}
 * @param dialect asked for at each analysis, so that the grammar loads on first use
 * @param checker makes the checker of one text
 */
public record Language(
    String id,
    String name,
    String extension,
    Stage stage,
    Supplier<Dialect> dialect,
    Function<CheckContext, StatementChecker> checker) {
  /**
   * Parsing and checking recurse as deeply as the program nests, which is too deep for a caller's
   * stack.
   */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(new DeepThreads("linework-check"));

  /**
   * Parses, checks and lowers any text at all. It does no I/O, and is safe to call from several
   * threads.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public Analysis analyze(Source source) {
    return Cancellation.await(THREADS.submit(() -> withoutPastedText(source)));
  }

  /**
   * Lowers a text for a trial run, with no warnings and no help for errors. It works on the calling
   * thread, which must be one of the {@link DeepThreads}.
   */
  public Analysis analyzeWithoutLints(Source source) {
    CheckContext check = CheckContext.of(source, dialect.get(), dialect.get().parse(source));
    StatementChecker.Result checked = checker.apply(check).checkAndLower(stage);
    return new Analysis(checked.model(), List.of(), check.hasErrors() ? null : checked.program());
  }

  /**
   * A text with errors is read again if it has fences, line numbers or prose, as if it had none.
   */
  private Analysis withoutPastedText(Source source) {
    Analysis asWritten = pipeline(source, dialect.get().parse(source));
    boolean isRefusedWhole = asWritten.model().tokens().isEmpty();
    if (asWritten.program() != null || isRefusedWhole) {
      return asWritten;
    }
    return PastedText.find(source, dialect.get().vocabulary())
        .map(pasted -> pipeline(source, pasted.parse(dialect.get()::parse)))
        .orElse(asWritten);
  }

  private Analysis pipeline(Source source, ParseResult parsed) {
    CheckContext check = CheckContext.of(source, dialect.get(), parsed);
    StatementChecker.Result checked = checker.apply(check).checkAndLower(stage);
    Lints.run(check, checked.model(), checked.program());
    List<Diagnostic> diagnostics = FollowOnErrors.drop(check);
    return new Analysis(checked.model(), diagnostics, check.hasErrors() ? null : checked.program());
  }

  /**
   * The same as {@link #analyze}, for the editor features that try an edit before they offer it.
   */
  public Checked check(Source source) {
    return analyze(source).checked();
  }

  /**
   * Checks and lowers an expression as if it stood in a program that has no errors.
   *
   * @param locals those in scope where it stands, the outermost first
   * @param isCondition whether it must be true or false
   */
  public ExpressionAnalysis analyzeExpression(
      Source program, List<Variable> locals, String expression, boolean isCondition) {
    Function<Source, StatementChecker> checkers =
        text -> checker.apply(CheckContext.of(text, dialect.get(), dialect.get().parse(text)));
    return Cancellation.await(
        THREADS.submit(
            () -> new LoneExpression(checkers, program, expression).analyze(locals, isCondition)));
  }
}
