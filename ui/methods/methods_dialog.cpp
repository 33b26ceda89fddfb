#include "ui/methods/methods_dialog.h"

#include <QBoxLayout>
#include <QElapsedTimer>
#include <QLabel>
#include <QRandomGenerator>

#include "core/export/shaded_map.h"
#include "core/methods/catalogue.h"
#include "core/terrain/generator.h"
#include "ui/common/messages.h"
#include "ui/common/pictures.h"
#include "ui/styles/buttons.h"

namespace talweg::ui {
namespace {

constexpr int kCardPictureSide = 640;
constexpr int kSeedsOffered = 1'000'000;

Terrain landOf(const methods::Order& order, const BackendLoader& loadBackend, const Progress& progress) {
  GridRequest request;
  if (!order.model || methods::takesSketch(order.model->design.method))
    request = previewRequest(order.project, *order.styles.at(order.project.style), kShownSide);
  // Without cover, like the others: their relief is what is compared.
  if (!order.model) return generate(order.project, order.styles, request, progress, {}, {.cover = false});
  if (!loadBackend) throw Error("this program was started without the means to run the methods");
  return methods::makeLand(order, request, loadBackend(), progress);
}

QImage mapOf(const Terrain& land, const Progress& progress) {
  const bool wide = land.heights.width() >= land.heights.height();
  return toImage(shadedMap(land, {wide ? kCardPictureSide : 0, wide ? 0 : kCardPictureSide}, progress));
}

}  // namespace

MethodsDialog::MethodsDialog(QWidget* parent, Kind kind, Project project, StyleSet styles, BackendLoader loadBackend)
    : QDialog(parent),
      project_(std::move(project)),
      styles_(std::move(styles)),
      loadBackend_(std::move(loadBackend)),
      seed_(new QLabel) {
  setWindowTitle(kind == Kind::Compare ? tr("Compare the Methods") : tr("Surprise Me"));
  if (kind == Kind::Compare) cards_.push_back(new MethodCard({}));
  for (const methods::Method method : methods::kMethods)
    if (methods::takesSketch(method) == (kind == Kind::Compare)) cards_.push_back(new MethodCard(method));
  auto* row = new QHBoxLayout;
  for (MethodCard* card : cards_) {
    row->addWidget(card);
    connect(card, &MethodCard::chosen, this, [this, card](MethodUse use) {
      land_ = card->land();
      use_ = use;
      accept();
    });
    connect(card, &MethodCard::modelChanged, this, [this, card] {
      card->showWaiting();
      makeNext();
    });
  }
  auto* foot = new QHBoxLayout;
  foot->addWidget(commandButton(tr("Another Seed"), [this] { reseed(); }));
  foot->addWidget(seed_, 1);
  foot->addWidget(commandButton(tr("Close"), [this] { reject(); }));
  auto* column = new QVBoxLayout(this);
  column->addLayout(row);
  column->addLayout(foot);
  connect(this, &QDialog::finished, this, [this] { worker_.stop(); });
  if (kind == Kind::Surprise)
    reseed();
  else
    makeNext();
}

void MethodsDialog::reseed() {
  project_.seed = QRandomGenerator::global()->bounded(kSeedsOffered);
  for (MethodCard* card : cards_) card->showWaiting();
  makeNext();
}

void MethodsDialog::makeNext() {
  seed_->setText(tr("Seed %1").arg(project_.seed));
  // From the right, where the quickest are; but Talweg's own comes first.
  MethodCard* card = nullptr;
  for (MethodCard* each : cards_)
    if (each->isWaiting() && (card == nullptr || card->method())) card = each;
  if (card == nullptr) return;
  worker_.start([this, card, method = card->method(), path = card->modelPath(),
                 order = methods::Order{{}, project_, styles_}](const std::stop_token& stop) {
    std::function<void()> show;
    try {
      const auto land = std::make_shared<MethodLand>(MethodLand{order});
      if (method) land->order.model = std::make_shared<methods::Model>(methods::readModelOf(*method, path));
      if (method && loadBackend_) loadBackend_();  // which is not the method's time
      QElapsedTimer timer;
      timer.start();
      land->terrain = landOf(land->order, loadBackend_, {{}, stop});
      const double seconds = static_cast<double>(timer.elapsed()) / 1000;
      show = [card, land, seconds, map = mapOf(land->terrain, {{}, stop})] { card->showLand(land, map, seconds); };
    } catch (...) {
      show = [card, problem = causeOf(std::current_exception())] { card->showProblem(problem); };
    }
    worker_.deliver(stop, [this, show] {
      show();
      makeNext();
    });
  });
}

}  // namespace talweg::ui
