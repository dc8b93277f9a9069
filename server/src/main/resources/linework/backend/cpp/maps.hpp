// Maps, which are hashed, and sorted when their order is asked for. A copy shares the entries until
// either side changes them.
#pragma once
#include <unordered_map>

#include "integers.hpp"
#include "memory.hpp"
#include "text.hpp"

template <class Key, class Value>
class Map {
 public:
  i32 size() const { return int(read().size()); }
  bool has(const Key& key) const { return read().count(key) > 0; }

  Value get(const Key& key) const {
    auto found = read().find(key);
    return found == read().end() ? Value() : found->second;
  }

  Value put(Key key, Value value, At at) {
    auto& own = write();
    auto place = own.find(key);
    if (place == own.end()) {
      place = own.emplace(compact(key), Value()).first;
      bytes += entry_bytes + weight(key);
    }
    bytes += weight(value) - weight(place->second);
    rt::require_fits(bytes, "map", at);
    return place->second = compact(value);
  }

  Value remove(const Key& key) {
    auto entry = write().extract(key);
    if (!entry) return {};
    bytes -= entry_bytes + weight(entry.key()) + weight(entry.mapped());
    return entry.mapped();
  }

  Map<i32, Key> keys(At at) const {
    Map<i32, Key> list;
    for (auto entry : in_order()) list.put(list.size(), entry->first, at);
    return list;
  }

  Map<i32, Value> values(At at) const {
    Map<i32, Value> list;
    for (auto entry : in_order()) list.put(list.size(), entry->second, at);
    return list;
  }

  friend bool operator==(const Map& a, const Map& b) { return a.read() == b.read(); }
  friend bool operator!=(const Map& a, const Map& b) { return a.read() != b.read(); }

 private:
  struct Hash {
    std::size_t operator()(i32 n) const { return n.value; }
    std::size_t operator()(const Text& text) const {
      return std::hash<std::string_view>()(text.bytes);
    }
  };

  using Entries = std::unordered_map<Key, Value, Hash>;
  static constexpr std::size_t entry_bytes = 48;

  std::shared_ptr<Entries> entries;
  std::size_t bytes = 0;

  const Entries& read() const {
    static const Entries none;
    return entries ? *entries : none;
  }

  auto in_order() const {
    std::vector<const std::pair<const Key, Value>*> sorted;
    for (const auto& entry : read()) sorted.push_back(&entry);
    std::sort(sorted.begin(), sorted.end(), [](auto a, auto b) { return a->first < b->first; });
    return sorted;
  }

  Entries& write() {
    if (entries.use_count() != 1) entries = std::make_shared<Entries>(read());
    return *entries;
  }

  static std::size_t weight(i32) { return 0; }
  static std::size_t weight(const Text& text) { return text.bytes.size(); }

  // A word that is kept for long must not keep alive the whole text that it was cut from.
  static i32 compact(i32 n) { return n; }
  static Text compact(const Text& text) {
    bool pins = text.owner && text.owner->capacity() > 2 * text.bytes.size() + 16;
    return pins ? Text::of(std::string(text.bytes)) : text;
  }
};
