// The stub for Qt. qt.rs declares the classes, members and constants that a program names, and defines LAB_QT_MEMBERS.
// No window is shown and no event is sent, so linelab calls the program's functions by themselves.
#include <algorithm>
#include <string>
#include <vector>

#define QT_BEGIN_NAMESPACE
#define QT_END_NAMESPACE
#define Q_OBJECT
#define Q_UNUSED(name)
#define SIGNAL(...) 0
#define SLOT(...) 0
#define slots
#define signals public
#define emit
#define override
#define qAbs std::abs
#define qMax std::max
#define qMin std::min
#define qSwap std::swap
#define qRgb(...) 0u
#define qDebug() LabQt()
#define tr(...) LabQt()

typedef unsigned QRgb;
typedef double qreal;
static int qRound(double value) { return value < 0 ? value - 0.5 : value + 0.5; }

template <class Number> struct LabPoint {
    Number across, down;
    LabPoint(Number x = 0, Number y = 0) : across(x), down(y) {}
    template <class Other> LabPoint(LabPoint<Other> other) : across(other.across), down(other.down) {}
    Number x() const { return across; }
    Number y() const { return down; }
    void setX(Number x) { across = x; }
    void setY(Number y) { down = y; }
};
struct QPoint : LabPoint<int> { using LabPoint::LabPoint; };
struct QPointF : LabPoint<double> { using LabPoint::LabPoint; };

template <class Item> struct QVector : std::vector<Item> {
    using std::vector<Item>::vector;
    void append(const Item& item) { this->push_back(item); }
};
template <class Item> using QList = QVector<Item>;

// What a window inherits. A program calls these without an object, so its other names must not be here.
#define LAB_IGNORED(name) template <class... A> static void name(const A&...) {}
struct LabWindow {
    template <class... A> LabWindow(const A&...) {}
    static int width() { return lab_width; }
    static int height() { return lab_height; }
    LAB_IGNORED(connect) LAB_IGNORED(update) LAB_IGNORED(repaint) LAB_IGNORED(show) LAB_IGNORED(close)
    LAB_IGNORED(resize) LAB_IGNORED(setFixedSize) LAB_IGNORED(setGeometry) LAB_IGNORED(setWindowTitle)
    LAB_IGNORED(setMouseTracking) LAB_IGNORED(setStyleSheet) LAB_IGNORED(setCentralWidget) LAB_IGNORED(paintEvent)
};

// Any other object. It accepts any use, and records what is drawn on it.
struct LabQt : LabWindow {
    template <class... A> LabQt(const A&...) {}
    operator int() const { return lab_lacks("the result of a function of Qt"), 0; }
    LabQt* operator->() { return this; }
    template <class T> LabQt operator<<(const T&) const { return *this; }
    template <class T> LabQt operator+(const T&) const { return *this; }
    friend LabQt operator+(const char*, const LabQt& text) { return text; }
    template <class T> void operator+=(const T&) {}

    template <class... A> static void setPixel(int x, int y, const A&...) { lab_screen_pixel(x, y); }
    template <class... A> static void setPixelColor(int x, int y, const A&...) { lab_screen_pixel(x, y); }
    static void setPixel(QPoint point, QRgb) { lab_screen_pixel(point.x(), point.y()); }
    static void drawPoint(int x, int y) { lab_screen_pixel(x, y); }
    static void drawPoint(QPoint point) { lab_screen_pixel(point.x(), point.y()); }
    // Qt rounds a point that has a fraction.
    static void drawPoint(QPointF point) { lab_screen_pixel(qRound(point.x()), qRound(point.y())); }
    static void drawLine(int x, int y, int x2, int y2) { lab_screen_shape("drawLine", x, y), lab_shape("drawLine", x2, y2); }
    static void drawRect(int x, int y, int, int) { lab_screen_shape("drawRect", x, y); }
    static void drawEllipse(int x, int y, int, int) { lab_screen_shape("drawEllipse", x, y); }
    template <class T> static void fillRect(int x, int y, int, int, const T&) { lab_screen_shape("fillRect", x, y); }
    LAB_QT_MEMBERS
};
