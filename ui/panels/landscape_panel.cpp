#include "ui/panels/landscape_panel.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QToolButton>

#include "ui/panels/setting_form.h"

namespace talweg::ui {
namespace {

/// A SettingForm::Setting: one member of one stage.
template <auto Stage, auto Member>
auto& settingOf(LandscapeSettings& settings) {
  return settings.*Stage.*Member;
}

template <auto Member>
constexpr auto kOfErosion = &settingOf<&LandscapeSettings::erosion, Member>;
template <auto Member>
constexpr auto kOfCover = &settingOf<&LandscapeSettings::cover, Member>;
template <auto Member>
constexpr auto kOfRivers = &settingOf<&LandscapeSettings::rivers, Member>;
template <auto Member>
constexpr auto kOfTowns = &settingOf<&LandscapeSettings::towns, Member>;

QToolButton* wideChoice(const QString& name, const QString& text) {
  auto* button = new QToolButton;
  button->setObjectName(name);
  button->setText(text);
  button->setCheckable(true);
  button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  return button;
}

}  // namespace

LandscapePanel::LandscapePanel(Workspace& workspace) : workspace_(workspace), titles_(new QButtonGroup(this)) {
  auto* column = new QVBoxLayout(this);
  column->setSpacing(2);
  addStage("erosionStage", tr("Erosion"), makeErosion());
  addStage("coverStage", tr("Cover"), makeCover());
  addStage("riverStage", tr("Rivers"), makeRivers());
  addStage("townStage", tr("Roads and towns"), makeTowns());
  column->addStretch();
  titles_->buttons().front()->setChecked(true);
}

void LandscapePanel::addStage(const QString& name, const QString& title, QWidget* form) {
  QToolButton* button = wideChoice(name, title);
  QFont bold = font();
  bold.setBold(true);
  button->setFont(bold);
  button->setAutoRaise(true);
  button->setArrowType(Qt::RightArrow);
  button->setIconSize({12, 12});
  button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  titles_->addButton(button);
  layout()->addWidget(button);
  layout()->addWidget(form);
  form->hide();
  connect(button, &QToolButton::toggled, form, [button, form](bool open) {
    button->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
    form->setVisible(open);
  });
}

QWidget* LandscapePanel::makeErosion() {
  auto* form = new SettingForm(workspace_.document, tr("Change Erosion"));
  form->addMainSwitch({"erosion", tr("Erode the land")}, kOfErosion<&ErosionSettings::enabled>);
  form->addSlider({"talus", tr("Talus angle:"), tr("Slopes steeper than this crumble into scree.")},
                  kOfErosion<&ErosionSettings::talusDegrees>, {10, 70, 1, "%1°"});
  form->addSlider({"erosionStrength", tr("Strength:"), tr("How much of what is too steep slides in each iteration.")},
                  kOfErosion<&ErosionSettings::strength>, {});
  form->addSlider({"iterations", tr("Iterations:"), tr("More of them carry the rubble further, and take longer.")},
                  kOfErosion<&ErosionSettings::iterations>, {0, 100, 1, "%1"});
  form->addSlider({"gullies", tr("Gullies:"), tr("Gullies and fans. They show in cells finer than the style's.")},
                  kOfErosion<&ErosionSettings::gullies>, {});
  form->addWide(makeBeforeAndAfter());
  return form;
}

QWidget* LandscapePanel::makeBeforeAndAfter() {
  auto* pair = new QWidget;
  auto* row = new QHBoxLayout(pair);
  row->setContentsMargins({});
  row->setSpacing(0);
  QToolButton* before = wideChoice("beforeErosion", tr("Before"));
  QToolButton* after = wideChoice("afterErosion", tr("After"));
  LiveTerrain& terrain = workspace_.terrain;
  for (QToolButton* button : {before, after}) {
    button->setAutoExclusive(true);
    button->setToolTip(tr("Compares the land before and after erosion. It changes only the view, never the export."));
    row->addWidget(button);
  }
  const auto follow = [&terrain, before, after] { (terrain.isBeforeErosion() ? before : after)->setChecked(true); };
  connect(&terrain, &LiveTerrain::statusChanged, pair, follow);
  follow();
  connect(before, &QToolButton::toggled, pair, [&terrain](bool on) {
    if (on != terrain.isBeforeErosion()) terrain.showBeforeErosion(on);
  });
  return pair;
}

QWidget* LandscapePanel::makeCover() {
  auto* form = new SettingForm(workspace_.document, tr("Change Cover"));
  form->addSwitch({"learnedCover", tr("As the style learned it"),
                   tr("Takes cover and colours from the style's region, where it has them. Otherwise rules decide.")},
                  kOfCover<&CoverSettings::learned>);
  form->addSlider({"forest", tr("Forest:"), tr("Less or more than the style would have.")},
                  kOfCover<&CoverSettings::forest>, {-100, 100});
  form->addSlider({"farmland", tr("Farmland:"), tr("Less or more than the style would have.")},
                  kOfCover<&CoverSettings::farmland>, {-100, 100});
  form->addHeight({"treeLine", tr("Tree line:"), tr("No forest grows above it. Type 0 to let the style decide.")},
                  kOfCover<&CoverSettings::treeLine>, 1800);
  form->addHeight({"snowLine", tr("Snow line:"), tr("Snow lies above it. Type 0 to let the style decide.")},
                  kOfCover<&CoverSettings::snowLine>, 2500);
  return form;
}

QWidget* LandscapePanel::makeRivers() {
  auto* form = new SettingForm(workspace_.document, tr("Change Rivers"));
  form->addMainSwitch({"rivers", tr("Add rivers")}, kOfRivers<&RiverSettings::enabled>);
  form->addSlider({"riverDensity", tr("Density:"), tr("From only the largest rivers to every brook.")},
                  kOfRivers<&RiverSettings::density>, {});
  form->addSlider({"riverWidth", tr("Width:"), tr("At 100 % rivers are as wide as in nature.")},
                  kOfRivers<&RiverSettings::width>, {25, 800});
  form->addSlider({"meanders", tr("Meanders:"), tr("How much rivers wind on flat ground.")},
                  kOfRivers<&RiverSettings::meanders>, {0, 200});
  return form;
}

QWidget* LandscapePanel::makeTowns() {
  auto* form = new SettingForm(workspace_.document, tr("Change Roads and Towns"));
  form->addMainSwitch({"towns", tr("Add roads and towns")}, kOfTowns<&TownSettings::enabled>);
  form->addSlider({"townDensity", tr("Towns:"), tr("At 0 % there are only the towns that you place.")},
                  kOfTowns<&TownSettings::density>, {0, 500});
  form->addSlider({"maxGrade", tr("Steepest road:"), tr("Where the ground is steeper, roads take hairpins.")},
                  kOfTowns<&TownSettings::maxGrade>, {2, 50});
  form->addSwitch({"buildings", tr("Buildings")}, kOfTowns<&TownSettings::buildings>);
  return form;
}

}  // namespace talweg::ui
