#include <SFML/Graphics.hpp>
#include <cmath>
#include <iostream>

int main() {
    int x, y, x2, y2;
    std::cin >> x >> y >> x2 >> y2;
    const int steps = std::max(std::abs(x2 - x), std::abs(y2 - y));
    sf::RenderWindow window(sf::VideoMode(800, 600), "DDA");
    // The list gets the line again in every frame.
    sf::VertexArray points(sf::Points);
    while (window.isOpen()) {
        for (sf::Event event; window.pollEvent(event);)
            if (event.type == sf::Event::Closed) window.close();
        for (int i = 0; i <= steps; i++) {
            const double part = steps ? 1.0 * i / steps : 0;
            points.append(sf::Vertex(sf::Vector2f(std::round(x + part * (x2 - x)), std::round(y + part * (y2 - y)))));
        }
        window.draw(points);
        window.display();
    }
}
