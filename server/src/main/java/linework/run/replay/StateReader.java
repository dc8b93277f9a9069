package linework.run.replay;

import static linework.run.replay.ProgramState.LONGEST_CHAIN;

import java.util.ArrayList;
import java.util.List;
import linework.backend.jvm.Probe;
import linework.backend.runtime.Expansion;
import linework.backend.runtime.Pose;
import linework.backend.runtime.World;
import linework.base.source.Span;
import linework.compiler.ir.Program;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/** Reads a {@link ProgramState} out of a program that is in the middle of a stroke or a write. */
record StateReader(Program program, World world, CallStack stack) {
  ProgramState at(Span stroke, @Nullable Write write) {
    int outermost = stack.outermost();
    int shown = Math.min(LONGEST_CHAIN, stack.depth() + 1 - outermost);
    List<ProgramState.Frame> frames = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      frames.add(frame(stack.depth() - i));
    }
    List<ProgramState.Value> globals =
        program.globals().stream().map(VariableId::of).map(this::value).toList();

    Pose pose = world.pose(program.stage());
    Expansion expansion = world.fractals().expansion();
    ProgramState.Move move = null;
    if (pose != null && program.stage().walker() == Stage.Walker.FIREFLY) {
      move =
          new ProgramState.Move(
              world.firefly().lastDirection(), pose.heading(), world.firefly().lastDistance());
    }
    return new ProgramState(
        frames,
        stack.depth() + 1 - outermost - shown,
        globals,
        expansion == null
            ? List.of()
            : ProgramState.Frame.ofRules(expansion.system(), expansion.path(), stroke),
        pose,
        move,
        write);
  }

  private ProgramState.Frame frame(int depth) {
    Probe.Site site = stack.site(depth);
    return new ProgramState.Frame(
        site.function() == null ? "" : site.function().name(),
        site.span(),
        stack.locals(depth).stream().map(this::value).toList());
  }

  private ProgramState.Value value(VariableId id) {
    return new ProgramState.Value(id.variable().name(), stack.value(id, world.context()).text());
  }
}
