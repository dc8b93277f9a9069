package linework.source;

import java.util.List;

/** Edits that make a diagnostic go away, with a title that says what they do. */
public record Fix(String title, List<Edit> edits) {}
