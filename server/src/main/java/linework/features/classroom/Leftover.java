package linework.features.classroom;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import linework.compiler.languages.Languages;
import linework.features.classroom.HandIn.Answer;
import linework.features.classroom.Pupil.Copy;
import linework.features.classroom.Pupil.Work;
import linework.features.compare.TargetFile;

/**
 * A file that was handed in, and not graded.
 *
 * @param reason a sentence
 * @param isUnplaced whether the teacher should look at it, as it may have cost points
 */
record Leftover(HandedFile file, String reason, boolean isUnplaced) {
  /** All of a pupil's files but those that count in the pupil's {@code work}. */
  static List<Leftover> of(
      HandIn handIn, Map<String, Answer> answers, List<Work> work, Assignment assignment) {
    List<Leftover> leftovers = new ArrayList<>();
    handIn.files().stream()
        .filter(file -> assignment.answeredBy(file).isEmpty())
        .forEach(file -> leftovers.add(unanswering(file, answers, assignment)));
    for (Work each : work) {
      each.copies().forEach(copy -> leftovers.add(ofCopy(copy, each, assignment)));
    }
    return leftovers;
  }

  private static Leftover ofCopy(Copy copy, Work work, Assignment assignment) {
    HandedFile file = copy.file();
    HandedFile latest = Objects.requireNonNull(work.file());
    Optional<String> loss = Doubt.aboutCopy(copy.points(), latest.name(), work.score().points());
    if (loss.isPresent()) {
      return new Leftover(file, loss.get(), true);
    }
    String counts = latest.name() + " counts.";
    if (assignment.isStarter(file)) {
      return new Leftover(file, "It is the starter; " + counts, false);
    }
    if (file.isBlank()) {
      return new Leftover(file, "It is empty; " + counts, false);
    }
    // A document, or a program under the wrong extension, earns nothing even if it is right.
    return work.matches() || file.language().equals(latest.language())
        ? new Leftover(file, "It is another copy; " + counts, false)
        : new Leftover(file, "It may be the answer under another extension, but " + counts, true);
  }

  static Leftover ofNobody(HandedFile file) {
    String why = file.problem() == null ? "its name does not say whose it is" : file.problem();
    return new Leftover(file, "It belongs to no pupil: " + why + ".", true);
  }

  private static Leftover unanswering(
      HandedFile file, Map<String, Answer> answers, Assignment assignment) {
    Optional<String> meant = assignment.meantBy(file).or(() -> exerciseNamedIn(file, assignment));
    String guess = meant.map(name -> " Is it for " + name + "?").orElse("");
    boolean isUnanswered =
        meant.map(answers::get).map(Answer::latest).map(assignment::isStarter).orElse(true);
    if (isUnanswered
        && TargetFile.isTarget(file.ownName())
        && Languages.ofFile(file.ownName()).isPresent()) {
      return new Leftover(
          file, "It has the name of a target, which is never graded." + guess, true);
    }
    if (file.ownName().matches("(" + AnyName.USUAL_NAMES + ")(\\.md|\\.txt)?")) {
      return new Leftover(file, "It is a usual file of a project.", false);
    }
    if (isFromTheHandout(file, assignment)) {
      return new Leftover(file, "It is a file of the exercise.", false);
    }
    String reason;
    if (file.language().isPresent()) {
      reason = "No exercise has this name." + guess;
    } else if (file.problem() != null) {
      reason = "It cannot be read: " + file.problem() + ".";
    } else if (file.ownName().matches("(online)?text\\.html")) {
      reason = "It is text that was typed into a web page, and only files are graded.";
    } else if (file.isDocument()) {
      reason = "It is a document, and a program must be saved as plain text.";
    } else {
      reason = "Its name is not that of a program for an exercise.";
    }
    return new Leftover(file, reason, true);
  }

  /** The exercise whose name is part of the file's, as in {@code corner_final.ff}. */
  private static Optional<String> exerciseNamedIn(HandedFile file, Assignment assignment) {
    String own = file.ownName().toLowerCase(Locale.ROOT);
    return assignment.targets().keySet().stream()
        .filter(name -> own.contains(name.toLowerCase(Locale.ROOT)))
        .max(Comparator.comparingInt(String::length));
  }

  private static boolean isFromTheHandout(HandedFile file, Assignment assignment) {
    String name = file.ownName();
    return TargetFile.isTarget(name)
        || name.matches("(?s).*\\.(exercise\\.json|input\\.txt)")
        || assignment.targets().values().stream()
            .map(target -> new File(target.toFile().getParent(), name))
            .anyMatch(same -> same.isFile() && same.length() == file.path().toFile().length())
        || assignment.targets().keySet().stream()
            .anyMatch(each -> file.name().replace('\\', '/').contains("/cases/" + each + "/"));
  }
}
