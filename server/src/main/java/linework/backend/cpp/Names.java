package linework.backend.cpp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The C++ names of a program's variables, functions and grams. A name is the user's own, unless C++
 * has taken it or it would hide another.
 */
final class Names {
  private static final Set<String> RESERVED =
      Set.of(
          """
          alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
          char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr
          constinit continue decltype default delete do double dynamic_cast else enum explicit export
          extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq
          nullptr operator or or_eq private protected public register reinterpret_cast requires return
          short signed sizeof static static_assert static_cast struct switch template this thread_local
          throw true try typedef typeid typename typeof union unsigned using virtual void volatile wchar_t
          while xor xor_eq
          std rt library At i32 i64 Text Vec2 Vec3 Point Curve Layer Map Gram"""
              .split("\\s", -1));

  /** What a system header might define as a macro. */
  private static final Pattern MAYBE_MACRO =
      Pattern.compile(
          "[A-Z][A-Z0-9_].*|(si|sa|st|va|sched|sigev|pthread|pcre2|math)_.*|sig[a-z]*(set|mask)|[hn]to[hn]?[lsb].*|[lb]e\\d+toh"
              + "|errno|std(in|out|err)|assert|offsetof|alloca|strn?dupa|issubnormal|linux|unix|i386|major|minor|makedev");

  private final Map<Object, String> names = new HashMap<>();
  private final Set<String> visible = new HashSet<>();
  private final Deque<String> claimed = new ArrayDeque<>();
  private final SortedSet<String> maybeMacros = new TreeSet<>();
  private int temporaries;

  String declare(Object thing, String wanted) {
    String name = claim(wanted);
    names.put(thing, name);
    return name;
  }

  /** Declares a name that outlives the scope in which it is first needed. */
  String declareForGood(Object thing, String wanted) {
    String name = declare(thing, wanted);
    claimed.pop();
    return name;
  }

  String of(Object thing) {
    return Objects.requireNonNull(names.get(thing), thing::toString);
  }

  boolean knows(Object thing) {
    return names.containsKey(thing);
  }

  /** A name, as like the wanted one as can be, that is taken until its scope ends. */
  String claim(String wanted) {
    String stem = wanted.replace("$", "arg").replaceAll("_+", "_");
    String joint = stem.endsWith("_") ? stem : stem + "_";
    String name = RESERVED.contains(stem) ? joint : stem;
    for (int n = 2; !visible.add(name); n++) {
      name = joint + n;
    }
    claimed.push(name);
    if (MAYBE_MACRO.matcher(name).matches()) {
      maybeMacros.add(name);
    }
    return name;
  }

  String temporary() {
    return claim("t" + ++temporaries);
  }

  void inScope(Runnable writer) {
    int outer = claimed.size();
    int outerTemporaries = temporaries;
    writer.run();
    temporaries = outerTemporaries;
    while (claimed.size() > outer) {
      visible.remove(claimed.pop());
    }
  }

  /** The names that must be undefined before the program can use them. */
  SortedSet<String> maybeMacros() {
    return maybeMacros;
  }
}
