package linework.features.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.base.source.Digits;
import linework.base.source.JsonValue;
import linework.base.source.TextReader;
import linework.features.compare.Exercise.Check;
import linework.run.PreviewLimits;
import linework.run.Run;

/** An exercise with a recording in place of each target program. */
final class RecordedExercise {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private final Exercise exercise;
  private final PreviewLimits limits;
  private final Path target;
  private final Map<Path, byte[]> files = new LinkedHashMap<>();

  RecordedExercise(Exercise exercise, PreviewLimits limits) {
    this.exercise = exercise;
    this.limits = limits;
    this.target = exercise.target().path();
  }

  /** Its files, by the paths that they would have beside the original. */
  Map<Path, byte[]> files() throws IOException {
    List<Map<String, Object>> cases = new ArrayList<>();
    for (Check check : exercise.checks()) {
      cases.add(record(check, cases.size() + 1));
    }
    ExerciseFile original =
        ExerciseFile.beside(exercise.target(), Files::newInputStream, limits.encoding());
    boolean needsFile = !original.fields().isEmpty() || cases.get(0).containsKey("status");
    if (needsFile) {
      Map<String, Object> json = new LinkedHashMap<>();
      original
          .fields()
          .forEach((name, value) -> json.put(name, name.equals("cases") ? cases : plain(value)));
      if (!cases.get(0).equals(Map.of("name", Case.AS_GIVEN)) || cases.size() > 1) {
        json.put("cases", cases);
      }
      files.put(original.path(), marked(GSON.toJson(json) + "\n"));
    }
    return files;
  }

  /** Adds a case's files, and gives its fields. The first case has the exercise's own target. */
  private Map<String, Object> record(Check check, int number) throws IOException {
    Case of = check.of();
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("name", of.name()));
    if (of.call() != null) {
      fields.put("call", of.call());
    }
    if (!of.set().isEmpty()) {
      Map<String, BigDecimal> set = new LinkedHashMap<>();
      of.set().forEach((name, value) -> set.put(name, decimal(value)));
      fields.put("set", set);
    }
    if (of.seed() != 0) {
      fields.put("seed", of.seed());
    }
    if (!of.input().name().isEmpty()) {
      Path input = target.resolveSibling(Path.of(of.input().name().replace('\\', '/')).normalize());
      files.put(input, marked(of.input().text()));
      if (!input.equals(TargetFile.inputBeside(target))) {
        fields.put("input", of.input().name());
      }
    }
    String name = TargetFile.exerciseName(target);
    String stem = number == 1 ? name + ".target" : Handout.CASES + "/" + name + "/target-" + number;
    String recording = stem + (exercise.draws() ? TargetFile.TRACE : TargetFile.TEXT);
    if (number > 1 || fields.size() > 1) {
      fields.put("target", recording);
    }
    Integer status = check.returned().status();
    byte[] content;
    if (check.grader() instanceof DrawingGrader drawing) {
      ByteArrayOutputStream trace = new ByteArrayOutputStream();
      drawing.target().writeTrace(trace);
      content = marked(trace.toString(UTF_8));
    } else if (check.source().isProgram()) {
      Run.Result run = check.source().run(of, Files::newInputStream, limits).record();
      content = marked(run.output());
      status = run.outcome().status();
    } else {
      content =
          marked(TargetFile.text(check.source().path(), Files::newInputStream, limits.encoding()));
    }
    files.put(target.resolveSibling(recording), content);
    if (check.returned().value() != null) {
      fields.put("value", check.returned().value());
    }
    if (status != null) {
      fields.put("status", status);
    }
    if (check.grader() instanceof TextGrader text && text.lastLineBreak() != null) {
      fields.put("lastLineBreak", text.lastLineBreak());
    }
    if (of.points() != 1) {
      fields.put("points", decimal(of.points()));
    }
    return fields;
  }

  /** A number, or a list of words. */
  private static Object plain(JsonValue value) {
    return value.text().equals("[")
        ? value.list().stream().map(JsonValue::string).toList()
        : decimal(value.number());
  }

  private static BigDecimal decimal(double number) {
    return new BigDecimal(Digits.plain(number));
  }

  /** Where another encoding is named, only a mark has a file read back as UTF-8. */
  private byte[] marked(String text) {
    return (limits.encoding().equals(UTF_8) ? text : TextReader.MARK + text).getBytes(UTF_8);
  }
}
