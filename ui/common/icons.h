#pragma once

#include <QIcon>

namespace talweg::ui {

/// The icon resources/icons/NAME.svg, drawn at any size in the palette's text colour.
QIcon icon(const QString& name);

}  // namespace talweg::ui
