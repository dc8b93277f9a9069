package linework.app.lsp;

import static linework.app.lsp.ServerProcess.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import org.junit.jupiter.api.Test;

/** The features that change code or offer a command, on the wire. */
class ActionsTest extends TwoClients {
  @Test
  void renameNamesTheVersionOnlyWhereAnnouncedAndSaysWhyNot() {
    assertThat(ask(rich, "prepareRename", "firefly", "a‸b = 1")).isEqualTo(json(range(0, 0, 2)));
    assertThat(
            get(
                    ask(rich, "rename", "firefly", "‸a = 1", "newName: b"),
                    "documentChanges.0.textDocument.version")
                .getAsInt())
        .isOne();
    assertThat(get(ask(plain, "rename", "firefly", "‸a = 1", "newName: b"), "changes").toString())
        .contains("\"newText\":\"b\"");
    assertThat(rich.error(send(rich, "rename", "firefly", "‸a = 1", "newName: on")))
        .isEqualTo(json("{code: -32803, message: '`on` is a keyword, so it cannot be a name.'}"));
  }

  @Test
  void aQuickFixCarriesItsEditOrAppliesItThroughACommand() {
    String text = "int main() { forward(‸10); return 0; }";
    assertThat(
            get(
                    ask(rich, "codeAction", "firefly3d", text),
                    "0.edit.documentChanges.0.edits.0.newText")
                .getAsString())
        .endsWith(".0");

    JsonElement command = get(ask(plain, "codeAction", "firefly3d", text), "0");
    int applying = plain.send("workspace/executeCommand", command);
    assertThat(plain.answer("workspace/applyEdit", "{applied: true}").toString()).contains(".0\"");
    assertThat(plain.result(applying)).isEqualTo(json("{applied: true}"));

    plain.change(get(command, "arguments.0.uri").getAsString(), 2, "");
    assertThat(plain.error(plain.send("workspace/executeCommand", command)).toString())
        .contains("has changed");
  }

  @Test
  void fixAllIsASourceActionAndAQuickFix() {
    String text = "int main() { forward(‸1); forward(2) return 0; }";
    String fixed = "int main() { forward(1.0); forward(2.0); return 0; }";
    JsonElement actions =
        ask(rich, "codeAction", "firefly3d", text, "context: {only: [source.fixAll]}");
    assertThat(get(actions, "0.edit.documentChanges.0.edits.0.newText").getAsString())
        .isEqualTo(fixed);
    assertThat(ask(rich, "codeAction", "firefly3d", text, "context: {only: [quickfix]}").toString())
        .contains(fixed);
  }

  @Test
  void aSelectedValueCanBeExtracted() {
    String selection = "range: {start: {line: 0, character: 7}, end: {line: 0, character: 13}}";
    JsonElement actions =
        ask(
            rich,
            "codeAction",
            "firefly",
            "0.5 on [1, 0]",
            selection + ", context: {only: [refactor]}");
    assertThat(get(actions, "0.kind").getAsString()).isEqualTo("refactor.extract");
    assertThat(get(actions, "0.edit.documentChanges.0.edits.0.newText").getAsString())
        .isEqualTo("value = [1, 0]\n");
  }

  @Test
  void onlyAnEmptyFileHasALensToStartFrom() {
    assertThat(get(ask(plain, "codeLens", "curve", ""), "1.command.command").getAsString())
        .isEqualTo("linework.preview.start");
    assertThat(ask(plain, "codeLens", "curve", "i").getAsJsonArray()).hasSize(1);
  }

  @Test
  void thePreviewIsALensAndAnAction() {
    assertThat(get(ask(plain, "codeLens", "firefly", ""), "0.command.command").getAsString())
        .isEqualTo("linework.openPreview");
    assertThat(get(ask(plain, "codeAction", "firefly", ""), "0.command").getAsString())
        .isEqualTo("linework.openPreview");
    assertThat(
            get(
                    ask(rich, "codeAction", "firefly", "", "context: {only: [source]}"),
                    "0.command.command")
                .getAsString())
        .isEqualTo("mine");
    assertThat(
            ask(rich, "codeAction", "firefly", "", "context: {only: [quickfix]}").getAsJsonArray())
        .isEmpty();
  }

  @Test
  void anAutomaticRequestGetsQuickFixesButNotThePreview() {
    String text = "side = 1.0  a = ‸sied";
    assertThat(ask(rich, "codeAction", "firefly", text, "context: {triggerKind: 2}").toString())
        .contains("quickfix")
        .doesNotContain("preview");
    assertThat(ask(rich, "codeAction", "firefly", text, "context: {triggerKind: 1}").toString())
        .contains("quickfix", "Open the preview");
  }

  @Test
  void formattingMakesSmallEditsAndLeavesBrokenCodeAlone() {
    assertThat(ask(rich, "formatting", "firefly", "a =   1\r\nb = a\r\n", "range: null"))
        .isEqualTo(json("[{range: %s, newText: ' '}]".formatted(range(0, 3, 6))));
    assertThat(
            ask(
                rich,
                "rangeFormatting",
                "firefly",
                "a =   1\nb =   a\n",
                "range: " + range(1, 0, 7)))
        .isEqualTo(json("[{range: %s, newText: ' '}]".formatted(range(1, 3, 6))));
    assertThat(ask(rich, "formatting", "firefly", "a =   (1", "range: null").getAsJsonArray())
        .isEmpty();
  }

  @Test
  void aNudgeGivesItsEditAndTheCursor() {
    String uri = open(rich, "firefly", "\na = 0.5");
    assertThat(
            rich.command(
                "linework.nudge",
                "{uri: '%s', position: {line: 1, character: 5}, steps: -1}".formatted(uri)))
        .isEqualTo(
            json(
                "{version: 1, edits: [{range: %s, newText: '-0.5'}], position: {line: 1, character: 6}, place: 0}"
                    .formatted(range(1, 4, 7))));
    assertThat(
            rich.command(
                    "linework.nudge",
                    "{uri: '%s', position: {line: 0, character: 0}, steps: 1}".formatted(uri))
                .isJsonNull())
        .isTrue();
  }
}
