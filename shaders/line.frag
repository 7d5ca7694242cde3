// The version line is added when the shader is compiled: 330 core, or 300 es.
precision highp float;

in vec4 ink;
out vec4 fragment;

void main() {
    fragment = ink;
}
