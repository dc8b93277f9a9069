package linework.backend.cpp;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import linework.base.source.Resources;

/**
 * The parts of the runtime that a program needs. Each is a header among the resources, and brings
 * the others that it includes.
 */
final class RuntimeHeaders {
  private static final int WIDTH = 100;

  private final SortedSet<String> needed = new TreeSet<>();

  void need(String part) {
    needed.add(part);
  }

  boolean needs(String part) {
    return needed.contains(part);
  }

  boolean needPcre2() {
    return needs("regex");
  }

  /** The system's headers, and then each part after those that it uses. */
  String text() {
    SortedSet<String> system = new TreeSet<>();
    StringBuilder code = new StringBuilder();
    Set<String> included = new HashSet<>();
    needed.forEach(part -> include(part, included, system, code));
    return String.join("\n", system) + "\n\n" + code;
  }

  static String banner(String title) {
    return "// ==== " + title + " " + "=".repeat(WIDTH - title.length() - 9) + "\n";
  }

  private static void include(
      String part, Set<String> included, Set<String> system, StringBuilder code) {
    if (!included.add(part)) {
      return;
    }
    StringBuilder own = new StringBuilder(banner(part));
    for (String line : Resources.text(RuntimeHeaders.class, part + ".hpp").lines().toList()) {
      if (line.startsWith("#include \"")) {
        include(
            line.substring("#include \"".length(), line.indexOf(".hpp")), included, system, code);
      } else if (line.startsWith("#include <") || line.startsWith("#define PCRE2_")) {
        system.add(line);
      } else if (!line.equals("#pragma once")) {
        own.append(line).append('\n');
      }
    }
    code.append(own.toString().replaceAll("\n{3,}", "\n\n")).append('\n');
  }
}
