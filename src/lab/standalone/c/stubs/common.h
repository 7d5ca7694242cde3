// Stubs for the libraries that students draw with. They record points, open no window and never wait.
// This is valid C and C++. For each `linelab_NAME` here, linelab makes the program's NAME call it.
// The functions are inline, because GCC would otherwise compile the unused ones too.
#include <stddef.h>

#include "driver.h"

#ifdef __cplusplus
template <class... Arguments> int linelab_ignored(const Arguments&...) { return 0; }
// A template cannot take an array of variable length.
static inline int linelab_ignored(...) { return 0; }
#else
static inline int linelab_ignored() { return 0; }
#endif
