package linework.dump;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import linework.cpp.Cpp;
import linework.engine.Listing;
import linework.ir.Program;
import linework.lang.Analysis;
import linework.source.Source;

/** A program at one stage of the compiler, as text. */
public final class Dump {
  /** The IR is printed by recursion, and a long sum is a deep tree. */
  private static final Executor DEEP_STACK =
      work -> new Thread(null, work, "linework-dump", 512L << 20).start();

  private Dump() {}

  /**
   * The analysis must have a program if the phase {@linkplain Phase#needsProgram needs one}.
   *
   * @param fileName what the C++ calls its source
   */
  public static String show(Phase phase, Analysis analysis, String fileName) {
    Source source = analysis.model().source();
    return switch (phase) {
      case TOKENS -> SyntaxListing.tokens(analysis.model());
      case AST -> SyntaxListing.tree(analysis.model());
      case IR ->
          CompletableFuture.supplyAsync(() -> IrListing.of(program(analysis)), DEEP_STACK).join();
      case BYTECODE -> Listing.of(program(analysis));
      case CPP -> Cpp.translate(program(analysis), source, fileName);
    };
  }

  private static Program program(Analysis analysis) {
    return Objects.requireNonNull(analysis.program(), "a program with errors has no IR");
  }
}
