package linework.generator;

import java.util.List;

final class StrlangGenerator extends Generator {
  StrlangGenerator(long seed) {
    super(seed, "#", "$", "%[$;#]", "%[#;$]");
    words("#", "0", "1", "7", "(-3)", "46341", "2147483647", "(-2147483648)");
    words("$", "\"\"", "\"a\"", "\"banana 42\"", "\"é😀z\"", "\"Zebra\"");
    words("%[$;#]", "`%[$;#].var`");
    words("%[#;$]", "`%[#;$].var`");
    words("compare", "==", "!=", "<", "<=", ">", ">=");
    words("operator", "+", "-", "*");
    words("pattern", "\"a*\"", "\"[[:digit:]]+\"", "\"(.)(.)\"", "\"(?i)z\"");
    words("idle", "write(\"-\")");
    forms(
        "#",
        "(`#` `operator` `#`)",
        "(`#` `operator` `#`)",
        "(`#` / (`#` * 2 + 1))",
        "(`#` % (`#` * 2 + 1))",
        "(`#` `compare` `#`)",
        "(`$` `compare` `$`)",
        "(`#` & `#`)",
        "(`#` | `#`)",
        "(!`#`)",
        "(`#.var` <- `#`)",
        "(`#.var` <- `#`)",
        "(^`$`)",
        "(`$` % `pattern`)",
        "to_num(to_string(`#`))",
        "`%[$;#].var`[`$`]",
        "(`%[$;#].var`[`$`] <- `#`)",
        "(`%[$;#].var` - `$`)",
        "(`%[$;#]` % `$`)",
        "(^`%[#;$]`)",
        "(`%[$;#]` == `%[$;#]`)",
        "(`%[#;$]` != `%[#;$]`)");
    // Whatever lengthens a string cuts it too, so that loops cannot double it.
    forms(
        "$",
        "((`$` + `$`) - -24)",
        "((`$` + \"ab\") - 2)",
        "(`$` / `pattern`)",
        "((`$` ~ `pattern` ~ \"<\\\\0>\") - -24)",
        "to_string(`#`)",
        "(`$.var` <- `$`)",
        "`%[#;$].var`[`#` % 3]",
        "(`%[#;$].var`[`#` % 3] <- `$`)",
        "(`%[#;$].var` - `#` % 3)");
    forms(
        "%[$;#]",
        "(`%[$;#].var` <- `%[$;#]`)", "`%[$;#].var`", "`%[$;#].var`", "(`%[$;#].var` <- 0)");
    forms("%[#;$]", "(`%[#;$].var` <- `%[#;$]`)", "(@% `%[$;#]`)", "(@@ `%[#;$]`)");
    forms(
        "statement",
        "`#.var` <- `#`;",
        "`$.var` <- `$`;",
        "`%[$;#].var`[`$`] <- `#`;",
        "`%[#;$].var`[`#` % 3] <- `$`;",
        "`%[$;#].var` <- `%[$;#]`;",
        "`%[#;$].var` <- `%[#;$]`;",
        "write(to_string(`#`) + \"\\n\");",
        "write(`$` + \"\\n\");",
        "write(to_string(`#.var`) + `$.var`);",
        "`call`;",
        "`call`;");
    forms("branch", "[`#`] {`body`}", "[`#`] {`body`} ![] {`body`}");
    forms("return", "[`#`] { -> `result`; }");
  }

  @Override
  String program() {
    return each(declare("g"), this::declaration)
        + functions(types, types, true, this::function)
        + "main(^) -> # {\n"
        + locals()
        + statements(3)
        + fill("-> `#` % 5 + 4;\n}\n", 1);
  }

  private String declaration(Variable variable) {
    return variable.type() + " " + variable.name() + ";\n";
  }

  private String locals() {
    return each(declare("v"), this::declaration)
        + each(COUNTERS, counter -> "# " + counter + ";\n");
  }

  private String function(Signature function) {
    // Some functions change nothing, which lets a compiler pass their arguments as values.
    String body =
        random.nextInt(3) == 0
            ? readOnly(function)
            : locals()
                + statements(2)
                + "[fuel > 0] { "
                + callOfItself(function, "fuel - 1")
                + fill("; }\n-> `result`;\n", 2);
    return function.name()
        + "(# fuel"
        + each(function.parameters(), p -> "; " + p.type() + " " + p.name())
        + ") -> "
        + function.result()
        + " {\n"
        + body
        + "}\n";
  }

  private String readOnly(Signature function) {
    return each(
            function.parameters(),
            p ->
                "write("
                    + switch (p.type()) {
                      case "#" -> "to_string(" + p.name() + ")";
                      case "$" -> p.name();
                      default -> "to_string(^" + p.name() + ")";
                    }
                    + ");\n")
        + fill("-> `" + function.result() + ".var`;\n", 0);
  }

  @Override
  String loop(String counter, int times, String body) {
    return "%1$s <- 0; <%1$s < %2$d> {\n%3$s%1$s <- %1$s + 1; }".formatted(counter, times, body);
  }

  @Override
  String call(String name, String fuel, List<String> arguments) {
    return name + "(" + fuel + each(arguments, argument -> "; " + argument) + ")";
  }
}
