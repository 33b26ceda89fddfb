#include "core/geo/map/box_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <utility>
#include <vector>

#include "core/geo/map/frame.h"

namespace talweg {
namespace {

constexpr std::size_t kMaxBoxText = 1 << 16;

/// A number of degrees, and the word or the hemisphere's letter that goes with it.
struct Angle {
  double degrees = 0;
  std::string label;
  char hemisphere = 0;
};

bool isDigitChar(char letter) {
  return letter >= '0' && letter <= '9';
}

bool isLetterChar(char letter) {
  return letter >= 'a' && letter <= 'z';
}

/// Lower-case ASCII with decimal points, and * for the degree sign.
std::string plainSpelling(std::string_view original) {
  std::string text(original.substr(0, kMaxBoxText));
  for (char& letter : text)
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  const std::array<std::pair<std::string_view, const char*>, 11> signs{{{"\u2212", "-"},
                                                                        {"\u2013", "-"},
                                                                        {"\u00b0", "*"},
                                                                        {"\u00ba", "*"},
                                                                        {"\u2032", "'"},
                                                                        {"\u2019", "'"},
                                                                        {"\u2033", "\""},
                                                                        {"\u201d", "\""},
                                                                        {"''", "\""},
                                                                        {"%2c", ","},
                                                                        {"\u00a0", " "}}};
  for (const auto& [sign, plain] : signs)
    for (std::size_t at = text.find(sign); at != text.npos; at = text.find(sign, at))
      text.replace(at, sign.size(), plain);

  // Commas are decimal if there is no point, and no run of digits and commas holds two.
  std::string decimal = text;
  int commas = 0;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] == ',' && isDigitChar(text[at - 1]) && (isDigitChar(text[at + 1]) || text[at + 1] == '-')) {
      if (++commas > 1) return text;
      if (text[at + 1] != '-') decimal[at] = '.';
    } else if (!isDigitChar(text[at]) && text[at] != '-') {
      commas = 0;
    }
  }
  return text.find('.') == text.npos ? decimal : text;
}

std::vector<Angle> anglesIn(std::string_view text) {
  std::vector<Angle> angles;
  Angle next;
  bool followsNumber = false;
  bool inDegrees = false;
  for (std::size_t at = 0; at < text.size();) {
    if (isLetterChar(text[at])) {
      std::string word;
      for (; at < text.size() && (isLetterChar(text[at]) || text[at] == '_'); ++at)
        if (text[at] != '_') word += text[at];
      const bool names = at < text.size() && (text[at] == '=' || text[at] == ':');
      if (word.size() > 1 || names || std::string_view("nsew").find(word[0]) == text.npos)
        next.label = word;
      else
        (followsNumber && angles.back().hemisphere == 0 ? angles.back() : next).hemisphere = word[0];
      followsNumber = inDegrees = false;
      continue;
    }
    double value = 0;
    const auto [end, failure] =
        std::from_chars(text.data() + at, text.data() + text.size(), value, std::chars_format::fixed);
    if (failure != std::errc{} || !std::isfinite(value)) {
      followsNumber = followsNumber && std::string_view(" *'\"").find(text[at]) != text.npos;
      ++at;
      continue;
    }
    at = static_cast<std::size_t>(end - text.data());
    const char unit = at < text.size() ? text[at] : ' ';
    if (inDegrees && followsNumber && (unit == '\'' || unit == '"')) {
      angles.back().degrees += std::copysign(value / (unit == '\'' ? 60 : 3600), angles.back().degrees);
      continue;
    }
    next.degrees = value;
    angles.push_back(std::exchange(next, {}));
    followsNumber = true;
    inDegrees = unit == '*';
  }
  return angles;
}

/// Splits angles by their hemispheres, keeping their order. False if one has none.
bool byHemisphere(const std::vector<Angle>& angles, std::vector<double>& longitudes, std::vector<double>& latitudes) {
  for (const Angle& angle : angles) {
    if (angle.hemisphere == 0) return false;
    const bool negative = angle.hemisphere == 'w' || angle.hemisphere == 's';
    (angle.hemisphere == 'w' || angle.hemisphere == 'e' ? longitudes : latitudes)
        .push_back(negative ? -std::abs(angle.degrees) : angle.degrees);
  }
  return true;
}

std::optional<GeoBox> boxByLabels(const std::vector<Angle>& angles) {
  const std::array<std::vector<std::string_view>, 4> names{
      {{"w", "west", "left", "minlon", "lonmin", "minx", "xmin"},
       {"s", "south", "bottom", "minlat", "latmin", "miny", "ymin"},
       {"e", "east", "right", "maxlon", "lonmax", "maxx", "xmax"},
       {"n", "north", "top", "maxlat", "latmax", "maxy", "ymax"}}};
  std::map<std::size_t, double> edges;
  for (const Angle& angle : angles)
    for (std::size_t edge = 0; edge < names.size(); ++edge) {
      if (std::count(names[edge].begin(), names[edge].end(), angle.label) == 0) continue;
      const bool negative = angle.hemisphere == 'w' || angle.hemisphere == 's';
      edges[edge] = negative ? -std::abs(angle.degrees) : angle.degrees;
    }
  if (edges.size() != 4) return std::nullopt;
  return GeoBox{edges[0], edges[1], edges[2], edges[3]};
}

