package linework.backend.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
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
          assertThat(linesOf(inPieces(bytes, piece), 1 << 20)).isEqualTo(lines);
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
    assertThat(linesOf(new ByteArrayInputStream(bytes), 1000)).containsExactly("é€ü");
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

  @ParameterizedTest
  @ValueSource(strings = {"", "мир", "中文", "é"})
  void unmarkedUtf16MayStartWithALineThatHasNoZeroByte(String first) {
    byte[] bytes = (first + "\nthe second line\n").getBytes(UTF_16LE);
    for (int piece : new int[] {1, 1 << 20}) {
      assertThat(linesOf(inPieces(bytes, piece), 1000)).containsExactly(first, "the second line");
    }
  }

  @Test
  void binaryInputIsRefused() {
    assertThatThrownBy(() -> linesOf(new ByteArrayInputStream(new byte[100]), 1000))
        .hasMessageContaining("cannot read the input: it is a binary file");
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
      streams.write(Text.of("?"), 0);
    }
    assertThat(streams.readLine(0)).hasToString("y");
    assertThat(writtenWhenRead).containsExactly(1000);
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
      streams.write(Text.of("?"), 0);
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
    streams.write(Text.of("hello"), 0);
    streams.flush();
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
    List<String> lines = new ArrayList<>();
    try (Streams streams =
        new Streams(new StreamsHost(in, OutputStream.nullOutputStream()).withMemory(memory))) {
      while (!streams.endOfInput(0)) {
        Text line = streams.readLine(0);
        assertThat(line.length()).isEqualTo(line.toString().codePoints().count());
        lines.add(line.toString());
      }
    }
    return lines;
  }
}
