typedef struct { int column, row; } Cell;
