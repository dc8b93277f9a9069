package linework.backend.cpp;

import linework.base.threads.DeepThreads;
import linework.compiler.Analysis;

/** Translates a program to C++. */
public final class Cpp {
  /** Translating recurses into each operand, and a sum may have thousands. */
  private static final DeepThreads THREADS = new DeepThreads("linework-cpp", 512L << 20);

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

  /** The program and its {@code main}. The parts of the runtime that they need are noted. */
  static String withoutRuntime(Analysis analysis, String fileName, RuntimeHeaders parts) {
    return THREADS.call(() -> new ProgramWriter(analysis, parts).write(fileName));
  }
}
