package linework.run.replay;

import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import linework.backend.jvm.Value;
import linework.backend.runtime.World;
import linework.backend.runtime.text.Streams;
import linework.backend.runtime.text.Text;
import linework.base.source.Span;
import linework.compiler.ir.Type;
import linework.run.OutputBuffer;
import linework.run.Sandbox;
import org.jspecify.annotations.Nullable;

/** Follows where a program's latest write went, and which line it had read before. */
final class WriteTracker implements Streams.Observer {
  private final World world;
  private final Sandbox sandbox;
  private final LongConsumer onWrite;

  private int output;
  private int start;
  private int end;
  private long place;

  private @Nullable String inputFile;
  private long lineNumber;
  private @Nullable Text line;

  /** {@code onWrite} is given the place of each write. */
  WriteTracker(World world, Sandbox sandbox, LongConsumer onWrite) {
    this.world = world;
    this.sandbox = sandbox;
    this.onWrite = onWrite;
  }

  @Override
  public void read(@Nullable String file, long number, Text text) {
    inputFile = file;
    lineNumber = number;
    line = text;
  }

  @Override
  public void wrote(OutputStream to, Text text, long writePlace) {
    List<OutputBuffer> outputs = sandbox.outputs();
    output = outputs.indexOf(to);
    end = (int) outputs.get(output).length();
    start = end - text.toString().length();
    place = writePlace;
    onWrite.accept(place);
  }

  long number() {
    return world.output().writes() - 1;
  }

  boolean covers(int wantedOutput, int offset) {
    return output == wantedOutput && start <= offset && offset < end;
  }

  /** Sets the bits of the latest write's characters, in a list with a set for each output. */
  void light(List<BitSet> lit) {
    while (lit.size() <= output) {
      lit.add(new BitSet());
    }
    lit.get(output).set(start, end);
  }

  Write latest() {
    Write.InputLine input =
        line == null
            ? null
            : new Write.InputLine(
                inputFile, lineNumber, new Value(Type.STRING, line, world.context()).text());
    List<Long> lengths = sandbox.outputs().stream().map(OutputBuffer::length).toList();
    return new Write(
        number(), Span.ofPlace(place), new Write.Details(output, start, end, lengths, input));
  }
}
