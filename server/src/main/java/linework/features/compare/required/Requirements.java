package linework.features.compare.required;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Phrases;
import linework.compiler.Analysis;
import linework.compiler.model.NodeKind;
import linework.compiler.model.NodeKind.Trait;
import linework.drawing.scene.Stage;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What an exercise file requires of a program, and how long that may be.
 *
 * @param minPercent how much of the work each required construct must do; 0 for any of it
 */
public record Requirements(
    Set<Requirement> required, int minPercent, @Nullable Integer maxStatements) {
  public static final Requirements NONE = new Requirements(Set.of(), 0, null);

  /**
   * A program's run in one case.
   *
   * @param forValue whether the case asks only for the value of its call
   */
  public record Attempt(Run run, boolean forValue) {
    boolean isCall() {
      return run.variant().call() != null;
    }
  }

  public boolean isTimed() {
    return required.contains(Requirement.TIMING);
  }

  /**
   * The hint for the first requirement that a program breaks, leaving timing aside. A construct
   * need only work in one case, since another may leave it nothing to do. The program itself must
   * call its function, unless every case is a call.
   */
  public Optional<String> broken(Analysis program, List<Attempt> attempts) {
    Set<Requirement> missing = EnumSet.noneOf(Requirement.class);
    missing.addAll(required);
    missing.remove(Requirement.TIMING);
    boolean onlyCalls = attempts.stream().allMatch(Attempt::isCall);
    for (Attempt attempt : attempts) {
      Set<Requirement> judged = EnumSet.copyOf(missing);
      if (attempt.isCall() && !onlyCalls) {
        judged.remove(Requirement.FUNCTION);
      }
      if (!judged.isEmpty()) {
        missing.removeAll(judged);
        missing.addAll(ConstructProbe.idle(judged, minPercent, attempt.run, attempt.forValue));
      }
    }
    return missing.stream()
        .findFirst()
        .map(construct -> idleHint(construct, attempts.get(0)))
        .or(() -> tooLong(program));
  }

  private String idleHint(Requirement construct, Attempt attempt) {
    boolean writes = attempt.run.program().stage().medium() == Stage.Medium.TEXT;
    String work = attempt.forValue ? "work" : writes ? "writing" : "drawing";
    String part = (minPercent > 0 ? "at least " + minPercent + "%" : "some") + " of the " + work;
    return "This exercise asks for "
        + switch (construct) {
          case LOOP ->
              "a loop that does "
                  + part
                  + ", in more than one round."
                  + (writes || attempt.forValue
                      ? ""
                      : " A round that draws the same again does not count.");
          case FUNCTION -> "a function of your own, which the program calls, to do " + part + ".";
          default -> "recursion: a function that calls itself to do " + part + ".";
        };
  }

  private Optional<String> tooLong(Analysis program) {
    if (maxStatements == null) {
      return Optional.empty();
    }
    long count =
        program.model().tree().descendants().stream()
            .filter(node -> node.is(Trait.STATEMENT))
            .filter(node -> !node.is(NodeKind.BLOCK) && !node.is(Trait.CALLABLE))
            .count();
    return count <= maxStatements
        ? Optional.empty()
        : Optional.of(
            "This exercise allows at most "
                + Phrases.count(maxStatements, "statement")
                + ", and the program has "
                + count
                + ".");
  }
}
