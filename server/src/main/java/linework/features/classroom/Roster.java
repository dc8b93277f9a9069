package linework.features.classroom;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import linework.base.collections.NaturalOrder;
import linework.features.classroom.HandedFile.Kind;
import linework.features.classroom.Label.Form;

/** Tells whose each file of a class is, by a {@link Label} or else by its folder. */
public final class Roster {
  /**
   * A file or a folder of one pupil.
   *
   * @param idScope where the id holds. Moodle gives a pupil a new one in each download
   */
  private record Part(
      String pupil, String id, String idScope, String place, boolean late, HandedFile file) {}

  private final Assignment assignment;
  private final ClassShape shape;
  private final List<Part> parts = new ArrayList<>();
  private final List<HandedFile> nobodys = new ArrayList<>();

  /** The first spelling of each name that pupils typed, with capitals or without. */
  private final Map<String, String> typedNames = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** {@code folder} holds the whole class. */
  public Roster(HandedFile folder, Assignment assignment) {
    this.assignment = assignment;
    this.shape = new ClassShape(assignment);
    seat(folder, "");
  }

  /** One for each pupil, by name. Pupils of one name have their ids after it. */
  public List<HandIn> handIns() {
    Map<String, List<Part>> byPupil = new LinkedHashMap<>();
    for (List<Part> namesakes : parts.stream().collect(groupingBy(Part::pupil)).values()) {
      boolean several =
          namesakes.stream().collect(groupingBy(Part::idScope)).values().stream()
              .anyMatch(scope -> scope.stream().map(Part::id).distinct().count() > 1);
      for (Part part : namesakes) {
        String name = part.pupil + (several && !part.id.isEmpty() ? " (" + part.id + ")" : "");
        byPupil.computeIfAbsent(name, any -> new ArrayList<>()).add(part);
      }
    }
    return byPupil.entrySet().stream()
        .map(each -> handIn(each.getKey(), each.getValue()))
        .sorted(Comparator.comparing(HandIn::pupil, NaturalOrder.NAMES))
        .toList();
  }

  /** The files whose names and folders do not say whose they are. */
  public List<HandedFile> nobodys() {
    return nobodys;
  }

  private static HandIn handIn(String pupil, List<Part> parts) {
    return new HandIn(
        pupil,
        parts.get(0).place,
        parts.stream().anyMatch(Part::late),
        parts.stream().flatMap(part -> part.file.files()).toList());
  }

  /** Finds the pupils in a class's folder. The group goes before their names, as in "7a/Ann". */
  private void seat(HandedFile folder, String group) {
    List<Label> labels = Label.allIn(folder, assignment);
    labels.forEach(label -> add(label, folder));
    Set<String> labelled = labels.stream().map(label -> label.file().name()).collect(toSet());
    List<HandedFile> folders = new ArrayList<>();
    for (HandedFile child : folder.children()) {
      if (!labelled.contains(child.name())) {
        (child.isFolder() ? folders : nobodys).add(child);
      }
    }
    boolean wrapped =
        labels.isEmpty() && folders.size() == 1 && shape.wraps(folders.get(0), folder);
    boolean grouped = labels.isEmpty() && folders.stream().allMatch(shape::isGroup);
    String repositories = sharedStart(folder, folders);
    for (HandedFile each : folders) {
      String name = each.ownName().replaceFirst("(?i)\\.zip$", "");
      if (wrapped
          || shape.isDownload(each)
          || (grouped && assignment.targets().containsKey(name))) {
        seat(each, group);
      } else if (grouped) {
        seat(each, group + name + "/");
      } else {
        // Two names that do not decode may look the same.
        String id = name.contains("\uFFFD") ? Integer.toHexString(each.path().hashCode()) : "";
        String pupil = name.startsWith(repositories) ? name.substring(repositories.length()) : name;
        parts.add(new Part(composed(group + pupil), id, "", each.name(), false, each));
      }
    }
  }

  private void add(Label label, HandedFile folder) {
    HandedFile file = label.file();
    String place = file.isFolder() ? file.name() : HandedFile.below(folder.name(), label.pupil());
    String scope = label.form() == Form.MOODLE ? folder.name() : "";
    String name = composed(label.pupil());
    String pupil = label.form().isSure() ? name : typedNames.computeIfAbsent(name, any -> name);
    parts.add(new Part(pupil, label.id(), scope, place, label.isLate(), file));
  }

  /**
   * The {@code ASSIGNMENT-} of GitHub Classroom's repositories {@code ASSIGNMENT-LOGIN}, which it
   * clones into {@code ASSIGNMENT-submissions}. Empty for other folders.
   */
  private static String sharedStart(HandedFile parent, List<HandedFile> folders) {
    String start = parent.ownName().replaceFirst("(?<=-)submissions(\\.zip)?$", "");
    if (start.endsWith("-")) {
      return start;
    }
    List<String> clones =
        folders.stream()
            .filter(each -> each.kind() == Kind.CLONE)
            .map(HandedFile::ownName)
            .toList();
    start = clones.size() > 1 ? clones.get(0) : "";
    for (String name : clones) {
      while (!start.isEmpty() && !(start.endsWith("-") && name.startsWith(start))) {
        start = start.substring(0, start.length() - 1);
      }
    }
    return start;
  }

  /** macOS stores an accent apart from its letter. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
