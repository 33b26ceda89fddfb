#pragma once

#include <QColor>
#include <QIcon>
#include <QString>

#include "core/terrain/cover_class.h"

namespace talweg::ui {

/// Unknown is "Automatic".
QString coverLabel(CoverClass cover);

/// How painted cover is marked on the canvas.
QColor coverColour(CoverClass cover);

QIcon coverIcon(CoverClass cover);

}  // namespace talweg::ui
