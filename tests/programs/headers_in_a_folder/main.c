#include "include/line.h"

int main() { bresenham(1, 2, 8, 5); }
