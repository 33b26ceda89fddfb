#include "ui/application/palettes.h"

#include <QApplication>
#include <QPalette>
#include <QToolTip>

namespace talweg::ui {
namespace {

struct Shades {
  QRgb window, button, base, text, faint, link;
};

QPalette paletteOf(const Shades& shades) {
  QPalette palette{QColor(shades.button), QColor(shades.window)};
  for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, shades.text);
    palette.setColor(QPalette::Disabled, role, shades.faint);
  }
  palette.setColor(QPalette::PlaceholderText, shades.faint);
  palette.setColor(QPalette::Base, shades.base);
  palette.setColor(QPalette::Disabled, QPalette::Base, shades.window);
  palette.setColor(QPalette::AlternateBase, shades.window);
  palette.setColor(QPalette::ToolTipBase, shades.base);
  palette.setColor(QPalette::Link, shades.link);
  palette.setColor(QPalette::Highlight, QRgb{0x2f74c0});
  palette.setColor(QPalette::Disabled, QPalette::Highlight, shades.faint);
  palette.setColor(QPalette::HighlightedText, Qt::white);
  return palette;
}

}  // namespace

void usePalette(const QString& name) {
  constexpr Shades kLight{0xf2f2f1, 0xf2f2f1, 0xffffff, 0x24272b, 0x8c8f93, 0x1d5fa8};
  constexpr Shades kDark{0x2f3237, 0x3b3f45, 0x222428, 0xe4e6e9, 0x868a90, 0x7db8f5};
  // A palette with no colour of its own set takes them all from the desktop's theme.
  QPalette desktop;
  desktop.setResolveMask(0);
  QApplication::setPalette(name == "light" ? paletteOf(kLight) : name == "dark" ? paletteOf(kDark) : desktop);
  QToolTip::setPalette(QApplication::palette());
}

}  // namespace talweg::ui
