package linework.compiler.check;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import linework.base.source.Source;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import linework.compiler.Analysis;
import linework.compiler.ExpressionAnalysis;
import linework.compiler.Language;
import linework.compiler.ir.Variable;
import linework.drawing.scene.Stage;

/** A language, given by its names, its stage and the checker that it makes for a text. */
public record FrontEnd(
    String id,
    String name,
    String extension,
    Stage stage,
    Function<Source, StatementChecker> checker)
    implements Language {
  /**
   * Parsing and checking recurse as deeply as the program nests, which is too deep for a caller's
   * stack.
   */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(new DeepThreads("linework-check"));

  @Override
  public Analysis analyze(Source source) {
    return Cancellation.await(THREADS.submit(() -> checker.apply(source).analyze(stage)));
  }

  @Override
  public ExpressionAnalysis analyzeExpression(
      Source program, List<Variable> locals, String expression, boolean isCondition) {
    return Cancellation.await(
        THREADS.submit(
            () -> new LoneExpression(checker, program, expression).analyze(locals, isCondition)));
  }
}
