// A drawing as SVG.
#pragma once
#include <algorithm>
#include <cstdio>
#include <functional>
#include <vector>

#include "depth_order.hpp"
#include "floats.hpp"

namespace rt {

// What a program draws on.
struct Stage {
  enum Medium { lines, space, curves } medium;
  bool single_precision;
  long long usual_duration;
  double width = 0, height = 0;  // Of a fixed frame. With none, the image fits the drawing.
};

struct Bounds {
  Spot middle = {}, half = {};

  // Halves come first, because a drawing's width may be more than a double holds.
  explicit Bounds(const std::vector<Spot>& spots) {
    for (double Spot::* axis : {&Spot::x, &Spot::y, &Spot::z}) {
      double low = spots[0].*axis, high = low;
      for (const Spot& spot : spots)
        low = std::min(low, spot.*axis), high = std::max(high, spot.*axis);
      half.*axis = high / 2 - low / 2;
      middle.*axis = low + half.*axis;
    }
  }
};

// Seen from 30 degrees to the right and 25 above, through a lens that takes in 35. Afterwards a
// spot's z is its nearness.
inline void put_in_perspective(std::vector<Spot>& spots) {
  const double degree = std::acos(-1) / 180, yaw = 30 * degree, pitch = 25 * degree;
  const double eye = 1 / std::tan(17.5 * degree);
  Bounds box(spots);
  double radius =
      std::clamp(std::hypot(box.half.x, std::hypot(box.half.y, box.half.z)), DBL_MIN, DBL_MAX);
  for (Spot& spot : spots) {
    double x = (spot.x - box.middle.x) / radius, y = (spot.y - box.middle.y) / radius;
    double z = (spot.z - box.middle.z) / radius;
    double toward = x * std::sin(yaw) - y * std::cos(yaw);
    double growth = eye / (eye - z * std::sin(pitch) - toward * std::cos(pitch));
    spot = {growth * (x * std::cos(yaw) + y * std::sin(yaw)),
            growth * (z * std::cos(pitch) - toward * std::sin(pitch)), growth};
  }
}

// Centres the spots in a square, with a margin of 4%.
inline void fit(std::vector<Spot>& spots, double side) {
  Bounds box(spots);
  double half = std::max({box.half.x, box.half.y, DBL_MIN});
  for (Spot& spot : spots) {
    spot = {side * (0.5 + 0.46 * ((spot.x - box.middle.x) / half)),
            side * (0.5 + 0.46 * ((spot.y - box.middle.y) / half)), spot.z};
  }
}

// Bold for a simple drawing, and down to a pixel for a dense one.
inline double stroke_width(const std::vector<Spot>& spots, std::size_t step, double width,
                           double height) {
  double ink = 1;
  for (std::size_t i = 0; i < spots.size(); i += step) {
    ink += std::hypot(spots[i].x - spots[i + step - 1].x, spots[i].y - spots[i + step - 1].y);
  }
  return std::clamp(0.1 * width * height / ink, 1.0, 2 * std::sqrt(std::max(width, height) / 1000));
}

// The share of the curves' length that is outside a fixed frame. A dot counts as one pixel.
inline double share_off_canvas(const Stage& stage, const Strokes& strokes) {
  const int pieces = 64;
  double all = 0, off = 0;
  for (std::size_t i = 0; stage.width > 0 && i < strokes.spots.size(); i += 4) {
    const Spot* p = &strokes.spots[i];
    Spot from = p[0];
    for (int piece = 1; piece <= pieces; piece++) {
      double t = double(piece) / pieces, s = 1 - t;
      auto at = [&](double Spot::* axis) {
        return s * s * (s * p[0].*axis + 3 * t * p[1].*axis) +
               t * t * (3 * s * p[2].*axis + t * p[3].*axis);
      };
      Spot to = {at(&Spot::x), at(&Spot::y)};
      double x = (from.x + to.x) / 2, y = (from.y + to.y) / 2;
      double length = std::max(1.0 / pieces, std::hypot(to.x - from.x, to.y - from.y));
      all += length;
      if (x < 0 || y < 0 || x > stage.width || y > stage.height) off += length;
      from = to;
    }
  }
  return off > 0 ? off / all : 0;
}

// Ink that would not show on the white background is drawn black.
inline int shown(int color) {
  return std::min({color >> 16, color >> 8 & 255, color & 255}) >= 255 - 12 ? 0 : color;
}

inline void write_svg(std::FILE* file, const Stage& stage, Strokes& strokes) {
  std::vector<Spot>& spots = strokes.spots;
  std::size_t step = stage.medium == Stage::curves ? 4 : 2;
  bool framed = stage.width > 0;
  double width = framed ? stage.width : 1000, height = framed ? stage.height : 1000;
  if (stage.medium == Stage::space && !spots.empty()) put_in_perspective(spots);
  if (!framed && !spots.empty()) fit(spots, width);
  double pen = stroke_width(spots, step, width, height);
  const std::vector<int>& colors = strokes.colors;
  if (stage.medium == Stage::space &&
      std::adjacent_find(colors.begin(), colors.end(), std::not_equal_to()) != colors.end()) {
    strokes = in_depth_order(strokes, width, pen);
  }
  for (Spot& spot : spots)
    spot = {std::round(spot.x * 100) / 100, std::round((height - spot.y) * 100) / 100};

  std::fprintf(file,
               "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" viewBox=\"0 0 "
               "%g %g\">\n"
               "<rect width=\"%g\" height=\"%g\" fill=\"#ffffff\"/>\n"
               "<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" "
               "stroke-width=\"%.4g\">\n",
               width, height, width, height, width, height, pen);
  for (std::size_t stroke = 0, in_path = 0; stroke < strokes.colors.size(); stroke++) {
    const Spot* p = &spots[stroke * step];
    int color = strokes.colors[stroke];
    if (in_path++ == 0) std::fprintf(file, "<path stroke=\"#%06x\" d=\"", shown(color));
    if (in_path == 1 || p->x != p[-1].x || p->y != p[-1].y)
      std::fprintf(file, "M%.12g %.12g", p->x, p->y);
    for (std::size_t i = 1; i < step; i++) {
      std::fprintf(file, "%c%.12g %.12g", i > 1 ? ' ' : step == 2 ? 'L' : 'C', p[i].x, p[i].y);
    }
    // XML parsers refuse a very long attribute.
    if (in_path == 10'000 || stroke + 1 == strokes.colors.size() ||
        strokes.colors[stroke + 1] != color) {
      std::fputs("\"/>\n", file);
      in_path = 0;
    }
  }
  std::fputs("</g>\n</svg>\n", file);
}

}  // namespace rt
