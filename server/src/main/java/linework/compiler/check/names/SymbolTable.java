package linework.compiler.check.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.errors.Problems;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol.Kind;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/** The scopes that enclose the code being checked, and what each name means in them. */
public final class SymbolTable {
  private record Scope(
      Span span, Map<Entry<Kind, String>, Binding> bindings, Set<String> excused) {}

  /**
   * A name that was not found.
   *
   * @param defining its error with the fix that defines it
   * @param function the body that it is in, or the file where variables have no narrower scope
   */
  private record Unknown(
      Entry<Kind, String> key, Diagnostic error, Diagnostic defining, Span function) {}

  private static final Pattern NAME = Pattern.compile("[a-zA-Z]\\w*");

  private final NameErrors errors;
  private final Dialect dialect;
  private final Problems problems;
  private final ModelBuilder model;

  /**
   * The scope of the library and the additions, the file's (which the other built-ins share), and
   * then the blocks'.
   */
  private final List<Scope> scopes = new ArrayList<>();

  private final List<Binding> declared = new ArrayList<>();
  private final List<Binding> provided = new ArrayList<>();
  private final List<Unknown> unknowns = new ArrayList<>();

  public SymbolTable(Source source, Dialect dialect, Problems problems, ModelBuilder model) {
    this.errors = new NameErrors(source);
    this.dialect = dialect;
    this.problems = problems;
    this.model = model;
    open(source.whole());
    open(source.whole());
    for (BuiltIn builtIn : dialect.builtIns()) {
      Binding binding = Binding.of(builtIn);
      provided.add(binding);
      scopes.get(builtIn.mayBeHidden() ? 0 : 1).bindings.put(key(binding), binding);
    }
  }

  /**
   * Takes away the addition of this name, if there is one. It is for a name that the file declares
   * further down, so that a use above the declaration is an error, and does not mean the addition.
   */
  public void withhold(Kind kind, String name) {
    scopes.get(0).bindings.remove(key(kind, name));
  }

  public void open(Span span) {
    scopes.add(new Scope(span, new HashMap<>(), new HashSet<>()));
  }

  public void close() {
    scopes.remove(scopes.size() - 1);
  }

  /** Declares a name in the innermost scope, where it can be used from the offset on. */
  public Binding declare(Binding binding, int visibleFrom) {
    if (binding.name.isEmpty()) {
      return binding;
    }
    Scope scope = scopes.get(scopes.size() - 1);
    list(binding, new Span(visibleFrom, Math.max(visibleFrom, scope.span.end())));
    model.reference(binding.nameSpan, binding, Reference.Use.DECLARE);
    binding.used |= scope.excused.contains(binding.name);
    Binding earlier =
        dialect.allowsHiding()
            ? scope.bindings.get(key(binding))
            : find(binding.kind, binding.name);
    if (earlier == null) {
      scope.bindings.put(key(binding), binding);
    } else {
      duplicate(binding, earlier);
    }
    return binding;
  }

  /**
   * Adds a name to the Model but to no scope, for those that a language looks up itself, such as
   * {@code $1}.
   */
  public void list(Binding binding, Span visible) {
    binding.visible = visible;
    declared.add(binding);
  }

  public void duplicate(Binding later, Binding earlier) {
    later.used = true;
    earlier.used = true;
    earlier.ambiguous |= !earlier.matches(later);
    problems.report(errors.duplicate(later, earlier));
  }

  /**
   * What the name means here. With a single namespace, that may be of another kind than was asked
   * for.
   */
  public @Nullable Binding find(Kind kind, String name) {
    Entry<Kind, String> key = key(kind, name);
    for (int i = scopes.size() - 1; i >= 0; i--) {
      Binding binding = scopes.get(i).bindings.get(key);
      if (binding != null) {
        return binding;
      }
    }
    return null;
  }

