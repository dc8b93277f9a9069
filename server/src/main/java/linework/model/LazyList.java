package linework.model;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** An unmodifiable list whose items are made when they are read. */
abstract class LazyList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;

  LazyList(int size) {
    this.size = size;
  }

  abstract T row(int index);

  @Override
  public final T get(int index) {
    return row(Objects.checkIndex(index, size));
  }

  @Override
  public final int size() {
    return size;
  }
}
