package linework.features.preview.session;

import linework.base.source.Note;
import org.jspecify.annotations.Nullable;

/**
 * All that a scene is made from, as it was at one moment. Any thread may read it.
 *
 * @param text the newest version, already analysed
 * @param revision empty for an unfinished scene, so that the next request does not wait for news
 * @param lastGood the version that gives the sliders: this text, or the last one with no errors
 * @param run null if there has been nothing to run
 * @param whyBlank null if the run shows something
 * @param noted null if there are no notes; it may still be of an earlier text
 * @param comparison null where the file has no target; it may still be of an earlier text
 */
public record SceneSnapshot(
    VersionedText text,
    String revision,
    VersionedText lastGood,
    LiveRun.@Nullable Snapshot run,
    LitStrokes lit,
    @Nullable Note whyBlank,
    @Nullable Findings noted,
    @Nullable Comparison comparison) {}
