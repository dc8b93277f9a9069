package linework.base.source;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTest {
  private static final String TEXT = "/* café – “5 €” */\r\n1 on [1, 0]\r";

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
  void readsAndWritesBack(Charset charset, boolean marked) throws Exception {
    String mark = marked ? "\uFEFF" : "";
    Decoded decoded = Decoded.of((mark + TEXT).getBytes(charset));
    assertThat(decoded.text()).isEqualTo(TEXT);
    assertThat(decoded.encode(TEXT + "€")).isEqualTo((mark + TEXT + "€").getBytes(charset));
  }

  @Test
  void keepsEveryByteOfAnUnknownEncoding() throws Exception {
    byte[] bytes = new byte[255];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (i + 1);
    }
    Decoded decoded = Decoded.of(bytes);
    assertThat(decoded.encode(decoded.text())).isEqualTo(bytes);
  }

  @Test
  void readsNothingAndALoneMark() throws Exception {
    assertThat(Decoded.of(new byte[0]).text()).isEmpty();
    assertThat(Decoded.of("\uFEFF".getBytes(UTF_16LE)).text()).isEmpty();
  }

  @Test
  void refusesABinaryFile() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> Decoded.of(noise)).hasMessageContaining("binary");
    assertThatThrownBy(() -> Decoded.of(new byte[64])).hasMessageContaining("binary");
  }

  @Test
  void namesAStrayByteInUtf8() {
    byte[] bytes = "éü\n?".getBytes(UTF_8);
    bytes[5] = (byte) 0x80;
    assertThatThrownBy(() -> Decoded.of(bytes)).hasMessageContaining("line 2");
  }

  @Test
  void namesUtf32() {
    assertThatThrownBy(() -> Decoded.of(("\uFEFF" + TEXT).getBytes("UTF-32LE")))
        .hasMessageContaining("UTF-32");
  }

  @Test
  void seesThatAnotherScriptsCodePageIsGarbled() throws Exception {
    assertThat(Decoded.of("/* звезда */".getBytes("windows-1251")).looksGarbled()).isTrue();
    assertThat(Decoded.of("/* “été” à Köln */".getBytes("windows-1252")).looksGarbled()).isFalse();
    assertThat(Decoded.of("/* звезда */".getBytes(UTF_8)).looksGarbled()).isFalse();
  }

  @Test
  void namesRichText() {
    assertThatThrownBy(() -> Decoded.of("{\\rtf1 a = 1}".getBytes(UTF_8)))
        .hasMessageContaining("RTF");
  }

  @Test
  void namesTheLineOfDamage() {
    for (Charset charset : new Charset[] {UTF_8, UTF_16LE}) {
      byte[] whole = "\uFEFFa\nb\né".getBytes(charset);
      assertThatThrownBy(() -> Decoded.of(Arrays.copyOf(whole, whole.length - 1)))
          .hasMessageContaining("line 3");
    }
  }
}
