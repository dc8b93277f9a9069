package linework.features.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.backend.runtime.Pose;
import linework.backend.runtime.Vec2;
import linework.backend.runtime.World;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.compiler.model.Symbol;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The state of the firefly, turtle or pen, as globals that expressions and data breakpoints can
 * use.
 */
public final class WalkerState {
  /**
   * One part of the state.
   *
   * @param label as the Variables view shows it, such as {@code x}
   * @param variable named by the label, or {@code turtleX} if the program has an {@code x} too
   */
  record Field(String label, Variable variable, BiFunction<World, Pose, Object> reader) {}

  /** "Turtle", "Firefly" or "Pen". */
  final String title;

  final List<Field> fields = new ArrayList<>();

  private final Stage stage;
  private final Set<String> namesInUse;

  WalkerState(Program program, Model model) {
    this.stage = program.stage();
    this.title =
        switch (stage.walker()) {
          case FIREFLY, SPACE_FIREFLY -> "Firefly";
          case TURTLE -> "Turtle";
          case NONE -> "Pen";
        };
    this.namesInUse = model.symbols().stream().map(Symbol::name).collect(Collectors.toSet());
    switch (stage.walker()) {
      case FIREFLY -> {
        add("position", Type.VEC2, (world, pose) -> flat(pose.position()));
        add("heading", Type.VEC2, (world, pose) -> flat(pose.heading()));
      }
      case SPACE_FIREFLY -> {
        add("position", Type.VEC3_F64, (world, pose) -> pose.position());
        add("heading", Type.VEC3_F64, (world, pose) -> pose.heading());
        add("left", Type.VEC3_F64, (world, pose) -> pose.left());
        add("up", Type.VEC3_F64, (world, pose) -> pose.up());
        add("pen", Type.BOOL, (world, pose) -> world.spaceFirefly().pen());
        add("color", Type.VEC3_I32, (world, pose) -> world.color().get());
      }
      case TURTLE -> {
        add("x", Type.F64, (world, pose) -> pose.position().x());
        add("y", Type.F64, (world, pose) -> pose.position().y());
        add("heading", Type.F64, (world, pose) -> degrees(pose.heading()));
        add("scale", Type.F64, (world, pose) -> world.fractals().scale());
      }
      case NONE -> {}
    }
    if (callsColor(program)) {
      addLevel("red", Rgb::red);
      addLevel("green", Rgb::green);
      addLevel("blue", Rgb::blue);
    }
  }

  List<Variable> variables() {
    return fields.stream().map(Field::variable).toList();
  }

  /** Null for a variable of the program. */
  @Nullable Field fieldOf(Variable variable) {
    return fields.stream().filter(each -> each.variable.equals(variable)).findAny().orElse(null);
  }

  /** Null before the first gram is drawn, when there is no turtle yet. */
  @Nullable Object read(Field field, World world) {
    Pose pose = stage.walker() == Stage.Walker.NONE ? Pose.START : world.pose(stage);
    return pose == null ? null : field.reader.apply(world, pose);
  }

  private void add(String label, Type type, BiFunction<World, Pose, Object> reader) {
    String name = label;
    while (namesInUse.contains(name)) {
      name =
          title.toLowerCase(Locale.ROOT)
              + Character.toUpperCase(name.charAt(0))
              + name.substring(1);
    }
    fields.add(
        new Field(label, new Variable(name, type, Variable.Storage.GLOBAL, Span.at(0)), reader));
  }

  /**
   * A language with no vec3 gets the colour as three ints, which have 64 bits on a stage of curves.
   */
  private void addLevel(String label, IntUnaryOperator channel) {
    Type type = stage.medium() == Stage.Medium.CURVES ? Type.I64 : Type.I32;
    add(label, type, (world, pose) -> type.box(channel.applyAsInt(world.color().rgb())));
  }

  private static boolean callsColor(Program program) {
    return program.bodies().stream().anyMatch(body -> Walk.any(body, WalkerState::choosesColor));
  }

  private static boolean choosesColor(Expr expr) {
    if (expr instanceof Expr.Constant constant && constant.value() instanceof LSystem gram) {
      return gram.alphabet().stream()
          .flatMap(letter -> Stream.ofNullable(letter.action()))
          .anyMatch(action -> action.verb() == LSystem.Verb.COLOR);
    }
    return expr instanceof Expr.Primitive call && call.op() == Op.COLOR;
  }

  private static long flat(Vector vector) {
    return Vec2.of((float) vector.x(), (float) vector.y());
  }

  /** Counter-clockwise from the right, rounded so that 60 does not show as 59.99999999999999. */
  private static double degrees(Vector heading) {
    double degrees = Math.toDegrees(Math.atan2(heading.y(), heading.x()));
    return Math.rint((degrees + 360) * 1e9) % 360e9 / 1e9;
  }
}
