#include <graphics.h>

int* corners;

void turn_polygon(int degrees) {
    for (int i = 0; i < 3; i++) corners[i] += degrees;
}

int main() {
    line(0, 0, 50, 20);
}
