package linework.features.compare;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;
import linework.base.source.JsonValue;
import linework.base.source.TextFile;
import linework.features.compare.Case.Input;
import linework.features.compare.TargetFile.Opener;
import linework.features.compare.required.Requirement;
import linework.features.compare.required.Requirements;

/**
 * A {@code NAME.exercise.json}. Each method refuses a mistake in the part that it reads, with its
 * line. The extension's schema describes the same fields.
 *
 * @param fields none where there is no such file
 */
record ExerciseFile(Path path, Map<String, JsonValue> fields, Opener opener, Charset encoding) {

  static ExerciseFile beside(TargetFile target, Opener opener, Charset encoding) {
    Path path = TargetFile.exerciseBeside(target.path());
    String name = target.sibling(path).name();
    if (!Files.exists(path, NOFOLLOW_LINKS)) {
      return new ExerciseFile(path, Map.of(), opener, encoding);
    }
    try {
      String text = TargetFile.text(path, opener, encoding);
      TextFile.requirePlain(text);
      Map<String, JsonValue> fields =
          JsonValue.parse(what -> Refusal.because("cannot use " + name + ": " + what), text)
              .object("cases", "require", "minPercent", "maxStatements", "allow", "tolerance");
      return new ExerciseFile(path, fields, opener, encoding);
    } catch (IOException e) {
      throw Refusal.because("cannot read " + name + ": " + IoErrors.reason(e));
    }
  }

  Optional<JsonValue> field(String name) {
    return Optional.ofNullable(fields.get(name));
  }

  /** The given rules with this file's allowances, and its tolerance unless they have one. */
  GradingRules rules(GradingRules given) {
    Optional<JsonValue> tolerance = field("tolerance");
    tolerance.ifPresent(
        each -> each.require(each.number() >= 0 && each.number() <= 100, "from 0 to 100"));
    return new GradingRules(
        given.tolerancePercent() != null
            ? given.tolerancePercent()
            : tolerance.map(JsonValue::number).orElse(null),
        words("allow", Allowance.class, Allowance::id),
        given.mostStrokes());
  }

  Requirements requirements() {
    Optional<JsonValue> most = field("maxStatements");
    most.ifPresent(each -> each.require(each.whole() >= 1, "at least 1"));
    Set<Requirement> required = words("require", Requirement.class, Requirement::id);
    Optional<JsonValue> percent = field("minPercent");
    percent.ifPresent(
        each -> {
          each.require(each.whole() >= 1 && each.whole() <= 100, "from 1 to 100");
          each.require(
              required.stream().anyMatch(entry -> entry != Requirement.TIMING),
              "left out unless `require` has `loop`, `function` or `recursion`");
        });
    return new Requirements(
        required,
        percent.map(each -> (int) each.whole()).orElse(0),
        most.map(each -> (int) Math.min(each.whole(), Integer.MAX_VALUE)).orElse(null));
  }

  List<Entry> entries() {
    return field("cases").map(JsonValue::list).orElse(List.of()).stream()
        .map(each -> new Entry(this, each))
        .toList();
  }

  /** The inputs and targets that its cases name, whether or not they exist. */
  List<Path> namedFiles() {
    return filesIn("input", "target");
  }

  List<Path> caseTargets() {
    return filesIn("target");
  }

  private List<Path> filesIn(String... fields) {
    return entries().stream()
        .flatMap(entry -> Stream.of(fields).map(entry::field))
        .flatMap(Optional::stream)
        .map(this::pathOf)
        .toList();
  }

  private <E extends Enum<E>> Set<E> words(String name, Class<E> kind, Function<E, String> id) {
    List<E> all = List.of(kind.getEnumConstants());
    Set<E> chosen = EnumSet.noneOf(kind);
    for (JsonValue word : field(name).map(JsonValue::list).orElse(List.of())) {
      chosen.add(all.get(word.oneOf(all.stream().map(id).toList())));
    }
    return chosen;
  }

