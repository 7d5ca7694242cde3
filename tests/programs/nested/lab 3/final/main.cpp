#include "draw/line.h"
int main() { bres(1, 2, 30, 9); }