/// The text after `mark`, up to the first of `ends`.
std::optional<std::string_view> textAfter(std::string_view text, std::string_view mark, const char* ends) {
  const std::size_t at = text.find(mark);
  if (at == text.npos) return std::nullopt;
  text.remove_prefix(at + mark.size());
  return text.substr(0, text.find_first_of(ends));
}

std::optional<GeoBox> boxOfFour(const std::vector<Angle>& angles, bool latitudeFirst) {
  if (angles.size() != 4) return std::nullopt;
  const int x = latitudeFirst ? 1 : 0;
  return GeoBox{angles[x].degrees, angles[1 - x].degrees, angles[2 + x].degrees, angles[3 - x].degrees};
}

std::optional<GeoBox> boxOfOutline(const std::vector<Angle>& angles) {
  if (angles.size() < 6 || angles.size() % 2 != 0) return std::nullopt;
  Bounds bounds;
  for (std::size_t index = 0; index < angles.size(); index += 2)
    bounds.add({wrapLongitude(angles[index].degrees, angles[0].degrees), angles[index + 1].degrees});
  return boxBetween(bounds.low.x, bounds.low.y, bounds.high.x, bounds.high.y);
}

std::optional<GeoBox> boxIn(std::string_view text) {
  if (const auto overpass = textAfter(text, "[bbox:", "]")) return boxOfFour(anglesIn(*overpass), true);
  if (const auto finder = textAfter(text, "bboxfinder.com/#", "&")) return boxOfFour(anglesIn(*finder), true);
  if (const auto query = textAfter(text, "bbox=", "&#")) return boxOfFour(anglesIn(*query), false);
  if (const auto json = textAfter(text, "\"bbox\"", "]")) return boxOfFour(anglesIn(*json), false);
  if (const auto json = textAfter(text, "\"coordinates\"", "}\"")) return boxOfOutline(anglesIn(*json));
  if (const auto wkt = textAfter(text, "polygon", ")")) return boxOfOutline(anglesIn(*wkt));
  const std::vector<Angle> angles = anglesIn(text);
  if (const auto labelled = boxByLabels(angles)) return labelled;
  if (angles.size() != 4) return std::nullopt;
  std::vector<double> x;
  std::vector<double> y;
  if (!byHemisphere(angles, x, y)) {
    const auto plain = [](const Angle& angle) { return angle.hemisphere == 0; };
    return std::all_of(angles.begin(), angles.end(), plain) ? boxOfFour(angles, false) : std::nullopt;
  }
  if (x.size() != 2) return std::nullopt;
  if (wrapLongitude(x[1] - x[0]) < 0) std::swap(x[0], x[1]);  // two corners, in any order
  return GeoBox{x[0], std::min(y[0], y[1]), x[1], std::max(y[0], y[1])};
}

}  // namespace

std::optional<GeoBox> parseBox(std::string_view text) {
  std::optional<GeoBox> box = boxIn(plainSpelling(text));
  if (box && box->west < box->east && box->east - box->west < 180 && std::abs(box->west) <= 360 && box->east <= 360) {
    box->west = wrapLongitude(box->west);  // as in 179..181
    box->east = wrapLongitude(box->east);
  }
  return box;
}

std::optional<Point> parsePlace(std::string_view text) {
  const std::string plain = plainSpelling(text);
  std::vector<Angle> angles = anglesIn(plain);
  if (angles.size() == 1) angles = anglesIn(text);        // "47,9" was no decimal comma
  if (const auto map = textAfter(plain, "#map=", "&")) {  // zoom/latitude/longitude
    angles = anglesIn(*map);
    if (!angles.empty()) angles.erase(angles.begin());
  } else if (const auto view = textAfter(plain, "/@", "/")) {  // latitude,longitude,zoom
    angles = anglesIn(*view);
    if (angles.size() > 2) angles.resize(2);
  }
  if (angles.size() != 2) return std::nullopt;
  std::vector<double> x;
  std::vector<double> y;
  Point place{angles[1].degrees, angles[0].degrees};
  if (angles[0].label.starts_with("lon") || angles[0].label == "lng") std::swap(place.x, place.y);
  if (byHemisphere(angles, x, y)) {
    if (x.size() != 1) return std::nullopt;
    place = {x[0], y[0]};
  }
  if (std::abs(place.x) > 180 || std::abs(place.y) > 90) return std::nullopt;
  return place;
}

}  // namespace talweg
