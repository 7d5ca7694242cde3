// Stands in for conio.h, dos.h and the like. Nothing waits, and a key is always ready.
#ifndef LINELAB_CONIO_H
#define LINELAB_CONIO_H
#include <unistd.h>

// A function of the program's own with the same name is a better match than one of these.
#define IGNORED(name) \
    inline int name(...) { return 0; }

inline int getch() { return 27; }
inline int getche() { return 27; }
inline int _getch() { return 27; }
inline int _getche() { return 27; }
inline int kbhit() { return 1; }
inline int _kbhit() { return 1; }
IGNORED(clrscr) IGNORED(clreol) IGNORED(gotoxy) IGNORED(textcolor) IGNORED(textbackground) IGNORED(cprintf)
IGNORED(delay) IGNORED(Sleep) IGNORED(sound) IGNORED(nosound) IGNORED(randomize) IGNORED(flushall)
#endif
