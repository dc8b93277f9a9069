package linework.cli;

/** The looks of text on a terminal. */
enum Style {
  STRONG("1"),
  ERROR("1;31"),
  WARNING("1;33"),
  GUTTER("1;34"),
  NOTE("1;36");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  String applyTo(String text) {
    return "\033[" + code + "m" + text + "\033[0m";
  }
}
