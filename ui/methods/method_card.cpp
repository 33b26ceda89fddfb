#include "ui/methods/method_card.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>

#include "core/methods/catalogue.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/styles/buttons.h"

namespace talweg::ui {
namespace {

constexpr int kCardMapSide = 320;

QString summaryOf(std::optional<methods::Method> method) {
  if (!method) return MethodCard::tr("Real forms, and rivers that reach the sea.");
  const std::array summaries{MethodCard::tr("Heights, roads, rivers and buildings, pixel by pixel."),
                             MethodCard::tr("One small tile of heights and land cover."),
                             MethodCard::tr("Endless heights in the look of one region."),
                             MethodCard::tr("Endless heights with satellite colour."),
                             MethodCard::tr("Heights from five classes of hex.")};
  return summaries.at(static_cast<std::size_t>(*method));
}

}  // namespace

MethodCard::MethodCard(std::optional<methods::Method> method)
    : method_(method), map_(new QLabel), status_(plainLabel()), model_(new QComboBox(this)) {
  const QString name = method ? methods::nameOf(*method) : "Talweg";
  setObjectName(name);
  setFrameShape(StyledPanel);
  auto* title = new QLabel("<b>" + name + "</b>");
  map_->setObjectName("map");
  map_->setAccessibleName(name);
  map_->setFixedSize(kCardMapSide, kCardMapSide);
  map_->setAlignment(Qt::AlignCenter);
  status_->setObjectName("status");
  model_->setAccessibleName(tr("Model"));
  model_->addItem(tr("Bundled model"));
  if (method && QFileInfo::exists(fromPath(methods::userModelPath(*method)))) model_->addItem(tr("Your model"));
  model_->setCurrentIndex(model_->count() - 1);
  model_->setHidden(model_->count() == 1);
  connect(model_, &QComboBox::currentIndexChanged, this, &MethodCard::modelChanged);

  auto* heading = new QHBoxLayout;
  heading->addWidget(title, 1);
  heading->addWidget(model_);
  auto* column = new QVBoxLayout(this);
  column->addWidget(map_);
  column->addLayout(heading);
  column->addWidget(plainLabel(summaryOf(method)));
  column->addWidget(status_);
  column->addStretch();
  const auto offer = [&](MethodUse use, const QString& text, const QString& tip) {
    buttons_.push_back(commandButton(text, [this, use] { Q_EMIT chosen(use); }));
    buttons_.back()->setToolTip(tip);
    column->addWidget(buttons_.back());
  };
  if (method) {
    offer(MethodUse::Open, tr("Open in 3D"), tr("Show this land as it is, to erode it and export it."));
    offer(MethodUse::Layout, tr("Use as Layout"),
          tr("Start a map of small hexes that keeps these forms, with Talweg's detail and rivers that drain."));
    if (!methods::takesSketch(*method))
      offer(MethodUse::Trace, tr("Trace into Hexes"), tr("Start a map of hexes that are large enough to paint."));
  }
  showWaiting();
}

std::filesystem::path MethodCard::modelPath() const {
  if (!method_) return {};
  return model_->currentIndex() > 0 ? methods::userModelPath(*method_) : methods::bundledModelPath(*method_);
}

void MethodCard::showState(const QString& text, bool waiting, std::shared_ptr<const MethodLand> land) {
  land_ = std::move(land);
  waiting_ = waiting;
  status_->setText(text);
  map_->setEnabled(land_ != nullptr);
  for (QPushButton* button : buttons_) button->setEnabled(land_ != nullptr);
}

void MethodCard::showWaiting() {
  showState(tr("Generating…"), true);
}

void MethodCard::showLand(std::shared_ptr<const MethodLand> land, const QImage& map, double seconds) {
  QPixmap picture =
      QPixmap::fromImage(map.scaled(map_->size() * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
  picture.setDevicePixelRatio(devicePixelRatio());
  map_->setPixmap(picture);
  const Point kilometres = land->terrain.extent() / 1000;
  const auto number = [this](double value) { return locale().toString(value, 'f', 1); };
  showState(tr("%1 × %2 km, made in %3 s").arg(number(kilometres.x), number(kilometres.y), number(seconds)), false,
            std::move(land));
}

void MethodCard::showProblem(const QString& problem) {
  map_->clear();
  showState(problem, false);
}

}  // namespace talweg::ui
