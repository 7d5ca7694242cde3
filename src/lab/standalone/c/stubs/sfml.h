// The parts of SFML 2 and 3 that students draw pixels with. It needs the other stubs.
#include <vector>

#define LAB_SF_IGNORED(name) template <class... A> bool name(const A&...) const { return true; }

namespace sf {
typedef unsigned char Uint8;
template <class T> struct Vector2 {
    T x, y;
    Vector2() : x(0), y(0) {}
    template <class X, class Y> Vector2(X x, Y y) : x(x), y(y) {}
};
typedef Vector2<float> Vector2f;
typedef Vector2<int> Vector2i;
typedef Vector2<unsigned> Vector2u;

struct Color {
    enum Name { Black, White, Red, Green, Blue, Yellow, Magenta, Cyan, Transparent };
    Color(int = 0, int = 0, int = 0, int = 0) {}
};
struct Time {};
template <class T> Time seconds(T) { return Time(); }
template <class T> Time milliseconds(T) { return Time(); }
namespace Style { enum { None, Titlebar, Resize, Close, Fullscreen, Default }; }
struct Keyboard { enum Key { Escape = 1, Space, Enter }; };
struct Event {
    enum EventType { Nothing, Closed, KeyPressed } type = Nothing;
    struct { int code = 0; } key;
    template <int> bool is() const { return false; }
};
struct VideoMode {
    Vector2u size;
    VideoMode(Vector2u size) : size(size) {}
    VideoMode(unsigned width, unsigned height) : size(width, height) {}
};

enum PrimitiveType { Points, Lines, LineStrip, LinesStrip = LineStrip };
struct Vertex {
    Vector2f position;
    Color color;
    Vertex(Vector2f position = Vector2f(), Color = Color()) : position(position) {}
};
struct VertexArray : std::vector<Vertex> {
    PrimitiveType type;
    VertexArray(PrimitiveType type = Points, size_t count = 0) : std::vector<Vertex>(count), type(type) {}
    void append(const Vertex& vertex) { push_back(vertex); }
    void setPrimitiveType(PrimitiveType other) { type = other; }
    size_t getVertexCount() const { return size(); }
};
struct Shape {
    const char* name;
    Vector2f position;
    Shape(const char* name) : name(name) {}
    void setPosition(Vector2f other) { position = other; }
    void setPosition(float x, float y) { position = Vector2f(x, y); }
    LAB_SF_IGNORED(setFillColor) LAB_SF_IGNORED(setOutlineColor) LAB_SF_IGNORED(setOutlineThickness)
    LAB_SF_IGNORED(setSize) LAB_SF_IGNORED(setRadius) LAB_SF_IGNORED(setOrigin)
};
struct RectangleShape : Shape { RectangleShape(Vector2f = Vector2f()) : Shape("RectangleShape") {} };
struct CircleShape : Shape { CircleShape(float = 0, int = 0) : Shape("CircleShape") {} };

struct Image {
    LAB_SF_IGNORED(create) LAB_SF_IGNORED(saveToFile)
    void setPixel(int x, int y, Color) { lab_screen_pixel(x, y); }
    void setPixel(Vector2u point, Color) { lab_screen_pixel(point.x, point.y); }
};
struct Texture { LAB_SF_IGNORED(create) LAB_SF_IGNORED(loadFromImage) LAB_SF_IGNORED(update) };
struct Sprite { Sprite(Texture = Texture()) {} LAB_SF_IGNORED(setTexture) };

struct RenderWindow {
    RenderWindow() {}
    RenderWindow(VideoMode mode, const char*, int = 0) { lab_resize(mode.size.x, mode.size.y); }
    Vector2u getSize() const { return Vector2u(lab_width, lab_height); }
    bool isOpen() const { return !lab_end_frame(1); }
    bool pollEvent(Event&) { return false; }
    const Event* pollEvent() { return 0; }
    void clear(Color = Color()) { lab_clear(); }
    LAB_SF_IGNORED(display) LAB_SF_IGNORED(close) LAB_SF_IGNORED(setFramerateLimit)
    void draw(const Sprite&) {}
    void draw(const Shape& shape) { lab_screen_shape(shape.name, shape.position.x, shape.position.y); }
    void draw(const VertexArray& array) { draw(array.data(), array.size(), array.type); }
    void draw(const Vertex* vertices, size_t count, PrimitiveType type) {
        for (const Vertex* it = vertices; it < vertices + count; it++) {
            if (type == Points) lab_y_down(1), lab_plot(it->position.x, it->position.y);
            else lab_screen_shape("sf::Lines", it->position.x, it->position.y);
        }
    }
};
// linelab renames `sleep`.
inline void linelab_sleep(Time) { lab_idle(); }
}
