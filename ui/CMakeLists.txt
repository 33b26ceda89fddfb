find_package(Qt6 6.4 REQUIRED COMPONENTS Svg Widgets)

add_library(talweg_ui STATIC)
talweg_sources(talweg_ui .)
set_target_properties(talweg_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_compile_definitions(talweg_ui PUBLIC QT_NO_KEYWORDS PRIVATE TALWEG_VERSION="${PROJECT_VERSION}")
target_compile_options(talweg_ui PRIVATE -O1)
target_precompile_headers(talweg_ui PRIVATE
  <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFormLayout> <QKeyEvent> <QLabel> <QMainWindow>
  <QMenu> <QMessageBox> <QPainter> <QPushButton> <QSettings> <QSpinBox> <QTimer> <QToolBar> <QUndoStack>
  <condition_variable> <filesystem> <numbers> <span> <stop_token> <thread>)
target_link_libraries(talweg_ui PUBLIC talweg_core Qt6::Widgets PRIVATE Qt6::Svg)
if(TARGET talweg_render)
  target_link_libraries(talweg_ui PUBLIC talweg_render)
endif()