  /** The file that a field names. A backslash parts folders on any system. */
  Path pathOf(JsonValue name) {
    try {
      Path relative = Path.of(name.string().replace('\\', '/')).normalize();
      if (relative.getRoot() != null || relative.startsWith("..")) {
        throw outside(name);
      }
      return path.resolveSibling(relative);
    } catch (InvalidPathException e) {
      throw unreadable(name, e);
    }
  }

  /**
   * As {@link #pathOf}, for a file that is about to be read, which no link may take out of the
   * folder.
   */
  private Path existing(JsonValue name) {
    try {
      Path file = pathOf(name);
      if (!file.toRealPath().startsWith(path.resolveSibling(".").toRealPath())) {
        throw outside(name);
      }
      name.require(Files.isRegularFile(file), "an ordinary file, which " + name.text() + " is not");
      return file;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private Input input(JsonValue name) {
    try {
      return new Input(name.string(), TargetFile.text(existing(name), opener, encoding));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static RuntimeException outside(JsonValue name) {
    return name.mistake(name.text() + " lies outside the exercise's folder; copy it there");
  }

  private static RuntimeException unreadable(JsonValue name, Exception cause) {
    return name.mistake(name.text() + " cannot be read: " + IoErrors.reason(cause));
  }

  /** One of its {@code cases}. */
  record Entry(ExerciseFile file, JsonValue json) {
    Entry {
      json.object(
          "name",
          "call",
          "set",
          "seed",
          "input",
          "target",
          "value",
          "status",
          "lastLineBreak",
          "points",
          "hidden");
    }

    Optional<JsonValue> field(String name) {
      return Optional.ofNullable(json.fields().get(name));
    }

    /** A mistake at the first of these fields that it has, or else at its start. */
    RuntimeException mistake(String what, String... near) {
      return Stream.of(near)
          .flatMap(name -> field(name).stream())
          .findFirst()
          .orElse(json)
          .mistake(what);
    }

    /** Whether it runs a program otherwise than as it is written. */
    boolean changesTheRun() {
      return !changes().isEmpty();
    }

    /** The case, with its input read. One that names no input gets the usual one. */
    Case read(Input usual) {
      Map<String, Double> set = new LinkedHashMap<>();
      numbers().forEach((name, number) -> set.put(name, number.number()));
      field("points").ifPresent(each -> each.require(each.number() >= 0, "0 or more"));
      String described = changesTheRun() ? String.join(" and ", changes()) : Case.AS_GIVEN;
      return new Case(
          field("name").map(JsonValue::string).orElse(described),
          field("call").map(JsonValue::string).orElse(null),
          set,
          field("seed").map(JsonValue::whole).orElse(0L),
          field("input").map(file::input).orElse(usual),
          field("target")
              .map(name -> new TargetFile(file.existing(name), name.text()))
              .orElse(null),
          field("points").map(JsonValue::number).orElse(1.0),
          field("hidden").map(JsonValue::bool).orElse(false));
    }

    /** Its {@code value} and {@code status}. */
    Returned returned() {
      if (field("value").isPresent() && field("call").isEmpty()) {
        throw mistake("`value` is what a call gives, but this case has no `call`", "value");
      }
      field("status")
          .ifPresent(each -> each.require(each.whole() == (int) each.whole(), "an exit status"));
      return new Returned(
          field("value").map(JsonValue::scalar).orElse(null),
          field("status").map(each -> (int) each.whole()).orElse(null));
    }

    private Map<String, JsonValue> numbers() {
      return field("set").map(JsonValue::object).orElse(Map.of());
    }

    private List<String> changes() {
      List<String> changes = new ArrayList<>();
      field("call").ifPresent(call -> changes.add(call.string()));
      numbers().forEach((name, number) -> changes.add(name + " = " + number.text()));
      field("seed").filter(n -> n.whole() != 0).ifPresent(n -> changes.add("seed " + n.text()));
      field("input").ifPresent(input -> changes.add(input.string()));
      return changes;
    }
  }
}
