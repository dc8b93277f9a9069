package linework.features.render;

import java.util.List;
import linework.backend.jvm.Outcome;
import linework.base.source.Note;
import linework.drawing.scene.Canvas;
import linework.run.Deadline;
import linework.run.Run;
import linework.run.Runner;
import linework.run.Sandbox;

/** Takes one run to its end in a sandbox, and keeps what it printed and noted. */
public final class SandboxRunner implements Runner {
  private final Deadline deadline;
  private String printed = "";
  private List<Note> notes = List.of();

  public SandboxRunner(Deadline deadline) {
    this.deadline = deadline;
  }

  @Override
  public Outcome run(Run run, Canvas canvas) {
    Sandbox sandbox = run.sandbox(canvas);
    Outcome outcome = run.start(sandbox, deadline).await();
    printed = sandbox.output().text();
    notes = sandbox.notes();
    return outcome;
  }

  public String printed() {
    return printed;
  }

  public List<Note> notes() {
    return notes;
  }
}
