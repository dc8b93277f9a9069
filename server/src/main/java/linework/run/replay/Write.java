package linework.run.replay;

import java.util.List;
import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One write of a text program, which is to its text what a stroke is to a drawing.
 *
 * @param number its place among the run's writes, from 0
 * @param span the code that wrote it
 */
public record Write(long number, Span span, Details details) {
  /**
   * Where the text went, in UTF-16 units, and what had been read and written by then.
   *
   * @param output 0 for standard output, and from 1 on the files, in the order that they were
   *     opened
   * @param lengths the length of each output after this write
   * @param input the line that was read last, if any was
   */
  public record Details(
      int output, int start, int end, List<Long> lengths, @Nullable InputLine input) {}

  /**
   * A line that the program read.
   *
   * @param file null for standard input
   * @param number counts from 1
   * @param text as the language writes a string
   */
  public record InputLine(@Nullable String file, long number, String text) {}
}
