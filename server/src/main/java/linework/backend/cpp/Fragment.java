package linework.backend.cpp;

/**
 * A C++ expression.
 *
 * @param literalOf the wrapping type of an integer literal, which C++ takes for a plain {@code int}
 *     unless it is told; or else empty
 */
record Fragment(String text, Binding binding, String literalOf) {
  /** How tightly an expression holds together, loosest first. */
  enum Binding {
    ASSIGNMENT,
    LOGIC,
    COMPARISON,
    SUM,
    PRODUCT,
    PREFIX,
    ATOM;

    @SuppressWarnings("EnumOrdinal") // Their order is their meaning.
    Binding tighter() {
      return values()[ordinal() + 1];
    }
  }

  static Fragment of(String text, Binding binding) {
    return new Fragment(text, binding, "");
  }

  static Fragment atom(String text) {
    return of(text, Binding.ATOM);
  }

  /** Comparisons, and {@code &&} beside {@code ||}, get brackets that only the reader needs. */
  static Fragment infix(Fragment left, String operator, Fragment right, Binding binding) {
    boolean chains = binding == Binding.SUM || binding == Binding.PRODUCT;
    return of(
        left.within(chains ? binding : binding.tighter())
            + " "
            + operator
            + " "
            + right.within(binding.tighter()),
        binding);
  }

  static Fragment prefix(String operator, Fragment operand) {
    return of(operator + operand.within(Binding.ATOM), Binding.PREFIX);
  }

  /** Its text, in brackets if it holds together less tightly than is needed. */
  String within(Binding needed) {
    return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
  }

  /** The same value, with a type from which C++ can choose an overload. */
  Fragment typed() {
    return literalOf.isEmpty() ? this : atom(literalOf + "(" + text + ")");
  }
}
