package linework.run.replay.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.backend.jvm.Probe;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.backend.runtime.text.Regexes;
import linework.backend.runtime.text.Text;
import linework.base.regex.Search;
import linework.run.Run;
import linework.run.replay.Replay;
import linework.run.replay.pattern.PatternReport.Mark;
import linework.run.replay.pattern.PatternReport.Sample;
import org.jspecify.annotations.Nullable;

/** Hears the searches of a replay, and counts and samples those with one pattern. */
public final class PatternRecorder implements Regexes.Listener {
  /** It also ends the replay of a loop that searches for ever. */
  private static final int MOST_TEXTS = 1_000_000;

  private static final int MATCHED_SAMPLES = 100;
  private static final int UNMATCHED_SAMPLES = 20;
  private static final int MATCHES_IN_A_SAMPLE = 100;
  private static final int GROUPS_IN_A_MATCH = 20;

  private final PatternCode code;
  private final List<Sample> samples = new ArrayList<>();
  private final BestTrySearch bestTry = new BestTrySearch();
  private long matches;
  private long matchedTexts;
  private long texts;
  private boolean isFull;

  /** The search that is going on, if it has the pattern. */
  private @Nullable Searched current;

  /** Each match is the marks of its groups, in bytes. One more is kept than is shown. */
  private record Searched(Text text, Text pattern, List<List<Mark>> matches) {}

  private PatternRecorder(PatternCode code) {
    this.code = code;
  }

  /** Replays a run for the pattern at an offset, if there is one. */
  public static Optional<PatternReport> report(Run run, int offset) {
    return PatternCode.at(offset, run.program()).map(code -> new PatternRecorder(code).replay(run));
  }

  private PatternReport replay(Run run) {
    World world = run.newWorld(run.sandbox(new SilentCanvas()));
    world.regexes().listen(this);
    boolean inTime = new Replay(run).follow(new Probe() {}, world).isPresent();
    finishText();
    return new PatternReport(
        matches,
        matchedTexts,
        texts,
        inTime && !isFull,
        samples,
        matches == 0 ? bestTry.best() : null);
  }

  @Override
  public void searching(Text text, Text pattern, long place) {
    finishText();
    if (code.isUsedIn(place, pattern)) {
      isFull = texts == MOST_TEXTS;
      if (isFull) {
        throw Stop.cancelled();
      }
      texts++;
      current = new Searched(text, pattern, new ArrayList<>());
    }
  }

  @Override
  public void matched(Search search) {
    if (current == null) {
      return;
    }
    matches++;
    if (current.matches.size() <= MATCHES_IN_A_SAMPLE) {
      List<Mark> groups = new ArrayList<>();
      int origin = search.textStart();
      for (int group = 0; group <= GROUPS_IN_A_MATCH; group++) {
        if (search.tookPart(group)) {
          groups.add(new Mark(group, search.start(group) - origin, search.end(group) - origin));
        }
      }
      current.matches.add(groups);
    }
  }

  private void finishText() {
    if (current == null) {
      return;
    }
    boolean matched = !current.matches.isEmpty();
    matchedTexts += matched ? 1 : 0;
    if (matched ? matchedTexts <= MATCHED_SAMPLES : texts - matchedTexts <= UNMATCHED_SAMPLES) {
      samples.add(sampleOf(current));
    }
    if (matches == 0) {
      bestTry.consider(current.text, current.pattern);
    }
    current = null;
  }

  private static Sample sampleOf(Searched searched) {
    List<Integer> starts = searched.matches.stream().map(match -> match.get(0).start()).toList();
    Excerpt near = Excerpt.around(searched.text.toUtf8(), starts.isEmpty() ? 0 : starts.get(0));
    Excerpt shown =
        starts.size() > MATCHES_IN_A_SAMPLE ? near.upTo(starts.get(MATCHES_IN_A_SAMPLE)) : near;
    List<Mark> marks =
        searched.matches.stream()
            .limit(MATCHES_IN_A_SAMPLE)
            .flatMap(List::stream)
            .filter(mark -> shown.shows(mark.start(), mark.end()))
            .map(
                mark ->
                    new Mark(mark.group(), shown.indexOf(mark.start()), shown.indexOf(mark.end())))
            .toList();
    return new Sample(Excerpt.around(searched.pattern.toUtf8(), 0).text(), shown.text(), marks);
  }
}
