package linework.features.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import linework.compiler.model.Model;
import linework.drawing.export.ExportException;
import linework.drawing.export.Options;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void usersTextStaysText() throws ExportException {
    String text = "</title>\"><b>{{body}}";
    String page = Page.of(text, CodeListing.of(text, Set.of()));
    assertThat(page).doesNotContain("<b>").contains("&lt;b&gt;{{body}}", "default-src 'none'");
    assertThat(InlineDrawing.still(lines(1), Options.DEFAULT, text).markup()).doesNotContain("<b>");
    assertThat(Html.message("`a<b` is <no> `$1`").markup())
        .isEqualTo("<code>a&lt;b</code> is &lt;no&gt; <code>$1</code>");
  }

  @Test
  void aListingNumbersMarksAndColoursEvenABrokenProgram() {
    Source source = new Source("/* a\r\nb */\r\n\r\nint main( {\r\n");
    Model model = Languages.ofFile("a.cv").orElseThrow().analyze(source).model();
    String listing = CodeListing.of(model, Set.of(2)).markup();
    assertThat(listing.replaceAll("<.*?>", "")).isEqualTo("/* a\nb */\n\nint main( {\n");
    assertThat(listing)
        .containsOnlyOnce("marked")
        .contains(
            "<span class=\"line marked\" data-line=\"2\"><span class=\"comment\">b */</span>");
  }

  @Test
  void aLargeDrawingIsAnImage() throws ExportException {
    assertThat(InlineDrawing.still(lines(2000), Options.DEFAULT, "").markup()).contains("<svg");
    assertThat(InlineDrawing.still(lines(2001), Options.DEFAULT, "").markup())
        .contains("src=\"data:image/png;base64,iVBOR")
        .doesNotContain("<svg");
  }

  private static Scene lines(int count) {
    Recorder recorder = new Recorder(new Stage(Stage.Medium.LINES));
    for (int i = 0; i < count; i++) {
      recorder.line(i, 0, 0, i, 10, 0, 0, 0);
    }
    return recorder.scene();
  }
}
