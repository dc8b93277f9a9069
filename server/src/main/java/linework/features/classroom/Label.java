package linework.features.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The pupil's name, which a school's platform has put into the name of a file or a folder.
 *
 * @param id tells two pupils of one name apart; empty if the platform gives none
 * @param file the file under the name that the pupil gave it
 */
record Label(Form form, String pupil, String id, HandedFile file) {
  /** Each pattern has the groups {@code pupil}, {@code id} and {@code own}. */
  enum Form {
    /** {@code Ann Lee_123_assignsubmission_file}, with {@code _corner.ff} if it is no folder. */
    MOODLE("(?<pupil>.+?)(?:_(?<id>\\d+))?_assignsubmission_[a-z0-9]+_?(?<own>.*)"),
    /** {@code leeann_LATE_123_456_corner.ff}, or for typed text {@code leeann_123_text.html}. */
    CANVAS(
        "(?:LATE_(?=anon_))?(?<pupil>anon_[^_]+|(?=[^_]*\\p{L})[^ .]+?)(?:_(?i:late))?"
            + "(?:_(?<id>\\d+)|(?<=anon_\\w{5}))_(?:\\d+_|(?=(?:text|link)\\.html$))(?<own>.+)"),
    /** {@code Ann Lee - corner.ff}, as Google Classroom names each pupil's copy. */
    NAME_FIRST("(?<pupil>.+?) \\p{Pd} (?<id>)(?<own>.+)"),
    /** {@code corner - Ann Lee.ff}, as Google Forms names an upload. */
    NAME_LAST(
        "(?<own>.+) \\p{Pd} (?<id>)(?<pupil>.+?)(?<ending>(?: ?\\(\\d+\\))?(?:\\.\\w+(?:\\.txt)?)?)");

    private final Pattern pattern;

    Form(String pattern) {
      this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
    }

    /** Whether only a platform writes such names. A person may put a dash into any. */
    boolean isSure() {
      return this == MOODLE || this == CANVAS;
    }
  }

  /** The labels in a folder's names. A label with a dash must leave the name of an exercise. */
  static List<Label> allIn(HandedFile folder, Assignment assignment) {
    List<Label> labels = new ArrayList<>();
    List<HandedFile> rest = new ArrayList<>();
    for (HandedFile file : folder.children()) {
      read(file, Form.MOODLE)
          .or(() -> read(file, Form.CANVAS))
          .or(() -> withDash(file, Form.NAME_FIRST, assignment))
          .or(() -> withDash(file, Form.NAME_LAST, assignment))
          .ifPresentOrElse(labels::add, () -> rest.add(file));
    }
    // The other names with a dash are read as those were, so that no pupil goes without a row.
    List<Form> dashed =
        labels.stream().map(Label::form).filter(form -> !form.isSure()).distinct().toList();
    if (dashed.size() == 1) {
      rest.stream()
          .filter(file -> assignment.answeredBy(file).isEmpty())
          .forEach(file -> read(file, dashed.get(0)).ifPresent(labels::add));
    }
    return labels;
  }

  boolean isLate() {
    return form == Form.CANVAS && file.name().matches("(?s).*(LATE_anon|_(?i:late)_\\d+)_.*");
  }

  private static Optional<Label> withDash(HandedFile file, Form form, Assignment assignment) {
    return read(file, form)
        .filter(label -> assignment.answeredBy(label.file).isPresent())
        // `corner - Copy.ff` is nobody's name.
        .filter(label -> assignment.answeredBy(file).isEmpty());
  }

  private static Optional<Label> read(HandedFile file, Form form) {
    Matcher name = form.pattern.matcher(file.ownName());
    if (!name.matches()) {
      return Optional.empty();
    }
    String own = name.group("own") + (form == Form.NAME_LAST ? name.group("ending") : "");
    String id = Objects.requireNonNullElse(name.group("id"), "");
    return Optional.of(new Label(form, name.group("pupil"), id, file.withOwnName(own)));
  }
}
