#include "core/export/meshes/mesh_writer.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

#include "core/io/error.h"
#include "core/io/json.h"
#include "core/io/text.h"

namespace talweg {
namespace {

constexpr std::uint64_t kMostIn32Bits = 0xFFFF'FFFF;
constexpr int kLongestMeshLine = 1000;

template <typename Value>
void appendBytes(std::string& bytes, const Value& value) {
  bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

[[noreturn]] void refuseHugeMesh(const StagedFile& file) {
  throw FileError(file.path(), "would be larger than its format allows: ask for more tiles or a larger mesh error");
}

/// Its JSON comes first and must give every length, so the vertices and indices wait in files of their own.
class GlbWriter final : public MeshWriter {
 public:
  GlbWriter(StagedFile& file, const StagedFile& texture, const std::vector<std::string>& credits)
      : file_(file), texture_(texture), vertices_(file.path()), indices_(file.path()) {
    for (const std::string& credit : credits) copyright_ += (copyright_.empty() ? "" : "\n") + credit;
  }

  void add(const MeshPiece& piece) override {
    static_assert(sizeof(MeshVertex) == 32);
    std::string bytes;
    for (std::size_t index = 0; index < piece.vertices.size(); ++index) {
      if (piece.numbers[index] != vertexCount_) continue;
      ++vertexCount_;
      const MeshVertex& vertex = piece.vertices[index];
      appendBytes(bytes, vertex);
      for (int axis = 0; axis < 3; ++axis) {
        least_[axis] = std::min(least_[axis], vertex.position[axis]);
        most_[axis] = std::max(most_[axis], vertex.position[axis]);
      }
    }
    indexCount_ += 3 * piece.triangles.size();
    if (32 * vertexCount_ + 4 * indexCount_ > kMostIn32Bits) refuseHugeMesh(file_);
    vertices_.append(bytes);
    bytes.clear();
    for (const auto& triangle : piece.triangles)
      for (const int corner : triangle) appendBytes(bytes, piece.numbers[corner]);
    indices_.append(bytes);
  }

  void finish() override {
    const std::uint64_t textureBytes = texture_.size();
    const std::uint64_t padding = (4 - textureBytes % 4) % 4;
    const std::uint64_t binaryBytes = 32 * vertexCount_ + 4 * indexCount_ + textureBytes + padding;
    std::string json = describe(textureBytes, binaryBytes);
    json.resize((json.size() + 3) / 4 * 4, ' ');
    const std::uint64_t total = 28 + json.size() + binaryBytes;
    if (total > kMostIn32Bits) refuseHugeMesh(file_);

    std::string head = "glTF";
    for (const std::uint64_t word : {std::uint64_t{2}, total, json.size()})
      appendBytes(head, static_cast<std::uint32_t>(word));
    head += "JSON" + json;
    appendBytes(head, static_cast<std::uint32_t>(binaryBytes));
    file_.append(head.append("BIN", 4));
    file_.appendFile(vertices_);
    file_.appendFile(indices_);
    file_.appendFile(texture_);
    file_.append(std::string(padding, '\0'));
  }

 private:
  std::string describe(std::uint64_t textureBytes, std::uint64_t binaryBytes) const {
    const auto list = [](const MeshVector& vector) {
      return jsonList({jsonNumber(1.0 * vector[0]), jsonNumber(1.0 * vector[1]), jsonNumber(1.0 * vector[2])});
    };
    // 5126 is a float and 5125 a uint32; 34962 and 34963 are vertex and index buffers; 33071 clamps to the edge.
    return fmt::format(
        R"({{"asset":{{"version":"2.0","generator":"Talweg"{0}}},"scene":0,"scenes":[{{"nodes":[0]}}],)"
        R"("nodes":[{{"name":{1},"mesh":0}}],"meshes":[{{"name":{1},"primitives":[{{"attributes":)"
        R"({{"POSITION":0,"NORMAL":1,"TEXCOORD_0":2}},"indices":3,"material":0}}]}}],)"
        R"("materials":[{{"name":"ground","pbrMetallicRoughness":{{"baseColorTexture":{{"index":0}},)"
        R"("metallicFactor":0,"roughnessFactor":1}}}}],"textures":[{{"sampler":0,"source":0}}],)"
        R"("samplers":[{{"wrapS":33071,"wrapT":33071}}],"images":[{{"bufferView":2,"mimeType":"image/png"}}],)"
        R"("accessors":[{{"bufferView":0,"componentType":5126,"count":{2},"type":"VEC3","min":{3},"max":{4}}},)"
        R"({{"bufferView":0,"byteOffset":12,"componentType":5126,"count":{2},"type":"VEC3"}},)"
        R"({{"bufferView":0,"byteOffset":24,"componentType":5126,"count":{2},"type":"VEC2"}},)"
        R"({{"bufferView":1,"componentType":5125,"count":{5},"type":"SCALAR"}}],)"
        R"("bufferViews":[{{"buffer":0,"byteLength":{6},"byteStride":32,"target":34962}},)"
        R"({{"buffer":0,"byteOffset":{6},"byteLength":{7},"target":34963}},)"
        R"({{"buffer":0,"byteOffset":{8},"byteLength":{9}}}],"buffers":[{{"byteLength":{10}}}]}})",
        copyright_.empty() ? "" : R"(,"copyright":)" + jsonText(copyright_), jsonText(file_.path().stem().string()),
        vertexCount_, list(least_), list(most_), indexCount_, 32 * vertexCount_, 4 * indexCount_,
        32 * vertexCount_ + 4 * indexCount_, textureBytes, binaryBytes);
  }

  StagedFile& file_;
  const StagedFile& texture_;
  StagedFile vertices_;
  StagedFile indices_;
  std::string copyright_;
  std::uint64_t vertexCount_ = 0;
  std::uint64_t indexCount_ = 0;
  MeshVector least_{HUGE_VALF, HUGE_VALF, HUGE_VALF};
  MeshVector most_{-HUGE_VALF, -HUGE_VALF, -HUGE_VALF};
};

class ObjWriter final : public MeshWriter {
 public:
  ObjWriter(StagedFile& file, const std::filesystem::path& material, const std::vector<std::string>& credits)
      : file_(file) {
    std::string head = "# Terrain from Talweg, in metres: x is east, y is up and z is south\n";
    // In quotes, since a backslash at the end of a line would join the next to it.
    for (const std::string& credit : credits) head += "# \"" + printable(credit, kLongestMeshLine) + "\"\n";
    file.append(head + fmt::format("mtllib {}\no {}\nusemtl ground\ns 1\n",
                                   printable(material.filename().string(), kLongestMeshLine),
                                   printable(file.path().stem().string(), kLongestMeshLine)));
  }

  void add(const MeshPiece& piece) override {
    std::string text;
    const auto number = [&text](auto value, auto... format) {
      std::array<char, 64> digits{};
      text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), value, format...).ptr);
    };
    const auto line = [&](const char* key, std::initializer_list<float> values, auto... precision) {
      text += key;
      for (const float value : values) {
        text += ' ';
        number(value, std::chars_format::fixed, precision...);
      }
      text += '\n';
    };
    for (std::size_t index = 0; index < piece.vertices.size(); ++index) {
      if (piece.numbers[index] != vertexCount_) continue;
      ++vertexCount_;
      const auto& [position, normal, texture] = piece.vertices[index];
      line("v", {position[0], position[1], position[2]});
      line("vt", {texture[0], 1 - texture[1]}, 6);
      line("vn", {normal[0], normal[1], normal[2]}, 4);
    }
    for (const auto& triangle : piece.triangles) {
      text += 'f';
      for (const int corner : triangle)
        for (const char separator : {' ', '/', '/'}) {
          text += separator;
          number(piece.numbers[corner] + 1);
        }
      text += '\n';
    }
    file_.append(text);
  }

