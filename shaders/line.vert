// The version line is added when the shader is compiled: 330 core, or 300 es.

layout(location = 0) in vec2 position;
layout(location = 1) in vec4 colour;

// The matrix of glOrtho. This product gives the same pixels as the fixed-function pipeline.
uniform mat4 projection;

// Every vertex of a primitive has the same colour, so this need not be `flat`, which some drivers emulate.
out vec4 ink;

void main() {
    ink = colour;
    gl_Position = projection * vec4(position, 0.0, 1.0);
}
