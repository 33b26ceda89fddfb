#pragma once

#include <QColor>
#include <QIcon>
#include <QString>

#include "core/sketch/hex_class.h"

class QPainter;

namespace talweg::ui {

QString classLabel(HexClass kind);

/// They differ in lightness and from blue to yellow, so that people who confuse red and green can tell them apart.
QColor classColour(HexClass kind);

/// Black or white, whichever shows on the class's colour.
QColor classInk(HexClass kind);

/// The class's map symbol, on a hex that is one unit wide and centred on the origin.
void drawClassSymbol(QPainter& painter, HexClass kind);

/// A hex with the class's colour and symbol.
QIcon classIcon(HexClass kind);

}  // namespace talweg::ui
