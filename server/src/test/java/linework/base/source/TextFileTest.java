package linework.base.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, UTF-8, café 😀",
    "UTF-8, true, UTF-8, café 😀",
    "UTF-16LE, true, UTF-8, café 😀",
    "UTF-16BE, true, UTF-8, café 😀",
    "UTF-8, true, windows-1252, café 😀",
    "UTF-16LE, true, windows-1252, café 😀",
    "UTF-16LE, false, UTF-16LE, café 😀",
    "UTF-32LE, true, x-UTF-32LE-BOM, café 😀",
    "windows-1252, false, windows-1252, café €",
    "windows-1251, false, windows-1251, я звезда",
    "Shift_JIS, false, Shift_JIS, 星の絵"
  })
  void readsAndWritesInTheEncodingOfTheMarkOrElseTheNamedOne(
      Charset saved, boolean marked, Charset named, String text) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    TextFile file = new TextFile((mark + text + "\r\n").getBytes(saved), named);

    assertThat(file.exactText()).isEqualTo(text + "\r\n");
    assertThat(file.encode(text + "!")).isEqualTo((mark + text + "!").getBytes(saved));
  }

  @Test
  void anEmptyFileIsEmptyText() throws IOException {
    assertThat(new TextFile(new byte[0], UTF_8).exactText()).isEmpty();
    assertThat(new TextFile("\uFEFF".getBytes(UTF_16LE), UTF_8).exactText()).isEmpty();
  }

  @Test
  void onlyABadByteChangesAndTheFileIsNeverWrittenBack() throws IOException {
    byte[] bytes = "\uFFFD é\r\né ?\n?".getBytes(UTF_8);
    bytes[11] = bytes[13] = (byte) 0xE9;
    TextFile file = new TextFile(bytes, UTF_8);

    assertThat(file.text()).isEqualTo("\uFFFD é\r\né \uFFFD\n\uFFFD");
    assertThat(file.badByte()).contains(new BadByte(UTF_8, 2));
    assertThatThrownBy(file::exactText).hasMessageContainingAll("line 2", "--encoding");
    assertThatThrownBy(() -> file.encode("a")).hasMessageContainingAll("line 2", "--encoding");
  }

  /** The rat's second UTF-16 unit is U+DC00, and one of these rats is cut in two by a buffer. */
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void noRealCharacterIsTakenForABadByte(Charset charset) throws IOException {
    String text = "\uFFFD" + "🐀".repeat(20_000);
    assertThat(new TextFile(text.getBytes(charset), UTF_8).exactText()).isEqualTo(text);
  }

  @Test
  void aBadByteSpoilsNoRat() throws IOException {
    byte[] bytes = "🐀\n🐀??🐀".getBytes(UTF_8);
    bytes[9] = bytes[10] = (byte) 0xFF;
    TextFile file = new TextFile(bytes, UTF_8);

    assertThat(file.text()).isEqualTo("🐀\n🐀\uFFFD\uFFFD🐀");
    assertThat(file.badByte()).map(BadByte::line).contains(2L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aFileThatIsCutInsideACharacterHasABadByte(Charset charset) throws IOException {
    byte[] whole = "a\nb€".getBytes(charset);
    TextFile file = new TextFile(Arrays.copyOf(whole, whole.length - 1), UTF_8);

    assertThat(file.text()).isEqualTo("a\nb\uFFFD");
    assertThat(file.badByte()).map(BadByte::line).contains(2L);
  }

  @Test
  void nothingIsGuessed() throws IOException {
    assertThat(new TextFile("café".getBytes(ISO_8859_1), UTF_8).text()).isEqualTo("caf\uFFFD");
    assertThat(new TextFile("ab".getBytes(UTF_16LE), UTF_8).text()).isEqualTo("a\0b\0");
  }

  @Test
  void anEncodingThatWouldChangeTheBytesIsNotWritten() throws IOException {
    TextFile unmarked = new TextFile(new byte[] {0, 'a'}, UTF_16);
    assertThatThrownBy(() -> unmarked.encode("a")).hasMessageContaining("would change its bytes");
  }
}
