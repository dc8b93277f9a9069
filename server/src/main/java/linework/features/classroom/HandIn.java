package linework.features.classroom;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * All that one pupil handed in.
 *
 * @param place what messages call the pupil's folder, or where it would be
 * @param late whether the school's platform says so
 */
public record HandIn(String pupil, String place, boolean late, List<HandedFile> files) {
  /** A download gives files the time at which it packed them, so closer times tell nothing. */
  private static final long SAME_TIME_MILLISECONDS = 60_000;

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  /** A later copy gains a number, as {@code corner (1).ff} does, or has a higher one. */
  private static final Comparator<HandedFile> BY_NUMBER =
      Comparator.comparing(
          HandIn::numbersIn,
          Comparator.<BigInteger[]>comparingInt(numbers -> numbers.length)
              .thenComparing(Arrays::compare));

  /**
   * A pupil's files for one exercise.
   *
   * @param latest the one that counts
   */
  public record Answer(HandedFile latest, List<HandedFile> others) {}

  /** The answer to each exercise that has one, by the exercise's name. */
  public Map<String, Answer> answers(Assignment assignment) {
    Map<String, List<HandedFile>> copies = new TreeMap<>();
    for (HandedFile file : files) {
      assignment
          .answeredBy(file)
          .ifPresent(name -> copies.computeIfAbsent(name, any -> new ArrayList<>()).add(file));
    }
    Map<String, Answer> answers = new TreeMap<>();
    copies.forEach(
        (name, all) -> {
          HandedFile latest = all.size() == 1 ? all.get(0) : latest(all, name, assignment);
          all.remove(latest);
          answers.put(name, new Answer(latest, all));
        });
    return answers;
  }

  /**
   * The newest program that the pupil has worked on. Among copies of about the same time, the names
   * decide.
   */
  private static HandedFile latest(
      List<HandedFile> copies, String exercise, Assignment assignment) {
    List<HandedFile> left =
        preferring(copies, file -> !file.isBlank() && !assignment.isStarter(file));
    left = preferring(left, file -> !file.isDocument());
    left = preferring(left, file -> file.language().isPresent());
    long newest = left.stream().mapToLong(HandedFile::modified).max().orElseThrow();
    return left.stream()
        .filter(file -> newest - file.modified() <= SAME_TIME_MILLISECONDS)
        .max(
            Comparator.comparing(HandedFile::depth, Comparator.reverseOrder())
                .thenComparing(BY_NUMBER)
                .thenComparing(file -> file.isNamedExactly(exercise))
                .thenComparingLong(HandedFile::modified))
        .orElseThrow();
  }

  private static List<HandedFile> preferring(List<HandedFile> files, Predicate<HandedFile> good) {
    List<HandedFile> preferred = files.stream().filter(good).toList();
    return preferred.isEmpty() ? files : preferred;
  }

  private static BigInteger[] numbersIn(HandedFile file) {
    return NUMBER
        .matcher(file.name())
        .results()
        .map(number -> new BigInteger(number.group()))
        .toArray(BigInteger[]::new);
  }
}
