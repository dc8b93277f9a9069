package linework.cpp;

import linework.ir.Program;
import linework.source.Source;

/** Translates a program to C++. */
public final class Cpp {
  private Cpp() {}

  /**
   * One self-contained C++17 file.
   *
   * @param fileName what run-time errors call the source, and what the drawing is named after
   */
  @SuppressWarnings("DoNotCallSuggester")
  public static String translate(Program program, Source source, String fileName) {
    throw new UnsupportedOperationException("the C++ back end is not written yet");
  }
}
