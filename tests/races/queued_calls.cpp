// Qt hands a queued call from one thread to another under a lock that ThreadSanitizer cannot see, as Debian's Qt is not
// built for it. This repeats that hand-over with an atomic. The linker sends Qt's function here: see CMakeLists.txt.
#include <QCoreApplication>
#include <atomic>
#include <tuple>

bool invokeInQt(QObject* receiver, void* slot, int connection, void* result) asm("__real_" TALWEG_INVOKE);
bool invokeVisibly(QObject* receiver, void* slot, int connection, void* result) asm("__wrap_" TALWEG_INVOKE);

namespace {

std::atomic<int> queuedCalls = 0;

class Arrivals : public QObject {
 public:
  using QObject::QObject;

  bool eventFilter(QObject* /*receiver*/, QEvent* event) override {
    if (event->type() == QEvent::MetaCall) std::ignore = queuedCalls.load(std::memory_order_acquire);
    return false;
  }
};

void watchArrivals() {
  qApp->installEventFilter(new Arrivals(qApp));
}

}  // namespace

bool invokeVisibly(QObject* receiver, void* slot, int connection, void* result) {
  queuedCalls.fetch_add(1, std::memory_order_release);
  return invokeInQt(receiver, slot, connection, result);
}

Q_COREAPP_STARTUP_FUNCTION(watchArrivals)
