package linework.app.cli.command;

/**
 * An option of a command.
 *
 * @param letter its short name, such as {@code -o}, or empty
 * @param value what help calls its value, or empty for a switch
 */
record Flag(String letter, String name, String value, String help) {
  Flag(String name, String value, String help) {
    this("", name, value, help);
  }
}
