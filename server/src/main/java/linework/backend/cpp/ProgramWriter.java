package linework.backend.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import linework.base.source.Diagnostic;
import linework.compiler.Analysis;
import linework.compiler.ir.Effect;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.drawing.scene.Stage;

/** Writes a program's library, its own functions, its source lines and a {@code main}. */
final class ProgramWriter {
  private final Program program;
  private final List<Diagnostic> diagnostics;
  private final TranslationUnit unit;

  ProgramWriter(Analysis analysis, RuntimeHeaders parts) {
    this.program = Objects.requireNonNull(analysis.program(), "a text with errors has no IR");
    this.diagnostics = analysis.diagnostics();
    this.unit = new TranslationUnit(analysis.model().source(), parts, program);
  }

  String write(String fileName) {
    unit.libraryNames.claim(ExpressionWriter.CALL);
    for (Function function : program.functions()) {
      unit.names(function.id().library()).declare(function.id(), function.id().name());
    }
    String globals = globals();
    String start = unit.programNames.claim("start");
    String library = functions(true);
    String functions = functions(false) + start(start);
    String main = main(start, fileName);
    return undefinitions()
        + namespace("library", library)
        + namespace("program", unit.grams + globals + functions)
        + sourceLines(fileName)
        + main;
  }

  /** A file's name without its folder or extension. */
  static String stem(String fileName) {
    return fileName.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
  }

  private static String namespace(String name, String code) {
    return code.isEmpty()
        ? ""
        : "namespace " + name + " {\n\n" + code + "}  // namespace " + name + "\n\n";
  }

  private String undefinitions() {
    IndentedLines out = new IndentedLines();
    TreeSet<String> names = new TreeSet<>(unit.programNames.maybeMacros());
    names.addAll(unit.libraryNames.maybeMacros());
    names.forEach(name -> out.add("#undef " + name));
    return names.isEmpty() ? "" : "// A header may have made macros of these names.\n" + out + "\n";
  }

  private String globals() {
    IndentedLines out = new IndentedLines();
    StatementWriter statements = new StatementWriter(unit, false, out);
    for (Variable global : program.globals()) {
      statements.declareZero(global, unit.programNames.declare(global, global.name()));
    }
    return program.globals().isEmpty() ? "" : out + "\n";
  }

  /** Those that are called above their definitions are declared first. */
  private String functions(boolean library) {
    IndentedLines declarations = new IndentedLines();
    IndentedLines out = new IndentedLines();
    for (Function function : program.functions()) {
      if (function.id().library() == library) {
        unit.names(library).inScope(() -> function(function, declarations, out));
      }
    }
    return (declarations.toString().isEmpty() ? "" : declarations + "\n") + out;
  }

  private void function(Function function, IndentedLines declarations, IndentedLines out) {
    Function.Id id = function.id();
    Names names = unit.names(id.library());
    List<String> parameters = new ArrayList<>();
    for (Variable parameter : function.parameters()) {
      String passing = parameter.storage() == Variable.Storage.REFERENCE ? "& " : " ";
      parameters.add(
          unit.type(parameter.type()) + passing + names.declare(parameter, parameter.name()));
    }
    boolean takesPlace = unit.takesPlace(id);
    String call =
        takesPlace && !id.library() ? names.claim(ExpressionWriter.CALL) : ExpressionWriter.CALL;
    if (takesPlace) {
      parameters.add("At " + call);
    }
    String header =
        unit.type(function.result())
            + " "
            + names.of(id)
            + "("
            + String.join(", ", parameters)
            + ")";
    if (unit.called.contains(id)) {
      declarations.add(header + ";");
    }
    out.block(
        header,
        () -> {
          if (unit.effects.of(id).has(Effect.RECURSES)) {
            unit.parts.need("recursion");
            out.add("rt::Frame " + names.claim("frame") + "(" + call + ");");
          }
          boolean returns = new StatementWriter(unit, id.library(), out).contents(function.body());
          if (!returns && function.result() != Type.VOID) {
            out.add("return {};");
          }
        });
    out.add("");
  }

  private String start(String name) {
    IndentedLines out = new IndentedLines();
    out.block(
        "void " + name + "()",
        () -> new StatementWriter(unit, false, out).contents(program.start()));
    return out + "\n";
  }

  private String sourceLines(String fileName) {
    IndentedLines out = new IndentedLines();
    out.add("const rt::Source source = {" + CppLiterals.string(fileName) + ", {");
    out.inside(
        () -> {
          for (int line : unit.quotedLines) {
            out.add(
                "{"
                    + (line + 1)
                    + ", "
                    + CppLiterals.string(unit.source.text(unit.source.line(line)))
                    + "},");
          }
        });
    out.add("}};");
    return out + "\n";
  }

  private String main(String start, String fileName) {
    unit.parts.need("options");
    IndentedLines out = new IndentedLines();
    out.block(
        "int main(int argc, char** argv)",
        () -> {
          out.add("rt::begin(argc, argv, source);");
          warnings(out);
          if (program.stage().medium() != Stage.Medium.TEXT) {
            unit.parts.need("canvas");
            out.add(
                "rt::open_canvas("
                    + CppLiterals.string(stem(fileName) + ".svg")
                    + ", "
                    + stage(program.stage())
                    + ");");
          }
          out.add(
              unit.parts.needs("recursion")
                  ? "rt::on_large_stack(program::" + start + ");"
                  : "program::" + start + "();");
          out.add("rt::finish(0);");
        });
    return out.toString();
  }

  /** The warnings that the program shows with its first note, if it can have one. */
  private void warnings(IndentedLines out) {
    for (Diagnostic warning : diagnostics) {
      if (warning.code().explainsNotes() && unit.parts.needs("to_number")) {
        out.add(
            "rt::warnings.push_back({%s, %s, %s, %s});"
                .formatted(
                    unit.place(warning.span()),
                    CppLiterals.string(warning.code().id()),
                    CppLiterals.string(warning.message()),
                    CppLiterals.string(warning.help())));
      }
    }
  }

  private static String stage(Stage stage) {
    Stage.Box frame = stage.frame();
    return "{rt::Stage::"
        + stage.medium().name().toLowerCase(Locale.ROOT)
        + ", "
        + stage.singlePrecision()
        + ", "
        + stage.defaultDuration()
        + (frame == null ? "" : ", " + (int) frame.width() + ", " + (int) frame.height())
        + "}";
  }
}
