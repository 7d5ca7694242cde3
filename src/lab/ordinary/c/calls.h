// Goes before an ordinary program.
void linelab_plot(double x, double y);

// Visual Studio's, which need no header of their own.
#define scanf_s scanf
#define printf_s printf

// An object to call a method on. If it cannot be made without arguments, it is all zeros.
template <class T> auto linelab_new(int) -> decltype(new T) { return new T(); }
template <class T> T* linelab_new(...) { return (T*)calloc(1, sizeof(T)); }
