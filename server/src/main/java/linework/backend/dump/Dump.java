package linework.backend.dump;

import java.util.Objects;
import linework.backend.cpp.Cpp;
import linework.backend.jvm.Listing;
import linework.base.threads.DeepThreads;
import linework.compiler.Analysis;
import linework.compiler.ir.Program;

/** A program at one stage of the compiler, as text. */
public final class Dump {
  /** The IR is printed by recursion, and a long sum is a deep tree. */
  private static final DeepThreads THREADS = new DeepThreads("linework-dump", 512L << 20);

  private Dump() {}

  /**
   * The analysis must have a program if the phase {@linkplain Phase#needsProgram needs one}.
   *
   * @param fileName what the C++ calls its source
   */
  public static String show(Phase phase, Analysis analysis, String fileName) {
    return switch (phase) {
      case TOKENS -> SyntaxListing.tokens(analysis.model());
      case AST -> SyntaxListing.tree(analysis.model());
      case IR -> THREADS.call(() -> IrListing.of(program(analysis)));
      case BYTECODE -> Listing.of(program(analysis));
      case CPP -> Cpp.translate(analysis, fileName);
    };
  }

  private static Program program(Analysis analysis) {
    return Objects.requireNonNull(analysis.program(), "a program with errors has no IR");
  }
}
