// Helps to call a program's functions. It goes after the program, and is valid C and C++.

#ifndef __cplusplus

#define LAB_NEW(type) ((type*)calloc(1, sizeof(type)))
#define LAB_POINTER(memory) (void*)memory
#define LAB_RESULT(call) call
#define LAB_COLLECT(name, value)

#else

// If an object cannot be made without arguments, it is all zeros.
template <class T> auto lab_new(int) -> decltype(new T) { return new T(); }
template <class T> T* lab_new(...) { return (T*)calloc(1, sizeof(T)); }
#define LAB_NEW(...) lab_new<__VA_ARGS__>(0)

// This converts to any pointer, such as one to the rows of an array.
struct LabPointer {
    const void* memory;
    template <class T> operator T*() const { return (T*)memory; }
};
#define LAB_POINTER(memory) LabPointer{memory}

// Records the points in a container. Any other value is ignored.
template <class T> auto lab_point(const char* name, const T& p, int) -> decltype((double)p.x, void()) { lab_value(name, p.x, p.y); }
template <class T> auto lab_point(const char* name, const T& p, int) -> decltype((double)p.first, (double)p.second, void()) {
    lab_value(name, p.first, p.second);
}
template <class T> auto lab_point(const char* name, const T& p, int) -> decltype((double)p[0], p.size(), void()) {
    if (p.size() >= 2) lab_value(name, p[0], p[1]);
}
template <class T> void lab_point(const char*, const T&, long) {}

// A list for OpenGL has the numbers of each point in turn. Those may include z, and a colour.
template <class T> auto lab_flat(const char* name, const T& all, int) -> decltype((double)all[0], all.size(), void()) {
    for (unsigned count = 2; count <= 6; count++)
        for (unsigned at = 0; all.size() % count == 0 && at < all.size(); at += count) lab_item(name, count, all[at], all[at + 1]);
}
template <class T> void lab_flat(const char*, const T&, long) {}

template <class T> auto lab_collect(const char* name, const T& all, int) -> decltype(all.begin(), void()) {
    for (const auto& point : all) lab_point(name, point, 0);
    lab_flat(name, all, 0);
}
template <class T> void lab_collect(const char*, const T&, long) {}
#define LAB_COLLECT(name, value) lab_collect(name, value, 0)

// The comma operator also accepts a function that returns nothing.
struct LabResult {};
template <class T> void operator,(const T& value, LabResult) { lab_collect(0, value, 0); }
#define LAB_RESULT(...) ((__VA_ARGS__), LabResult())

#ifdef LINELAB_STREAMS
// Gives std::cin one number at a time, so that the driver can count how many are read.
struct LabInput : std::streambuf {
    char word[32];
    int_type underflow() {
        setg(word, word, word + lab_read_word(word, sizeof word));
        return word[0];
    }
};
#endif

#endif
