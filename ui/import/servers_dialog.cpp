#include "ui/import/servers_dialog.h"

#include <QFormLayout>
#include <QLineEdit>

#include "ui/common/fields.h"
#include "ui/common/messages.h"

namespace talweg::ui {

ServersDialog::ServersDialog(DownloadSettings& settings, QWidget* parent)
    : QDialog(parent), settings_(settings), proxy_(new QLineEdit(QString::fromStdString(settings.proxy))) {
  setWindowTitle(tr("Servers"));
  setMinimumWidth(760);
  auto* form = new QFormLayout(this);
  for (int index = 0; index < kServiceCount; ++index) {
    const ServiceInfo& service = infoOf(static_cast<Service>(index));
    QLineEdit* field = addresses_[index] = new QLineEdit(QString::fromStdString(settings.addresses[index]));
    field->setObjectName(service.key);
    field->setPlaceholderText(service.address);
    field->setCursorPosition(0);
    form->addRow(QString(service.name) + ':', field);
  }
  proxy_->setPlaceholderText(tr("As the system says"));
  form->addRow(tr("Proxy:"), proxy_);
  form->addRow(dialogButtons(this, tr("Save")));
}

void ServersDialog::accept() {
  try {
    DownloadSettings edited = settings_;
    for (int index = 0; index < kServiceCount; ++index) {
      const ServiceInfo& service = infoOf(static_cast<Service>(index));
      const std::string address = addresses_[index]->text().trimmed().toStdString();
      edited.setAddress(service.key, address.empty() ? service.address : address);
    }
    edited.proxy = proxy_->text().trimmed().toStdString();
    saveDownloadSettings(edited);
    settings_ = edited;
    QDialog::accept();
  } catch (const std::exception& failure) {
    showFailure(this, tr("The servers could not be saved."), failure.what());
  }
}

}  // namespace talweg::ui
