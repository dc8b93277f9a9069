package linework.compiler.check;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import linework.compiler.Analysis;
import linework.compiler.ExpressionAnalysis;
import linework.compiler.Language;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.errors.FollowOnErrors;
import linework.compiler.check.lints.Lints;
import linework.compiler.ir.Variable;
import linework.compiler.syntax.ParseResult;
import linework.drawing.scene.Stage;

/**
 * A language, given by its names, its stage, its dialect and the checker that it makes for a text.
 *
 * @param dialect asked for at each analysis, so that the grammar loads on first use
 */
public record FrontEnd(
    String id,
    String name,
    String extension,
    Stage stage,
    Supplier<Dialect> dialect,
    Function<CheckContext, StatementChecker> checker)
    implements Language {
  /**
   * Parsing and checking recurse as deeply as the program nests, which is too deep for a caller's
   * stack.
   */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(new DeepThreads("linework-check"));

  @Override
  public Analysis analyze(Source source) {
    return Cancellation.await(THREADS.submit(() -> pipeline(source)));
  }

  private Analysis pipeline(Source source) {
    ParseResult parsed = dialect.get().parse(source);
    CheckContext check = CheckContext.of(source, dialect.get(), parsed);
    StatementChecker.Result checked = checker.apply(check).checkAndLower(stage);
    Lints.run(check, checked.model(), checked.program());
    List<Diagnostic> diagnostics = FollowOnErrors.drop(check);
    return new Analysis(checked.model(), diagnostics, check.hasErrors() ? null : checked.program());
  }

  @Override
  public ExpressionAnalysis analyzeExpression(
      Source program, List<Variable> locals, String expression, boolean isCondition) {
    Function<Source, StatementChecker> checkers =
        text -> checker.apply(CheckContext.of(text, dialect.get(), dialect.get().parse(text)));
    return Cancellation.await(
        THREADS.submit(
            () -> new LoneExpression(checkers, program, expression).analyze(locals, isCondition)));
  }
}
