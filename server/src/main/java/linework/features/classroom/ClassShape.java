package linework.features.classroom;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.features.classroom.HandedFile.Kind;

/** Tells the folder of a class from that of one learner. */
public record ClassShape(Assignment assignment) {
  /** Folders of a project, which are no pupil's name. */
  private static final Pattern USUAL_FOLDER =
      Pattern.compile(
          "(?i)docs?|notes|src|lib|bin|build|out(put)?|tests?|cases|data|images?|img|pictures|old");

  /** Whether a folder is a class's, and not one learner's. */
  public boolean isClass(HandedFile folder) {
    List<HandedFile> folders = folder.folders();
    if (isSurelyClass(folder) || looksLikeALearner(folder)) {
      return isSurelyClass(folder);
    }
    // A learner's folders hold different exercises. If only one holds any, it is the one hand-in.
    return folders.size() == 1
        ? isClass(folders.get(0))
        : folders.size() > 1
            && folders.stream().filter(each -> exercisesIn(each).findAny().isPresent()).count()
                <= 1;
  }

  /**
   * Whether a folder is a download, names several pupils, or has one exercise in two subfolders.
   */
  private boolean isSurelyClass(HandedFile folder) {
    List<String> held = folder.folders().stream().flatMap(this::exercisesIn).toList();
    return held.stream().distinct().count() < held.size()
        || isDownload(folder)
        || Label.allIn(folder, assignment).stream().map(Label::pupil).distinct().count() > 1;
  }

  /**
   * Whether Moodle or Canvas named the files in a folder. A pupil's own file may look like
   * Canvas's.
   */
  boolean isDownload(HandedFile folder) {
    List<Label> sure =
        Label.allIn(folder, assignment).stream().filter(each -> each.form().isSure()).toList();
    return sure.stream().map(Label::pupil).distinct().count() > 1
        || (sure.stream().anyMatch(each -> each.form() == Label.Form.MOODLE)
            && !looksLikeALearner(folder));
  }

  /** Whether a folder holds a part of a class, such as one group or the answers to one exercise. */
  boolean isGroup(HandedFile folder) {
    return isSurelyClass(folder) && !looksLikeALearner(folder);
  }

  /** Whether the only folder of a class is not a pupil's, but holds the class. */
  boolean wraps(HandedFile folder, HandedFile parent) {
    List<HandedFile> folders = folder.folders();
    // A zip of a folder is named after it, and Google Drive adds the date.
    boolean isZipped = parent.ownName().matches(Pattern.quote(folder.ownName()) + "([-. ].*)?");
    return isZipped
        || isSurelyClass(folder)
        || (!looksLikeALearner(folder)
            && (folders.size() == 1 ? wraps(folders.get(0), folder) : folders.size() > 1));
  }

  private boolean looksLikeALearner(HandedFile folder) {
    return folder.kind() == Kind.CLONE
        || folder.children().stream().anyMatch(each -> assignment.answeredBy(each).isPresent())
        || folder.folders().stream()
            .map(HandedFile::ownName)
            .anyMatch(name -> assignment.isTopic(name) || USUAL_FOLDER.matcher(name).matches());
  }

  private Stream<String> exercisesIn(HandedFile folder) {
    return folder.files().flatMap(file -> assignment.meantBy(file).stream()).distinct();
  }
}
