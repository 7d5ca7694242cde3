// #include <graphics.h>
// int main() { putpixel(1, 2, WHITE); }
