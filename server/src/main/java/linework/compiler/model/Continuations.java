package linework.compiler.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What a language's grammar allows after the start of a program. */
@FunctionalInterface
public interface Continuations {
  /**
   * A test of whether a scrap of code, such as {@code else} or {@code 0}, may follow the tokens. It
   * is absent where no program starts with them.
   */
  Optional<Predicate<String>> after(List<Token> tokens);
}
