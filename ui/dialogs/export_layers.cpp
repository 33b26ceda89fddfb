#include "ui/dialogs/export_layers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

#include "core/export/engines/preset.h"
#include "ui/common/fields.h"

namespace talweg::ui {
namespace {

struct LayerTick {
  ExportLayer layer;
  QString label;
  QString tip;
};

/// A column for the land itself, one for what lies on it, and one for the erosion masks.
std::array<std::vector<LayerTick>, 3> layerTicks() {
  using Layer = ExportLayer;
  return {
      {{{Layer::Heights, ExportLayers::tr("Heights"), ExportLayers::tr("The heightmap")},
        {Layer::Splat, ExportLayers::tr("Splatmaps"),
         ExportLayers::tr("The ground cover as RGBA pictures, or as what the engine takes in their place")},
        {Layer::Weights, ExportLayers::tr("Weights"),
         ExportLayers::tr("The ground cover as one grey picture for each layer")},
        {Layer::Colour, ExportLayers::tr("Colour"), ExportLayers::tr("The ground from above, with no shading")},
        {Layer::Normals, ExportLayers::tr("Normals"), ExportLayers::tr("A normal map")},
        {Layer::Mesh, ExportLayers::tr("Mesh"), ExportLayers::tr("Triangles, with the colour as their texture")}},
       {{Layer::Water, ExportLayers::tr("Water"), ExportLayers::tr("A mask of the sea, lakes and rivers")},
        {Layer::Roads, ExportLayers::tr("Roads"), ExportLayers::tr("A mask of the roads")},
        {Layer::Buildings, ExportLayers::tr("Buildings"), ExportLayers::tr("A mask of the buildings")},
        {Layer::Features, "GeoJSON", ExportLayers::tr("Rivers, lakes, roads and buildings as lines and shapes")}},
       {{Layer::Flow, ExportLayers::tr("Flow"), ExportLayers::tr("A mask of where water runs")},
        {Layer::Wetness, ExportLayers::tr("Wetness"), ExportLayers::tr("A mask of where the ground is damp")},
        {Layer::Sediment, ExportLayers::tr("Sediment"), ExportLayers::tr("A mask of where loose ground has settled")},
        {Layer::Slope, ExportLayers::tr("Slope"), ExportLayers::tr("A mask of steep ground")},
        {Layer::Curvature, ExportLayers::tr("Curvature"), ExportLayers::tr("A mask of ridges and hollows")},
        {Layer::Occlusion, ExportLayers::tr("Occlusion"),
         ExportLayers::tr("A mask of how much sky the ground sees")}}}};
}

}  // namespace

ExportLayers::ExportLayers()
    : QGroupBox(tr("Layers")),
      form_(new QFormLayout),
      splatLayers_(numberField("splatLayers", kLeastSplatLayers, kCoverLayers, kCoverLayers)),
      normals_(choiceField("normalStyle", {tr("OpenGL: green is north"), tr("DirectX: green is south")})),
      meshFormat_(choiceField("meshFormat", {"glTF", "OBJ", "STL"})),
      meshError_(new QDoubleSpinBox),
      meshLevels_(numberField("meshLevels", 1, kMostMeshLevels, 1)) {
  auto* grid = new QGridLayout;
  int column = 0;
  for (const std::vector<LayerTick>& group : layerTicks()) {
    int row = 0;
    for (const LayerTick& entry : group) {
      auto* tick = ticks_[entry.layer] = new QCheckBox(entry.label);
      tick->setObjectName(kExportLayerNames[static_cast<int>(entry.layer)]);
      tick->setToolTip(entry.tip);
      connect(tick, &QCheckBox::toggled, this, [this, layer = entry.layer](bool on) {
        if (on)
          chosen_.insert(layer);
        else
          chosen_.erase(layer);
        Q_EMIT changed();
      });
      grid->addWidget(tick, row++, column);
    }
    ++column;
  }

  meshError_->setObjectName("meshError");
  meshError_->setRange(-0.01, 10'000);
  meshError_->setSpecialValueText(tr("A tenth of a cell"));
  meshError_->setSuffix(" m");
  meshError_->setKeyboardTracking(false);
  meshError_->setToolTip(tr("How far the mesh may lie above or below the heights. More gives fewer triangles."));
  splatLayers_->setToolTip(tr("Similar kinds of ground cover are merged, until there are this many"));
  form_->addRow(tr("&Kinds of ground:"), splatLayers_);
  form_->addRow(tr("No&rmals:"), normals_);
  form_->addRow(tr("&Mesh format:"), meshFormat_);
  form_->addRow(tr("Mes&h error:"), meshError_);
  form_->addRow(tr("&Levels of detail:"), meshLevels_);
  auto* both = new QVBoxLayout(this);
  both->addLayout(grid);
  both->addLayout(form_);

  for (QSpinBox* field : {splatLayers_, meshLevels_})
    connect(field, &QSpinBox::valueChanged, this, &ExportLayers::changed);
  for (QComboBox* field : {normals_, meshFormat_})
    connect(field, &QComboBox::currentIndexChanged, this, &ExportLayers::changed);
  connect(meshError_, &QDoubleSpinBox::valueChanged, this, &ExportLayers::changed);
}

void ExportLayers::showSettings(const ExportSettings& settings) {
  const QSignalBlocker blocker(this);
  const EnginePreset& preset = presetOf(settings.engine);
  chosen_ = settings.layers.value_or(preset.layers);
  splatLayers_->setMaximum(settings.engine == Engine::HTerrain ? preset.splatLayers : kCoverLayers);
  splatLayers_->setValue(settings.splatLayers.value_or(preset.splatLayers));
  normals_->setCurrentIndex(static_cast<int>(settings.normals.value_or(preset.normals)));
  meshFormat_->setCurrentIndex(static_cast<int>(settings.meshFormat) - static_cast<int>(ExportFormat::Glb));
  meshError_->setValue(settings.meshError.value_or(meshError_->minimum()));
  meshLevels_->setValue(settings.meshLevels);
}

void ExportLayers::adaptTo(Engine engine, bool namesMesh) {
  fixed_ = namesMesh || engine == Engine::Blender ? ExportLayer::Mesh : ExportLayer::Heights;
  for (const auto& [layer, tick] : ticks_) {
    const QSignalBlocker blocker(tick);
    tick->setChecked(has(layer));
    tick->setEnabled(layer != fixed_);
  }
  form_->setRowVisible(splatLayers_, has(ExportLayer::Splat) || has(ExportLayer::Weights));
  form_->setRowVisible(normals_, has(ExportLayer::Normals));
  form_->setRowVisible(meshFormat_, has(ExportLayer::Mesh) && !namesMesh);
  form_->setRowVisible(meshError_, has(ExportLayer::Mesh));
  form_->setRowVisible(meshLevels_, has(ExportLayer::Mesh));
}

void ExportLayers::fillIn(ExportSettings& settings) const {
  const EnginePreset& preset = presetOf(settings.engine);
  if (chosen_ != preset.layers) settings.layers = chosen_.empty() ? std::set{fixed_} : chosen_;
  if (splatLayers_->value() != preset.splatLayers) settings.splatLayers = splatLayers_->value();
  if (const auto style = static_cast<NormalStyle>(normals_->currentIndex()); style != preset.normals)
    settings.normals = style;
  settings.meshFormat = static_cast<ExportFormat>(static_cast<int>(ExportFormat::Glb) + meshFormat_->currentIndex());
  if (meshError_->value() >= 0) settings.meshError = meshError_->value();
  settings.meshLevels = meshLevels_->value();
}

}  // namespace talweg::ui
