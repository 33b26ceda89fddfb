#include "ui/import/box_picker.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include "core/geo/map/box_text.h"
#include "ui/common/messages.h"
#include "ui/common/units.h"
#include "ui/import/world_map.h"

namespace talweg::ui {
namespace {

QDoubleSpinBox* kilometreField(const char* name, const QString& spoken) {
  auto* field = new QDoubleSpinBox;
  field->setObjectName(name);
  field->setAccessibleName(spoken);
  field->setRange(0.1, kMaxBoxSide / 1000);
  field->setDecimals(1);
  field->setValue(20);
  field->setSuffix(" km");
  return field;
}

}  // namespace

BoxPicker::BoxPicker(QWidget* parent)
    : QWidget(parent),
      map_(new WorldMap),
      text_(new QLineEdit),
      centre_(new QLineEdit),
      width_(kilometreField("boxWidth", tr("Width"))),
      height_(kilometreField("boxHeight", tr("Height"))) {
  text_->setObjectName("boxText");
  text_->setPlaceholderText(tr("West, south, east, north, or paste a box"));
  centre_->setObjectName("boxCentre");
  centre_->setPlaceholderText(tr("Latitude, longitude"));

  auto* hint = new QHBoxLayout;
  hint->addWidget(plainLabel(tr("Drag a box. The wheel zooms, and the right button pans. Map: NASA and NOAA.")), 1);
  for (const bool in : {false, true}) {
    auto* button = new QToolButton;
    button->setText(in ? QChar('+') : QChar(0x2212));
    button->setToolTip(in ? tr("Zoom in") : tr("Zoom out"));
    button->setAccessibleName(button->toolTip());
    connect(button, &QToolButton::clicked, this, [this, in] { map_->zoom(in ? 2 : 0.5); });
    hint->addWidget(button);
  }
  auto* around = new QHBoxLayout;
  around->addWidget(centre_, 1);
  around->addWidget(width_);
  around->addWidget(new QLabel(QChar(0xd7)));
  around->addWidget(height_);
  auto* form = new QFormLayout;
  form->addRow(tr("&Box:"), text_);
  auto* aroundLabel = new QLabel(tr("Ce&ntre and size:"));
  aroundLabel->setBuddy(centre_);
  form->addRow(aroundLabel, around);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(map_, 1);
  layout->addLayout(hint);
  layout->addLayout(form);
  setFocusProxy(text_);

  connect(map_, &WorldMap::boxDragged, this, [this](const GeoBox& box) { setBox(box, map_); });
  connect(text_, &QLineEdit::textEdited, this, &BoxPicker::takeText);
  connect(centre_, &QLineEdit::textEdited, this, &BoxPicker::takeCentre);
  for (QDoubleSpinBox* side : {width_, height_})
    connect(side, &QDoubleSpinBox::valueChanged, this, &BoxPicker::takeCentre);
}

Point BoxPicker::chosenSize() const {
  return Point{width_->value(), height_->value()} * 1000;
}

void BoxPicker::takeText() {
  const std::string text = text_->text().toStdString();
  std::optional<GeoBox> box = parseBox(text);
  if (const auto place = parsePlace(text); !box && place && text.starts_with("http"))
    box = boxAround(*place, chosenSize());
  setBox(box, text_);
}

void BoxPicker::takeCentre() {
  const std::optional<Point> place = parsePlace(centre_->text().toStdString());
  if (!place && sender() != centre_) return;
  setBox(place ? std::optional(boxAround(*place, chosenSize())) : std::nullopt, centre_);
}

void BoxPicker::setBox(const std::optional<GeoBox>& box, const QObject* origin) {
  box_ = box;
  const BoxFault fault = box ? faultOf(*box) : BoxFault::Empty;
  const bool drawable = fault == BoxFault::None || fault == BoxFault::TooLarge;
  if (origin != text_) text_->setText(box ? QString::fromStdString(toText(*box)).replace(",", ", ") : QString());
  if (origin != centre_)
    centre_->setText(drawable ? QString("%1, %2").arg(box->centre().y, 0, 'f', 5).arg(box->centre().x, 0, 'f', 5)
                              : QString());
  if (origin != centre_ && drawable) {
    const QSignalBlocker quietWidth(width_);
    const QSignalBlocker quietHeight(height_);
    width_->setValue(box->size().x / 1000);
    height_->setValue(box->size().y / 1000);
  }
  if (origin != map_) {
    map_->setBox(drawable ? box : std::nullopt);
    map_->showBox();
  }
  Q_EMIT changed();
}

QString BoxPicker::problem() const {
  if (!box_ && !centre_->text().trimmed().isEmpty()) return tr("The centre is not a latitude and a longitude.");
  if (!box_)
    return text_->text().trimmed().isEmpty() ? QString()
                                             : tr("That is not a box. Give west, south, east and north in degrees.");
  switch (faultOf(*box_)) {
    case BoxFault::None:
      break;
    case BoxFault::OffTheEarth:
      return tr("The box is off the Earth. Longitudes run to 180 and latitudes to 90.");
    case BoxFault::Empty:
      return tr("The box is empty.");
    case BoxFault::SwappedLatitudes:
      return tr("South and north are swapped.");
    case BoxFault::SwappedLongitudes:
      return tr("West and east are swapped.");
    case BoxFault::TooLarge:
      return tr("The box is too large: %1. A side may be %2 at most.")
          .arg(extentText(box_->size()), lengthText(kMaxBoxSide));
  }
  return {};
}

}  // namespace talweg::ui
