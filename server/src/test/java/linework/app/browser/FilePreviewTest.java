package linework.app.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static linework.features.preview.Previewed.SQUARE;
import static linework.features.preview.Previewed.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import linework.base.source.BadByte;
import linework.compiler.languages.Languages;
import linework.compiler.languages.firefly.FireflyLanguage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Speaks HTTP over a bare socket, because clients will not send a Host of one's choice. */
class FilePreviewTest {
  @TempDir Path folder;
  private final List<BadByte> badBytes = new CopyOnWriteArrayList<>();
  private Path file;
  private FilePreview preview;
  private String root;
  private String host;

  @BeforeEach
  void start() throws IOException {
    file = Files.writeString(folder.resolve("square.ff"), SQUARE);
    preview = new FilePreview(file, FireflyLanguage.LANGUAGE, UTF_8, badBytes::add, 0);
    root = preview.address().getPath();
    host = "Host: " + preview.address().getAuthority();
  }

  @AfterEach
  void stop() {
    preview.close();
  }

  @Test
  void theAddressIsOnLoopbackAndHoldsANewSecret() throws IOException {
    assertThat(preview.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
    try (FilePreview other = new FilePreview(file, FireflyLanguage.LANGUAGE, UTF_8, bad -> {}, 0)) {
      assertThat(send("GET " + other.address().getPath(), "", host)).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void thePageHasAStrictPolicy() {
    assertThat(send("GET " + root, "", host))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'", "frame-ancestors 'none'", "viewer.js")
        .doesNotContain("unsafe");
    assertThat(send("GET " + root, "", host.replace("127.0.0.1", "localhost")))
        .startsWith("HTTP/1.1 200");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /",
        "GET /viewer.js",
        "POST /linework.preview",
        "GET /00000000000000000000000000000000/"
      })
  void nothingIsServedWithoutTheSecret(String request) {
    assertThat(send(request, "{}", host)).startsWith("HTTP/1.1 403");
  }

  @Test
  void anotherHostOrOriginIsRefused() {
    String request = "POST " + root + "linework.preview.source";
    assertThat(send(request, "{}", host, "Origin: http://" + preview.address().getAuthority()))
        .contains("side on");
    assertThat(send(request, "{}", "Host: rebound.example:" + preview.address().getPort()))
        .startsWith("HTTP/1.1 403");
    assertThat(send(request, "{}")).startsWith("HTTP/1.1 403");
    for (String origin : new String[] {"http://other.example", "null", "http://127.0.0.1:1"}) {
      assertThat(send(request, "{}", host, "Origin: " + origin)).startsWith("HTTP/1.1 403");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "square.ff",
        "../square.ff",
        "../preview/Preview.class",
        "%2e%2e/preview/Preview.class",
        "/viewer.js",
        "linework.preview"
      })
  void onlyTheViewersOwnFilesAreServed(String name) {
    assertThat(send("GET " + root + name, "", host)).startsWith("HTTP/1.1 404");
  }

  @Test
  void aBadRequestIsRefusedAndTheServerGoesOn() {
    assertThat(send("POST " + root + "linework.preview", "{", host)).startsWith("HTTP/1.1 400");
    assertThat(send("POST " + root + "linework.preview", "[]", host)).startsWith("HTTP/1.1 400");
    assertThat(send("POST " + root + "linework.dump", "{}", host)).startsWith("HTTP/1.1 400");
    assertThat(send("DELETE " + root, "", host)).startsWith("HTTP/1.1 405");
    assertThat(scene()).contains("\"version\":1");
  }

  @Test
  void itFollowsSavesInPlaceAndByRenamingAndSaysWhenTheFileIsGone() throws Exception {
    Files.writeString(file, "1 on [1, 0]");
    eventually(() -> scene().contains("\"strokeCount\":1,"));
    Files.move(
        Files.writeString(folder.resolve("new"), "1 on [1, 0] 1 on [0, 1]"), file, ATOMIC_MOVE);
    eventually(() -> scene().contains("\"strokeCount\":2,"));
    Files.delete(file);
    eventually(() -> scene().contains("square.ff cannot be read: it is gone"));
    Files.writeString(file, "");
    eventually(() -> scene().contains("\"strokeCount\":0,"));
  }

  @Test
  void aSliderSavesTheFileAsItWasSaved() throws Exception {
    String saved = "\uFEFF/* é */\r\nside = 0.5\r\nside on [1, 0]";
    Files.move(Files.writeString(folder.resolve("new"), saved, UTF_16LE), file, ATOMIC_MOVE);
    eventually(() -> scene().contains("\"version\":2"));
    send("POST " + root + "linework.preview.slide", "{version: 2, slider: 0, value: 0.25}", host);
    assertThat(Files.readString(file, UTF_16LE)).isEqualTo(saved.replace("0.5", "0.25"));
    send("POST " + root + "linework.preview.undo", "{}", host);
    assertThat(Files.readString(file, UTF_16LE)).isEqualTo(saved);
  }

  @Test
  void aSliderNeverSavesAFileThatDidNotDecode() throws Exception {
    String saved = "side = 0.5\n/* é */\nside on [1, 0]";
    Files.move(Files.writeString(folder.resolve("new"), saved, ISO_8859_1), file, ATOMIC_MOVE);
    eventually(() -> scene().contains("\"version\":2"));

    assertThat(
            send(
                "POST " + root + "linework.preview.slide",
                "{version: 2, slider: 0, value: 0.25}",
                host))
        .contains("cannot be saved: line 2", "--encoding");
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(saved);
    assertThat(badBytes).containsExactly(new BadByte(UTF_8, 2));
  }

  @Test
  void aNamedEncodingServesTheSourceAndTheInputButASavedTargetIsMarked() throws Exception {
    preview.close();
    file =
        Files.writeString(
            folder.resolve("a.str"), "main(^) -> ^ { write(\"é\" + read()); }", ISO_8859_1);
    Files.writeString(folder.resolve("a.input.txt"), "ü", ISO_8859_1);
    preview =
        new FilePreview(
            file, Languages.ofFile("a.str").orElseThrow(), ISO_8859_1, badBytes::add, 0);
    root = preview.address().getPath();
    host = "Host: " + preview.address().getAuthority();

    send("POST " + root + "linework.preview.saveTarget", "{}", host);
    assertThat(Files.readString(folder.resolve("a.target.txt"))).isEqualTo("\uFEFFéü");
  }

  private String scene() {
    return send("POST " + root + "linework.preview", "{}", host);
  }

  private String send(String request, String body, String... headers) {
    try (Socket socket =
        new Socket(
            InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), preview.address().getPort())) {
      StringBuilder message = new StringBuilder(request + " HTTP/1.1\r\n");
      for (String header : headers) {
        message.append(header).append("\r\n");
      }
      message.append("Connection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body);
      socket.getOutputStream().write(message.toString().getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
