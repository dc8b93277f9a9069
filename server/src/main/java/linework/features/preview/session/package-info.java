/**
 * The state of live previews, and its one owner. The {@link EventLoop} takes messages one at a
 * time, so the state needs no lock. Slow work is a job on another thread, whose end is one more
 * message.
 *
 * <p>Start at {@link PreviewActor}, which lists the messages of one document. A request for a scene
 * goes like this:
 *
 * <ol>
 *   <li>The viewer's {@link ViewerSession} holds it as an {@link OpenRequest} until there is news.
 *   <li>Its {@link SceneMaker} asks the {@link ViewerJobs} for an analysis, then a {@link LiveRun},
 *       and then a {@link StrokeSearch} for the code at the {@link Cursor}. Work that still fits is
 *       kept.
 *   <li>The run draws on a {@link LiveCanvas}, which keeps the frames from the playhead on. The
 *       canvas has a lock of its own, because the program's thread writes to it.
 *   <li>The request is answered with a {@link SceneSnapshot}, which the thread that asked paints.
 *   <li>If the run shows nothing, a {@link BlankSearch} finds out why before that answer. After it,
 *       the statements that ran are counted, for the editor. Any notes in those {@link Findings}
 *       are news.
 *   <li>A {@link TargetFollower} holds the text against its target, which is news again. So is a
 *       {@link OfferedFix}, for which it searches once the verdict has been sent.
 * </ol>
 *
 * <p>A new kind of background work is one more {@link Job} in {@link ViewerJobs}. If it changes the
 * scene, it counts in {@link ViewerJobs#progress}, and a waiting viewer is then sent the new scene.
 */
@NullMarked
package linework.features.preview.session;

import org.jspecify.annotations.NullMarked;