 private:
  StagedFile& file_;
  std::uint32_t vertexCount_ = 0;
};

class StlWriter final : public MeshWriter {
 public:
  StlWriter(StagedFile& file, MeshVector base) : file_(file), base_(withZUp(base)) {
    std::string head = "Terrain from Talweg, in metres: x is east, y is north and z is up";
    head.resize(kTitleBytes + 4, ' ');
    file.append(head);
  }

  void add(const MeshPiece& piece) override {
    std::string bytes;
    const auto top = [&piece](int index) { return withZUp(piece.vertices[index].position); };
    const auto foot = [&](int index) { return MeshVector{top(index)[0], top(index)[1], base_[2]}; };
    for (const auto& [a, b, c] : piece.triangles) facet(top(a), top(b), top(c), bytes);
    for (const auto& [from, to] : piece.rim) {
      facet(top(to), top(from), foot(from), bytes);
      facet(top(to), foot(from), foot(to), bytes);
      facet(foot(to), foot(from), base_, bytes);
    }
    if (facets_ > kMostIn32Bits) refuseHugeMesh(file_);
    file_.append(bytes);
  }

  void finish() override {
    std::string count;
    appendBytes(count, static_cast<std::uint32_t>(facets_));
    file_.writeAt(kTitleBytes, count);
  }

 private:
  static constexpr std::size_t kTitleBytes = 80;

  static MeshVector withZUp(MeshVector vector) { return {vector[0], 0 - vector[2], vector[1]}; }

  void facet(MeshVector a, MeshVector b, MeshVector c, std::string& bytes) {
    MeshVector normal{};
    for (int axis = 0; axis < 3; ++axis) {
      const int u = (axis + 1) % 3;
      const int v = (axis + 2) % 3;
      normal[axis] = (b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u]);
    }
    const float length = std::hypot(normal[0], normal[1], normal[2]);
    for (float& part : normal) part = length > 0 ? part / length : 0;
    appendBytes(bytes, std::array{normal, a, b, c});
    appendBytes(bytes, std::uint16_t{0});
    ++facets_;
  }

  StagedFile& file_;
  MeshVector base_;
  std::uint64_t facets_ = 0;
};

}  // namespace

std::unique_ptr<MeshWriter> openGlbWriter(StagedFile& file, const StagedFile& texture,
                                          const std::vector<std::string>& credits) {
  return std::make_unique<GlbWriter>(file, texture, credits);
}

std::unique_ptr<MeshWriter> openObjWriter(StagedFile& file, const std::filesystem::path& material,
                                          const std::vector<std::string>& credits) {
  return std::make_unique<ObjWriter>(file, material, credits);
}

std::string objMaterial(const std::filesystem::path& texture) {
  return fmt::format("newmtl ground\nKd 1 1 1\nKs 0 0 0\nNs 0\nillum 1\nmap_Kd {}\n",
                     printable(texture.filename().string(), kLongestMeshLine));
}

std::unique_ptr<MeshWriter> openStlWriter(StagedFile& file, MeshVector base) {
  return std::make_unique<StlWriter>(file, base);
}

}  // namespace talweg
