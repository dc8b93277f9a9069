package linework.features.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import linework.backend.jvm.Value;
import linework.base.command.Refusal;
import linework.base.source.JsonValue;
import linework.features.compare.Case.Input;
import linework.features.compare.Exercise.Check;
import linework.features.compare.ExerciseFile.Entry;
import linework.features.compare.TargetFile.Opener;
import linework.features.compare.required.Requirements;
import linework.run.PreviewLimits;

/** Makes an {@link Exercise} of a target and the files beside it, or refuses them. */
final class ExerciseLoader {
  private final TargetFile target;
  private final Opener opener;
  private final PreviewLimits limits;
  private final ExerciseFile file;
  private final GradingRules rules;
  private final Requirements requirements;
  private final List<Check> checks = new ArrayList<>();

  ExerciseLoader(TargetFile target, GradingRules given, Opener opener, PreviewLimits limits) {
    this.target = target;
    this.opener = opener;
    this.limits = limits;
    this.file = ExerciseFile.beside(target, opener, limits.encoding());
    this.rules = file.rules(given);
    this.requirements = file.requirements();
  }

  Exercise load(List<Input> inputs, Case fallback) {
    List<Entry> entries = file.entries();
    MisnamedFiles.refuseInPlaceOf(file.path(), target, file.namedFiles());
    if (inputs.isEmpty()) {
      MisnamedFiles.refuseInPlaceOf(
          TargetFile.inputBeside(target.path()), target, file.namedFiles());
    }
    int runs = entries.size() + inputs.size();
    if (!inputs.isEmpty() && runs > 1 && !target.isProgram()) {
      throw target.unusable(
          "one file cannot say what is right for each of "
              + runs
              + " inputs; give each input its own target, as cases in "
              + file.path().getFileName());
    }
    entries.forEach(entry -> checks.add(check(entry)));
    for (Input input : runs == 0 ? List.of(usualInput(fallback.input())) : inputs) {
      checks.add(check(Case.plain(fallback.seed(), input), target, Returned.ANYTHING));
    }
    Exercise exercise = new Exercise(target, checks, requirements);
    if (checks.stream().allMatch(each -> each.grader().isEmpty() && !each.isForValue())) {
      throw target.unusable(exercise.draws() ? "it draws nothing" : "it writes nothing");
    }
    if (requirements.isTimed()
        && checks.stream().allMatch(each -> Timing.animationOf(each) == null)) {
      throw file.field("require")
          .orElseThrow()
          .mistake("`timing` is for an animation, but the target has only one frame");
    }
    return exercise;
  }

  private Input usualInput(Input otherwise) {
    return target.input(opener, limits.encoding()).orElse(otherwise);
  }

  private Check check(Entry entry) {
    Case of = entry.read(usualInput(Input.NONE));
    Returned returned = entry.returned();
    TargetFile source = of.target() != null ? of.target() : sharedTarget(entry);
    Check check;
    try {
      check = check(of, source, returned);
    } catch (Refusal unusable) {
      if (of.target() == null && !entry.changesTheRun()) {
        throw unusable;
      }
      String reason = Objects.requireNonNull(unusable.getMessage());
      boolean byCall = of.set().isEmpty() || (of.call() != null && reason.contains(of.call()));
      throw entry.mistake("this case " + reason, byCall ? "call" : "set", "target", "input");
    }
    if (!checks.isEmpty() && !checks.get(0).grader().getClass().isInstance(check.grader())) {
      throw entry.mistake("the cases' targets must be all drawings, or all texts", "target");
    }
    Boolean lastLineBreak = entry.field("lastLineBreak").map(JsonValue::bool).orElse(null);
    return lastLineBreak != null && !source.isProgram() && check.grader() instanceof TextGrader text
        ? new Check(of, source, text.asRecording(lastLineBreak), check.returned())
        : check;
  }

  /** The target of a case that has none of its own. A recording shows only the usual run. */
  private TargetFile sharedTarget(Entry entry) {
    if (target.isProgram() || (!entry.changesTheRun() && !target.path().equals(file.path()))) {
      return target;
    }
    return target
        .programBeside()
        .orElseThrow(
            () ->
                entry.mistake(
                    "this case needs a `target` of its own, since there is no target program to run in the same way"));
  }

  private Check check(Case of, TargetFile source, Returned returned) {
    Grader grader = source.load(of, rules, opener, limits);
    if (of.call() != null && returned.value() == null && source.isProgram()) {
      Value value = source.run(of, opener, limits).record().outcome().value();
      returned = new Returned(value == null ? null : value.wholeText(), returned.status());
    }
    return new Check(of, source, grader, returned);
  }
}
