package linework.app.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import linework.app.lsp.documents.Documents;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

class SyncTest {
  private static final String URI = "untitled:1";

  /** A client's edit. Its ends are taken modulo the length of the text. */
  record Keystroke(int from, int to, String text) {}

  @Property(seed = "1", tries = 1000)
  void theServersTextStaysTheClients(@ForAll("notifications") List<List<Keystroke>> notifications) {
    Documents documents = new Documents();
    documents.open(new TextDocumentItem(URI, "firefly", 1, ""));
    StringBuilder client = new StringBuilder();
    for (List<Keystroke> keystrokes : notifications) {
      List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
      keystrokes.forEach(keystroke -> changes.add(type(client, keystroke)));
      documents.change(new VersionedTextDocumentIdentifier(URI, null), changes);
      assertThat(documents.newest(URI).orElseThrow().source().text()).isEqualTo(client.toString());
    }
  }

  @Provide
  Arbitrary<List<List<Keystroke>>> notifications() {
    Arbitrary<String> text =
        Arbitraries.of("a", "é", "😀", "\n", "\r", "\r\n", "\f", "\u2028")
            .list()
            .ofMaxSize(6)
            .map(parts -> String.join("", parts));
    Arbitrary<Integer> offset = Arbitraries.integers().between(0, 1000);
    return Combinators.combine(offset, offset, text)
        .as(Keystroke::new)
        .list()
        .ofMaxSize(6)
        .list()
        .ofMaxSize(8);
  }

  /** Edits the client's text, and describes the edit as a client would. */
  private static TextDocumentContentChangeEvent type(StringBuilder client, Keystroke keystroke) {
    int one = boundary(client, keystroke.from());
    int other = boundary(client, keystroke.to());
    int start = Math.min(one, other);
    int end = Math.max(one, other);
    Range range = new Range(position(client, start), position(client, end));
    client.replace(start, end, keystroke.text());
    return keystroke.from() % 20 == 19
        ? new TextDocumentContentChangeEvent(client.toString())
        : new TextDocumentContentChangeEvent(range, keystroke.text());
  }

  /** No position lies between a CR and its LF. */
  private static int boundary(StringBuilder text, int number) {
    int offset = number % (text.length() + 1);
    return text.toString().startsWith("\r\n", offset - 1) ? offset - 1 : offset;
  }

  private static Position position(StringBuilder text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }
}
