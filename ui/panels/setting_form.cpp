#include "ui/panels/setting_form.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>
#include <QSpinBox>

namespace talweg::ui {
namespace {

/// Steps of one field are undone together, and never with another's.
MergeKey mergeKeyOf(const QString& name) {
  return static_cast<MergeKey>(static_cast<int>(MergeKey::FirstLandscapeSetting) + qHash(name) % (1U << 30U));
}

/// Its least value stands for "Automatic", from which a step goes to a likely height and not to the next one.
class HeightField : public QSpinBox {
 public:
  explicit HeightField(int usual) : usual_(usual) {}

  void stepBy(int steps) override { value() == minimum() && steps > 0 ? setValue(usual_) : QSpinBox::stepBy(steps); }

 private:
  int usual_;
};

}  // namespace

SettingForm::SettingForm(Document& document, QString undoText)
    : document_(document), undoText_(std::move(undoText)), form_(new QFormLayout(this)) {
  form_->setContentsMargins(8, 2, 0, 8);
}

void SettingForm::follow(const std::function<void(LandscapeSettings&)>& show) {
  const auto update = [this, show] {
    LandscapeSettings settings = document_.project().landscape;
    show(settings);
  };
  connect(&document_, &Document::changed, this, update);
  update();
}

void SettingForm::addWide(QWidget* widget) {
  form_->addRow(widget);
}

void SettingForm::addMainSwitch(const Row& row, Setting<bool> setting) {
  addSwitch(row, setting);
  auto* rest = new QWidget;
  addWide(rest);
  form_ = new QFormLayout(rest);
  form_->setContentsMargins({});
  follow([rest, setting](LandscapeSettings& settings) { rest->setEnabled(setting(settings)); });
}

void SettingForm::addSwitch(const Row& row, Setting<bool> setting) {
  auto* box = new QCheckBox(row.label);
  box->setObjectName(row.name);
  box->setToolTip(row.tip);
  addWide(box);
  follow([box, setting](LandscapeSettings& settings) { box->setChecked(setting(settings)); });
  connect(box, &QCheckBox::clicked, this, [this, setting](bool on) {
    document_.edit(undoText_, [&](Project& project) { setting(project.landscape) = on; });
  });
}

void SettingForm::addSlider(const Row& row, Setting<double> setting, const Scale& scale) {
  addSlider(
      row, Read(setting), [setting](LandscapeSettings& settings, double value) { setting(settings) = value; }, scale);
}

void SettingForm::addSlider(const Row& row, Setting<int> setting, const Scale& scale) {
  addSlider(
      row, Read(setting), [setting](LandscapeSettings& settings, double value) { setting(settings) = qRound(value); },
      scale);
}

void SettingForm::addSlider(const Row& row, const Read& read, const Write& write, const Scale& scale) {
  auto* slider = new QSlider(Qt::Horizontal);
  slider->setObjectName(row.name);
  slider->setAccessibleName(QString(row.label).remove(':'));
  slider->setToolTip(row.tip);
  slider->setRange(scale.least, scale.most);
  slider->setPageStep(std::max(1, (scale.most - scale.least) / 10));
  auto* number = new QLabel;
  number->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  number->setFixedWidth(fontMetrics().horizontalAdvance("-100 %"));
  auto* line = new QHBoxLayout;
  line->addWidget(slider, 1);
  line->addWidget(number);
  form_->addRow(row.label, line);

  follow([=](LandscapeSettings& settings) {
    const int value = qRound(read(settings) * scale.perUnit);  // a file may hold more than the slider does
    const QSignalBlocker blocker(slider);
    slider->setValue(value);
    number->setText(scale.pattern.arg(value));
  });
  connect(slider, &QSlider::sliderPressed, this, [this] { document_.beginStroke(undoText_); });
  connect(slider, &QSlider::sliderReleased, this, [this] { document_.endStroke(); });
  connect(slider, &QSlider::valueChanged, this, [=, this, key = mergeKeyOf(row.name)](int value) {
    const auto change = [&](Project& project) { write(project.landscape, value / scale.perUnit); };
    number->setText(scale.pattern.arg(value));
    slider->isSliderDown() && document_.isInStroke() ? document_.adjust(change)
                                                     : document_.edit(undoText_, change, key);
  });
}

void SettingForm::addHeight(const Row& row, Setting<std::optional<double>> setting, int usual) {
  constexpr int kStep = 100;
  auto* field = new HeightField(usual);
  field->setObjectName(row.name);
  field->setToolTip(row.tip);
  field->setRange(0, 9000);
  field->setSingleStep(kStep);
  field->setSuffix(" m");
  field->setSpecialValueText(tr("Automatic"));
  field->setKeyboardTracking(false);
  field->setCorrectionMode(QSpinBox::CorrectToNearestValue);
  form_->addRow(row.label, field);
  follow([field, setting](LandscapeSettings& settings) {
    const QSignalBlocker blocker(field);
    field->setValue(setting(settings) ? std::max(1, qRound(*setting(settings))) : 0);
  });
  connect(field, &QSpinBox::valueChanged, this, [this, setting, key = mergeKeyOf(row.name)](int metres) {
    const auto height = metres > 0 ? std::optional<double>(metres) : std::nullopt;
    document_.edit(
        undoText_, [&](Project& project) { setting(project.landscape) = height; }, key);
  });
}

}  // namespace talweg::ui
