package linework.features.ide.fix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;

/** Errors whose first fixes do not touch each other, so that one check tries them all. */
record FixBatch(List<Diagnostic> errors, List<Edit> edits) {
  /** Takes each error in turn, unless its first fix touches one that was taken. */
  static FixBatch of(List<Diagnostic> candidates) {
    FixBatch batch = new FixBatch(new ArrayList<>(), new ArrayList<>());
    NavigableMap<Integer, Integer> endsByStart = new TreeMap<>();
    Set<List<Edit>> taken = new HashSet<>();
    for (Diagnostic error : candidates) {
      List<Edit> edits = error.fixes().get(0).edits();
      if (taken.contains(edits)) {
        // Several errors may share one fix.
        batch.errors.add(error);
      } else if (edits.stream().noneMatch(edit -> touches(edit, endsByStart))) {
        edits.forEach(edit -> endsByStart.merge(edit.span().start(), edit.span().end(), Math::max));
        taken.add(edits);
        batch.errors.add(error);
        batch.edits.addAll(edits);
      }
    }
    return batch;
  }

  private static boolean touches(Edit edit, NavigableMap<Integer, Integer> endsByStart) {
    Map.Entry<Integer, Integer> nearest = endsByStart.floorEntry(edit.span().end());
    return nearest != null && nearest.getValue() >= edit.span().start();
  }
}
