package linework.features.ide;

/** How a few typed letters find a name. */
public final class FuzzyMatch {
  private FuzzyMatch() {}

  /** Whether the name has the query's characters in order, in either case. */
  public static boolean matches(String query, String name) {
    int found = 0;
    for (int i = 0; i < name.length() && found < query.length(); i++) {
      if (Character.toLowerCase(name.charAt(i)) == Character.toLowerCase(query.charAt(found))) {
        found++;
      }
    }
    return found == query.length();
  }
}
