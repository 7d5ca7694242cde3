#include <GL/glew.h>
#include <GLFW/glfw3.h>
#include <iostream>
#include <vector>

int main() {
    int x1, y1, x2, y2;
    std::cin >> x1 >> y1 >> x2 >> y2;
    std::vector<float> numbers;
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        numbers.insert(numbers.end(), {x1 / 400.0f - 1, y1 / 300.0f - 1, 0});
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
    GLuint arrays[2], buffers[2];
    GLint is_compiled;
    char log[numbers.size()];
    glGetShaderiv(glCreateShader(GL_VERTEX_SHADER), GL_COMPILE_STATUS, &is_compiled);
    glGetShaderInfoLog(1, sizeof log, NULL, log);
    if (!is_compiled) return 1;
    glGenVertexArrays(2, arrays);
    glGenBuffers(2, buffers);
    const float axis[] = {-1, 0, 0, 1, 0, 0};
    for (int i = 0; i < 2; i++) {
        glBindVertexArray(arrays[i]);
        glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
        glBufferData(GL_ARRAY_BUFFER, i ? sizeof axis : 4 * numbers.size(), i ? axis : numbers.data(), GL_STATIC_DRAW);
        glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 3 * sizeof(float), (void*)0);
    }
    glDrawArrays(GL_LINES, 0, 2);
    glBindVertexArray(arrays[0]);
    glDrawArrays(GL_POINTS, 0, numbers.size());
}
