package linework.backend.cpp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import linework.base.source.Position;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.ir.Effect;
import linework.compiler.ir.EffectAnalysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.drawing.lsystem.LSystem;

/** What the writing of all of one program's functions shares. */
final class TranslationUnit {
  final Source source;
  final RuntimeHeaders parts;
  final EffectAnalysis effects;
  private final Map<Function.Id, Function> functions = new HashMap<>();
  final Names programNames = new Names();
  final Names libraryNames = new Names();

  /** The grams that have been met, as C++ constants. */
  final IndentedLines grams = new IndentedLines();

  /**
   * The functions that have been called so far, which may need declaring before they are defined.
   */
  final Set<Function.Id> called = new HashSet<>();

  /** The lines, counted from 0, that an error can point at. */
  final SortedSet<Integer> quotedLines = new TreeSet<>();

  TranslationUnit(Source source, RuntimeHeaders parts, Program program) {
    this.source = source;
    this.parts = parts;
    this.effects = new EffectAnalysis(program);
    program.functions().forEach(function -> functions.put(function.id(), function));
  }

  Names names(boolean library) {
    return library ? libraryNames : programNames;
  }

  /** The name of a gram's constant, which is written when it is first met. */
  String gram(LSystem system) {
    if (!programNames.knows(system)) {
      GramWriter.write(system, programNames.declareForGood(system, system.name()), grams);
    }
    return programNames.of(system);
  }

  /** A span as an {@code At}. */
  String place(Span span) {
    Position start = source.position(span.start());
    quotedLines.add(start.line());
    return "{"
        + (start.line() + 1)
        + ", "
        + (start.column() + 1)
        + ", "
        + Math.max(1, span.length())
        + "}";
  }

  /** The name of a type, whose part of the runtime is then included. */
  String type(Type type) {
    return switch (type) {
      case VOID -> "void";
      case BOOL -> "bool";
      case I32 -> from("integers", "i32");
      case I64 -> from("integers", "i64");
      case F32 -> from("floats", "float");
      case F64 -> from("floats", "double");
      case STRING -> from("text", "Text");
      case VEC2 -> from("vec2", "Vec2");
      case VEC3_I32 -> from("vec3", "Vec3<i32>");
      case VEC3_F64 -> from("vec3", "Vec3<double>");
      case POINT -> from("curves", "Point");
      case CURVE -> from("curves", "Curve");
      case LAYER -> from("curves", "Layer");
      case MAP_I32_I32, MAP_I32_STRING, MAP_STRING_I32, MAP_STRING_STRING ->
          from("maps", "Map<" + type(type.key()) + ", " + type(type.value()) + ">");
      case LSYSTEM -> from("grams", "Gram");
      case UNKNOWN -> throw new IllegalArgumentException("a program with errors");
    };
  }

  private String from(String part, String name) {
    parts.need(part);
    return name;
  }

  Function function(Function.Id id) {
    return Objects.requireNonNull(functions.get(id));
  }

  /** Whether a function is told where it was called, because an error in it belongs there. */
  boolean takesPlace(Function.Id id) {
    return id.library() ? effects.of(id).isObservable() : effects.of(id).has(Effect.RECURSES);
  }

  /** Whether it matters that the expression is evaluated, apart from its value. */
  boolean doesAnything(Expr expr) {
    return effects.of(expr).isObservable() || effects.of(expr).changesVariables();
  }
}
