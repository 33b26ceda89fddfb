#pragma once

#include <QPushButton>
#include <functional>

namespace talweg::ui {

/// A button that Enter in a field does not press.
inline QPushButton* commandButton(const QString& text, const std::function<void()>& run) {
  auto* button = new QPushButton(text);
  button->setAutoDefault(false);
  QObject::connect(button, &QPushButton::clicked, button, run);
  return button;
}

}  // namespace talweg::ui
