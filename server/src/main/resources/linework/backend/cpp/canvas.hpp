// Where strokes go: straight into a trace, or into a list that ends as an SVG.
#pragma once
#include <sys/stat.h>
#include <unistd.h>

#include <cctype>
#include <cstring>
#include <utility>

#include "digits.hpp"
#include "integers.hpp"
#include "options.hpp"
#include "svg.hpp"

namespace rt {

inline Option out("-o", "Where the drawing goes: a name that ends in .svg or .trace.");
inline Option seed("--seed", "Choose what chance gives. The default is 0.", 0, LLONG_MIN);
inline Option duration("--duration",
                       "End at the first pause that brings the time to N milliseconds.", 0, 0);
inline Option max_strokes("--max-strokes", "The most strokes in a drawing.", 12'000'000);
inline Option max_frames("--max-frames", "The most frames and pictures while no time passes.",
                         100'000);

inline void note(const std::string& message) {
  std::fflush(stdout);
  std::fprintf(stderr, "note: %s\n", message.c_str());
}

class Canvas {
 public:
  int color = 0;  // Of later strokes, as 0xRRGGBB.

  // The drawing goes into a draft first, so that a failure leaves an old file whole.
  void open(std::string usual_name, Stage chosen) {
    stage = chosen;
    if (!duration.given) duration.number = stage.usual_duration;
    path = out.given ? out.given : usual_name;
    std::string format = path.substr(std::min(path.rfind('.'), path.size()));
    for (char& c : format) c = char(std::tolower(static_cast<unsigned char>(c)));
    if (format != ".svg" && format != ".trace")
      refuse("`-o` needs a name that ends in .svg or .trace");
    tracing = format == ".trace";
    file = std::fopen(draft().c_str(), "wb");
    if (!file) refuse("cannot write " + path + ": " + std::strerror(errno));
  }

  void save() {
    if (exit_status != 0 && !has_drawn && access(path.c_str(), F_OK) == 0) {
      std::fclose(file);
      std::remove(draft().c_str());
      return note("nothing was drawn, so " + path + " is left as it was");
    }
    Strokes& still = strokes.colors.empty() ? last_shown : strokes;
    if (exit_status == 0 && (tracing ? !has_drawn : still.colors.empty()))
      note((has_drawn ? "nothing is left on the canvas, so " : "the program drew nothing, so ") +
           path + " is blank");
    if (was_cut)
      note("the animation was cut after " + std::to_string(duration.number) +
           " ms; choose another length with `--duration MS`");
    if (double off = share_off_canvas(stage, still); off > 0) {
      long percent = std::lround(100 * off);
      note((off == 1       ? "all"
            : percent < 1  ? "under 1%"
            : percent > 99 ? "over 99%"
                           : std::to_string(percent) + "%") +
           " of the ink is off the canvas, and is left out");
    }
    if (!tracing) write_svg(file, stage, still);
    if (!tracing && pictures > 1)
      note(path + " holds the last of " + count(pictures) + " pictures");
    if (std::ferror(file) || std::fclose(file) != 0) give_up();
    publish();
  }

  void line(Spot from, Spot to, At at) {
    add({from, to}, at);
    if (!tracing) return;
    std::string event = "line";
    for (Spot spot : {from, to}) {
      event +=
          digits(spot.x) + digits(spot.y) + (stage.medium == Stage::space ? digits(spot.z) : "");
    }
    std::fputs(event.c_str(), file);
    end_stroke();
  }

  // A cubic Bézier curve: the x and y of its start, two controls and end.
  void curve(const long long (&xy)[8], At at) {
    auto spot = [&](int i) { return Spot{double(xy[i]), double(xy[i + 1])}; };
    add({spot(0), spot(2), spot(4), spot(6)}, at);
    if (!tracing) return;
    std::fputs("curve", file);
    for (long long coordinate : xy) std::fprintf(file, " %lld", coordinate);
    end_stroke();
  }

  void clear(At at) {
    count_frame(at);
    if (tracing) std::fputs("clear\n", file);
    if (shown > 0) {
      strokes.colors.resize(shown);
      strokes.spots.resize(shown * (stage.medium == Stage::curves ? 4 : 2));
      last_shown = std::move(strokes);
    }
    strokes = {};
    shown = since_clear = 0;
  }

  void picture(const char* name, At at) {
    count_frame(at);
    if (tracing) std::fprintf(file, "picture %s\n", name);
    strokes = last_shown = {};
    shown = since_clear = since_pause = 0;
    pictures++;
  }

  // Time is the sum of the pauses. Nothing waits for them.
  void pause(i64 time, At at) {
    long long milliseconds = time.value;
    if (milliseconds < 0) {
      fail(at, "bad-argument",
           "`pause` needs a time that is not negative, but this is " + std::to_string(milliseconds),
           "the time is in milliseconds: `pause(1000)` shows the picture for a second");
    }
    if (milliseconds == 0) count_frame(at);
    if (milliseconds > 0) since_pause = frames = 0;
    if (tracing) std::fprintf(file, "pause %lld\n", milliseconds);
    shown = strokes.colors.size();
    if (milliseconds < duration.number - elapsed) {
      elapsed += milliseconds;
      return;
    }
    was_cut = !duration.given;
    finish(0);
  }

 private:
  Stage stage = {};
  std::string path;
  std::FILE* file = nullptr;
  bool tracing = false, has_drawn = false, was_cut = false;

  Strokes strokes, last_shown;  // A still of an animation is its last frame that is not empty.
  std::size_t shown = 0;
  long long since_clear = 0, since_pause = 0, frames = 0, pictures = 0, elapsed = 0;

  std::string draft() const { return path + ".part"; }

  // A rename would change the file's owner, break its links, and fail on Windows if it is there.
  void publish() {
    std::FILE* from = std::fopen(draft().c_str(), "rb");
    if (!from) give_up();
    // The old file grows first, so that a full disk shows while its content is still whole.
    if (struct stat old; stat(path.c_str(), &old) == 0 && S_ISREG(old.st_mode)) {
      if (!copy(from, old.st_size, std::fopen(path.c_str(), "ab"))) {
        int cause = errno;
        [[maybe_unused]] int shortened = truncate(path.c_str(), old.st_size);
        errno = cause;
        give_up(from);
      }
    }
    std::FILE* to = std::fopen(path.c_str(), "wb");
    if (!to) give_up(from);
    if (!copy(from, 0, to)) {
      std::string reason = std::strerror(errno);
      refuse("cannot write " + path + ": " + reason + "; its new content is kept in " + draft());
    }
    std::fclose(from);
    std::remove(draft().c_str());
  }

  // Copies from an offset on, closes `to`, and tells whether all of it was written.
  static bool copy(std::FILE* from, off_t start, std::FILE* to) {
    if (!to) return false;
    static char bytes[1 << 16];
    fseeko(from, start, SEEK_SET);
    while (std::size_t size = std::fread(bytes, 1, sizeof bytes, from)) {
      if (std::fwrite(bytes, 1, size, to) < size) break;
    }
    bool failed = std::ferror(from) || std::ferror(to);
    return std::fclose(to) == 0 && !failed;
  }

  [[noreturn]] void give_up(std::FILE* opened = nullptr) {
    std::string reason = std::strerror(errno);
    if (opened) std::fclose(opened);  // Windows removes no file that is open.
    std::remove(draft().c_str());
    refuse("cannot write " + path + ": " + reason);
  }

  std::string digits(double value) const {
    return " " + (stage.single_precision ? exact(float(value)) : exact(value));
  }

  // On a flat stage, black is left unsaid.
  void end_stroke() {
    if (stage.medium == Stage::space || color != 0) std::fprintf(file, " #%06x", color);
    std::fputc('\n', file);
  }

  void add(std::initializer_list<Spot> spots, At at) {
    if (std::max(since_clear, since_pause) >= max_strokes.number) {
      exceed(max_strokes, at,
             "the drawing has reached its limit of " + count(max_strokes.number) + " strokes",
             since_clear > since_pause ? "an animation keeps every frame's strokes unless it calls "
                                         "`clear()` after each pause"
                                       : "look for a loop that draws and never ends");
    }
    since_clear++, since_pause++;
    has_drawn = true;
    if (tracing) return;
    strokes.spots.insert(strokes.spots.end(), spots);
    strokes.colors.push_back(color);
  }

  void count_frame(At at) {
    if (++frames <= max_frames.number) return;
    exceed(max_frames, at,
           "the program has started " + count(max_frames.number) +
               " frames or pictures, and no time has passed",
           "look for a loop that never ends; an animation needs a pause of at least 1 millisecond");
  }
};

inline Canvas canvas;

inline void open_canvas(const char* usual_name, Stage stage) {
  canvas.open(usual_name, stage);
  before_exit.push_back([] { canvas.save(); });
}

}  // namespace rt