  /** Whether the code reads a name that is random, so that a copy of it has another value. */
  public boolean readsRandom(Node code) {
    return code.descendants().stream()
        .filter(part -> part.is(NodeKind.NAME))
        .map(part -> find(Kind.VARIABLE, part.name().text()))
        .anyMatch(binding -> binding != null && binding.has(BuiltIn.Trait.RANDOM));
  }

  /**
   * Looks a name up and records the use, or reports that there is no such thing.
   *
   * @param addFix adds a fix that defines the name
   */
  public @Nullable Binding resolve(
      Kind kind, Token name, Reference.Use use, UnaryOperator<Diagnostic> addFix) {
    Binding binding = find(kind, name.text());
    if (binding != null && (namespace(binding.kind) == kind || binding.ambiguous)) {
      model.reference(name.span(), binding, use);
      return binding;
    }
    if (!problems.isMuted() && !isExcused(name.text())) {
      unknown(kind, name, addFix);
    }
    return null;
  }

  /**
   * Reports no unknown or unused name of this spelling, to the end of this scope. It is for a
   * definition that has its own error, such as a misplaced declaration.
   */
  public void excuse(String name) {
    scopes.get(scopes.size() - 1).excused.add(name);
  }

  /** Also true of a missing or ill-formed name, which already has a syntax error. */
  private boolean isExcused(String name) {
    return !NAME.matcher(name).matches()
        || scopes.stream().anyMatch(scope -> scope.excused.contains(name));
  }

  /** All of that kind that can be used here. */
  public List<Binding> visible(Kind kind) {
    return scopes.stream()
        .flatMap(scope -> scope.bindings.values().stream())
        .filter(binding -> namespace(binding.kind) == kind)
        .sorted(Comparator.comparing(Binding::name))
        .toList();
  }

  private void unknown(Kind kind, Token name, UnaryOperator<Diagnostic> addFix) {
    Diagnostic error = NameErrors.unknown(kind, name);
    if (problems.isFull() || unknowns.size() > Problems.MOST) {
      problems.report(error);
      return;
    }
    error = Spelling.suggest(error, name.text(), visible(kind));
    for (Kind other : List.of(Kind.VARIABLE, Kind.FUNCTION, Kind.GRAM)) {
      Binding namesake = find(other, name.text());
      if (namesake != null) {
        problems.report(NameErrors.otherKind(error, kind, namesake.used()));
        return;
      }
    }
    Span function = scopes.get(Math.min(2, scopes.size() - 1)).span;
    unknowns.add(new Unknown(key(kind, name.text()), error, addFix.apply(error), function));
  }

  /** Reports what can be known only at the end of the file, and gives every name for the Model. */
  public List<Binding> finish() {
    declared.sort(Comparator.comparingInt(binding -> binding.nameSpan.start()));
    for (Unknown unknown : unknowns) {
      problems.report(
          declared.stream()
              .filter(binding -> key(binding).equals(unknown.key))
              .min(
                  Comparator.comparingInt(
                      binding -> Math.abs(binding.nameSpan.start() - unknown.error.span().start())))
              // A second variable of that name in one function would hide the mistake.
              .map(
                  binding ->
                      errors.outOfReach(
                          unknown.function.contains(binding.nameSpan)
                              ? unknown.error
                              : unknown.defining,
                          binding.used()))
              .orElse(unknown.defining));
    }

    List<Binding> all = new ArrayList<>(declared);
    provided.stream()
        .filter(binding -> binding.equals(find(binding.kind, binding.name)))
        .forEach(all::add);
    return all;
  }

  /** All that the program itself declares. */
  public List<Binding> declared() {
    return Collections.unmodifiableList(declared);
  }

  private Entry<Kind, String> key(Binding binding) {
    return key(binding.kind, binding.name);
  }

  /** A name with its namespace, since most languages let a variable and a function share a name. */
  private Entry<Kind, String> key(Kind kind, String name) {
    return Map.entry(dialect.hasOneNamespace() ? Kind.VARIABLE : namespace(kind), name);
  }

  private static Kind namespace(Kind kind) {
    return kind == Kind.PARAMETER ? Kind.VARIABLE : kind;
  }
}
