package linework.backend.runtime.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash table whose entries are their own links. A lookup in a large table spends its time waiting
 * for memory, and a {@link java.util.HashMap} has one more object to wait for.
 */
final class Entries {
  private @Nullable TableEntry[] chains = new TableEntry[8];
  private int size;

  int size() {
    return size;
  }

  /** The entry that has the same key as the given one. */
  @Nullable TableEntry find(TableEntry wanted) {
    TableEntry entry = chains[chainOf(wanted)];
    while (entry != null && !entry.hasKeyOf(wanted)) {
      entry = entry.next;
    }
    return entry;
  }

  /** Adds an entry whose key is new. */
  void add(TableEntry entry) {
    if (++size > chains.length / 2) {
      List<TableEntry> all = list();
      chains = new TableEntry[2 * chains.length];
      all.forEach(this::link);
    }
    link(entry);
  }

  /** Removes an entry that {@link #find} gave. */
  void remove(TableEntry entry) {
    int chain = chainOf(entry);
    if (chains[chain] == entry) {
      chains[chain] = entry.next;
    }
    for (TableEntry before = chains[chain]; before != null; before = before.next) {
      if (before.next == entry) {
        before.next = entry.next;
      }
    }
    size--;
  }

  /** All entries, in no useful order. */
  List<TableEntry> list() {
    List<TableEntry> all = new ArrayList<>(size);
    for (TableEntry first : chains) {
      for (TableEntry entry = first; entry != null; entry = entry.next) {
        all.add(entry);
      }
    }
    return all;
  }

  private void link(TableEntry entry) {
    int chain = chainOf(entry);
    entry.next = chains[chain];
    chains[chain] = entry;
  }

  private int chainOf(TableEntry entry) {
    return entry.keyHash() & (chains.length - 1);
  }
}
