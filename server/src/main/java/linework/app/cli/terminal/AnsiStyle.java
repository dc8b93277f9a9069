package linework.app.cli.terminal;

/** The looks of text on a terminal. */
enum AnsiStyle {
  STRONG("1"),
  ERROR("1;31"),
  WARNING("1;33"),
  GUTTER("1;34"),
  NOTE("1;36");

  private final String code;

  AnsiStyle(String code) {
    this.code = code;
  }

  String applyTo(String text) {
    return "\033[" + code + "m" + text + "\033[0m";
  }
}
