package linework.backend.runtime.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import linework.backend.runtime.Failure;
import linework.backend.runtime.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class StreamsTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void readsLinesHoweverTheyWereSavedAndArrive(Charset charset, boolean marked) {
    String longLine = (charset.name().startsWith("UTF") ? "😀x" : "é").repeat(50_000);
    List<String> lines = List.of("plain", "", "café €\t\f", longLine, "last");
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String last : List.of("", end)) {
        byte[] bytes =
            ((marked ? "\uFEFF" : "") + String.join(end, lines) + last).getBytes(charset);
        for (int piece : new int[] {1, 7, 1 << 20}) {
          StreamsHost host = new StreamsHost(inPieces(bytes, piece), marked ? UTF_8 : charset);
          assertThat(linesOf(host, 1 << 20)).isEqualTo(lines);
          assertThat(host.notes()).isEmpty();
        }
      }
    }
  }

  @Test
  void aCarriageReturnInsideTheFirstLineStays() {
    assertThat(linesOf(new ByteArrayInputStream("a\rb\nc\r".getBytes(UTF_8)), 1 << 20))
        .containsExactly("a\rb", "c\r");
  }

  @Test
  void aStrayByteSpoilsNoOtherCharacter() {
    byte[] bytes = "é?ü".getBytes(UTF_8);
    bytes[2] = (byte) 0x80;
    assertThat(linesOf(new ByteArrayInputStream(bytes), 1000)).containsExactly("é\uFFFDü");
  }

  @Test
  void aBadByteIsNotedWhenItsLineIsReadAndNoSooner() {
    byte[] bytes = ("line\n".repeat(30_000) + "é\né").getBytes(ISO_8859_1);
    StreamsHost host = new StreamsHost(new ByteArrayInputStream(bytes), UTF_8);
    Streams streams = new Streams(host.withMemory(1000));
    for (int i = 0; i < 30_000; i++) {
      streams.input().readLine(0);
    }
    assertThat(host.notes()).isEmpty();
    streams.input().readLine(0);
    streams.input().readLine(0);
    assertThat(host.notes()).singleElement().asString().contains("line 30001 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aMarkAtTheStartOfAnyLineIsDropped(Charset charset) {
    byte[] joined = "@a\n@@b@\r\n@\n@".replace('@', '\uFEFF').getBytes(charset);
    assertThat(linesOf(new ByteArrayInputStream(joined), 1000)).containsExactly("a", "b\uFEFF", "");
  }

  /** At a terminal, asking again would need a second Ctrl+D. */
  @Test
  void theEndOfAnEmptyInputIsAskedForOnce() {
    AtomicInteger reads = new AtomicInteger();
    InputStream terminal =
        new InputStream() {
          @Override
          public int read() {
            reads.incrementAndGet();
            return -1;
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            return read();
          }
        };
    assertThat(linesOf(terminal, 1000)).isEmpty();
    assertThat(reads).hasValue(1);
  }

  /** A terminal has no more bytes until the program has answered. */
  @ParameterizedTest
  @ValueSource(strings = {"", "y", "10", "é"})
  void aShortTypedLineIsReadAtOnce(String line) {
    InputStream terminal =
        new ByteArrayInputStream((line + "\n").getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            assertThat(length > 0 && available() == 0).as("it would wait").isFalse();
            return super.read(target, offset, length);
          }
        };
    Streams streams = new Streams(new StreamsHost(terminal, UTF_8).withMemory(1000));
    assertThat(streams.input().readLine(0)).hasToString(line);
  }

  @Test
  void onlyALineMustFitInMemory() {
    byte[] lines = "0123456789\n".repeat(100_000).getBytes(UTF_8);
    assertThat(linesOf(new ByteArrayInputStream(lines), 1000))
        .isEqualTo(Collections.nCopies(100_000, "0123456789"));
    byte[] oneLine = "x".repeat(200_000).getBytes(UTF_8);
    assertThatThrownBy(() -> linesOf(new ByteArrayInputStream(oneLine), 1000))
        .hasMessageContaining("this line would take more");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "service up\nwrite cut@short\nservice down\n",
        "a@b\n",
        "ab\n@cd\n",
        "@@@@@@@@@@@@after a crash\n"
      })
  void strayZeroBytesAreText(String shown) {
    String log = shown.replace('@', '\0');
    for (int piece : new int[] {1, 11, 1 << 20}) {
      assertThat(linesOf(inPieces(log.getBytes(UTF_8), piece), 1000))
          .isEqualTo(log.lines().toList());
    }
  }

  @Test
  void outputIsFlushedBeforeWaiting() {
    var out = new ByteArrayOutputStream();
    List<Integer> writtenWhenRead = new ArrayList<>();
    InputStream in =
        new ByteArrayInputStream("y\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            writtenWhenRead.add(out.size());
            return super.read(target, offset, length);
          }
        };
    Streams streams = new Streams(new StreamsHost(in, out).withMemory(1000));
    for (int i = 0; i < 1000; i++) {
      streams.output().write(Text.of("?"), 0);
    }
    assertThat(streams.input().readLine(0)).hasToString("y");
    assertThat(writtenWhenRead).containsOnly(1000);
  }

  @Test
  void aProgramThatWritesAndThenHangsIsHeardInFewWrites() throws InterruptedException {
    BlockingQueue<Integer> sizes = new LinkedBlockingQueue<>();
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            sizes.add(length);
          }
        };
    Streams streams =
        new Streams(new StreamsHost(InputStream.nullInputStream(), out).withMemory(1000));
    for (int i = 0; i < 100_000; i++) {
      streams.output().write(Text.of("?"), 0);
    }
    int writes = 0;
    for (int heard = 0; heard < 100_000; heard += sizes.take()) {
      writes++;
    }
    assertThat(writes).isLessThan(10_000);
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertThatThrownBy(() -> writeTo(out))
          .isInstanceOfSatisfying(Stop.class, stop -> assertThat(stop.status()).isZero());
    }
  }

  @Test
  void aFullDiskIsAnError() {
    OutputStream full =
        new ByteArrayOutputStream() {
          @Override
          public void flush() throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertThatThrownBy(() -> writeTo(full))
        .isInstanceOf(Failure.class)
        .hasMessage("cannot write the output: No space left on device");
  }

  private static void writeTo(OutputStream out) {
    Streams streams =
        new Streams(new StreamsHost(InputStream.nullInputStream(), out).withMemory(1000));
    streams.output().write(Text.of("hello"), 0);
    streams.output().flush();
  }

  static InputStream inPieces(byte[] bytes, int piece) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, piece));
      }
    };
  }

  private static List<String> linesOf(InputStream in, long memory) {
    return linesOf(new StreamsHost(in, UTF_8), memory);
  }

  private static List<String> linesOf(StreamsHost host, long memory) {
    List<String> lines = new ArrayList<>();
    try (Streams streams = new Streams(host.withMemory(memory))) {
      while (!streams.input().endOfInput(0)) {
        Text line = streams.input().readLine(0);
        assertThat(line.length()).isEqualTo(line.toString().codePoints().count());
        lines.add(line.toString());
      }
    }
    return lines;
  }
}
