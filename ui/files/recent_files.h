#pragma once

#include <QStringList>
#include <filesystem>

namespace talweg::ui {

/// Newest first.
QStringList recentFiles();
void addRecentFile(const std::filesystem::path& file);
void clearRecentFiles();

/// Where a file dialog should start: beside the newest recent file, or in the user's documents.
QString usualFolder();

}  // namespace talweg::ui
