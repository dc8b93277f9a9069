// Orders lines in space so that near ones cover far ones, for an SVG, which knows no depth.
#pragma once
#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

#include "strokes.hpp"

namespace rt {

// The part of a line that lies in one slab of depth.
struct DepthPiece {
  Spot from, to;
  std::size_t line;
  int slab, layer = 0;
};

// A spot's z is its nearness. The slabs are thicker where they would make over a million cuts.
inline std::vector<DepthPiece> cut_into_slabs(const std::vector<Spot>& spots) {
  double farthest = spots[0].z, nearest = farthest, all = 0;
  for (std::size_t i = 0; i < spots.size(); i++) {
    farthest = std::min(farthest, spots[i].z), nearest = std::max(nearest, spots[i].z);
    all += std::abs(spots[i].z - spots[i ^ 1].z) / 2;
  }
  double depth = nearest - farthest;
  double slabs_per_unit = depth < 1e-4 ? 0 : std::floor(std::min(400.0, 1e6 * depth / all)) / depth;
  std::vector<DepthPiece> pieces;
  for (std::size_t line = 0; 2 * line < spots.size(); line++) {
    Spot a = spots[2 * line], b = spots[2 * line + 1], from = a;
    double start = 0.5 + slabs_per_unit * (a.z - farthest);
    double end = 0.5 + slabs_per_unit * (b.z - farthest);
    for (int slab = int(start); slab != int(end); slab += end > start ? 1 : -1) {
      double share = (slab + (end > start) - start) / (end - start);
      Spot to = {a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
      pieces.push_back({from, to, line, slab});
      from = to;
    }
    pieces.push_back({from, b, line, int(end)});
  }
  return pieces;
}

// From far to near, each piece goes into the lowest layer in which it is painted after all that it
// covers in another colour. A layer keeps the order of drawing, so most pieces join up again.
// The spots are pixels of a square image.
inline Strokes in_depth_order(const Strokes& lines, double side, double stroke_width) {
  std::vector<DepthPiece> pieces = cut_into_slabs(lines.spots);
  std::vector<DepthPiece*> order;
  for (DepthPiece& piece : pieces) order.push_back(&piece);
  std::stable_sort(order.begin(), order.end(), [](auto a, auto b) { return a->slab < b->slab; });

  const int cells = 64;
  // The piece that is painted last in a cell: the latest line of the cell's highest layer.
  struct Top {
    int layer, slab, color;
    std::size_t line;
  };
  std::vector<Top> grid(cells * cells);
  auto cell = [&](double pixel) { return std::clamp(int(pixel * cells / side), 0, cells - 1); };
  auto each_cell = [&](const DepthPiece& piece, auto visit) {
    auto [left, right] = std::minmax(piece.from.x, piece.to.x);
    auto [top, bottom] = std::minmax(piece.from.y, piece.to.y);
    for (int y = cell(top - stroke_width / 2); y <= cell(bottom + stroke_width / 2); y++) {
      for (int x = cell(left - stroke_width / 2); x <= cell(right + stroke_width / 2); x++)
        visit(grid[y * cells + x]);
    }
  };
  for (DepthPiece* piece : order) {
    int color = lines.colors[piece->line], &layer = piece->layer;
    each_cell(*piece, [&](Top& top) {
      // Lines that run on through the same slabs would otherwise cover each other by turns.
      bool rises = top.line > piece->line && top.color != color && piece->slab > top.slab + 1;
      layer = std::max(layer, top.layer + rises);
    });
    each_cell(*piece, [&](Top& top) {
      if (layer > top.layer || piece->line >= top.line)
        top = {layer, piece->slab, color, piece->line};
    });
  }
  std::sort(order.begin(), order.end(),
            [](auto a, auto b) { return std::tie(a->layer, a) < std::tie(b->layer, b); });

  Strokes ordered;
  for (std::size_t i = 0; i < order.size(); i++) {
    if (i > 0 && order[i] == order[i - 1] + 1 && order[i]->line == order[i - 1]->line) {
      ordered.spots.back() = order[i]->to;
    } else {
      ordered.spots.insert(ordered.spots.end(), {order[i]->from, order[i]->to});
      ordered.colors.push_back(lines.colors[order[i]->line]);
    }
  }
  return ordered;
}

}  // namespace rt
