#include <graphics.h>
int main() {
    // The input is an option.
    for (int i = 10; i < 90; i++) putpixel(i, i, 1);
}
