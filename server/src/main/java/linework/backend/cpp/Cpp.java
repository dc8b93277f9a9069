package linework.backend.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import linework.base.regex.Regex;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.threads.DeepThreads;
import linework.compiler.Analysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Walk;

/** Translates a program to C++. */
public final class Cpp {
  /** Translating recurses into each operand, and a sum may have thousands. */
  private static final DeepThreads THREADS = new DeepThreads("linework-cpp", 512L << 20);

  private static final Set<Op> SEARCHES =
      Set.of(Op.REGEX_MATCH, Op.REGEX_POSITION, Op.REGEX_REPLACE);

  private Cpp() {}

  /**
   * One self-contained C++17 file, for a text that has no errors.
   *
   * @param fileName what run-time errors call the source, and what the drawing is named after
   */
  public static String translate(Analysis analysis, String fileName) {
    RuntimeHeaders parts = new RuntimeHeaders();
    String code = withoutRuntime(analysis, fileName, parts);
    String stem = ProgramWriter.stem(fileName).replaceAll("[^\\w.-]", "_");
    String build = String.join(" ", Toolchain.arguments(stem + ".cpp", stem, parts.needPcre2()));
    return """
        // %s, translated by Linework. To build it:
        //   c++ %s
        //
        // First come the parts of the runtime that it uses. The program itself is at the end, in
        // `namespace program`. There a triple such as {4, 9, 2} is a line, a column and a length in
        // the source, for reporting errors.

        %s%s
        %s"""
        .formatted(
            CppLiterals.string(fileName),
            build,
            parts.text(),
            RuntimeHeaders.banner("the program"),
            code);
  }

  /** A warning for each literal pattern whose matches may differ in the native program. */
  public static List<Diagnostic> warnings(Program program) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Expr.Primitive search : THREADS.call(() -> Walk.all(program, Expr.Primitive.class))) {
      if (SEARCHES.contains(search.op())
          && search.arguments().get(1) instanceof Expr.Constant pattern
          && Regex.mayMisleadPcre2((String) pattern.value())) {
        warnings.add(
            Diagnostic.of(
                    Code.SURPRISING,
                    pattern.span(),
                    "a native program may find other matches of this pattern than `linework run`")
                .withHelp(
                    "PCRE2 can go wrong where a pattern both calls a group and has a `(…)*+`; `(?>(…)*)` means the same, and is safe"));
      }
    }
    return warnings;
  }

  /** The program and its {@code main}. The parts of the runtime that they need are noted. */
  static String withoutRuntime(Analysis analysis, String fileName, RuntimeHeaders parts) {
    return THREADS.call(() -> new ProgramWriter(analysis, parts).write(fileName));
  }
}
