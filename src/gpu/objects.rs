//! GL objects, each owned by a value that deletes it on drop.

use std::sync::Arc;

use glow::HasContext as _;

use super::GpuError;
use super::format::Format;
use super::pass::Batch;
use crate::raster::{Canvas, Grid};
use crate::tasks::IN_BROWSER;

pub type Gl = Arc<glow::Context>;

struct Owned<T: Copy> {
    gl: Gl,
    name: T,
    /// `None` once something else owns the object.
    delete: Option<unsafe fn(&glow::Context, T)>,
}

impl<T: Copy> Owned<T> {
    fn new(gl: &Gl, name: Result<T, String>, delete: unsafe fn(&glow::Context, T)) -> Result<Self, GpuError> {
        Ok(Self { gl: gl.clone(), name: name.map_err(GpuError::Failed)?, delete: Some(delete) })
    }
}

impl<T: Copy> Drop for Owned<T> {
    fn drop(&mut self) {
        if let Some(delete) = self.delete {
            // SAFETY: the context is current, and nothing else holds the name.
            unsafe { delete(&self.gl, self.name) }
        }
    }
}

/// Fills a part of the bound framebuffer.
pub(super) fn clear(gl: &Gl, Grid { origin, width, height }: Grid, colour: [u8; 4]) {
    let [red, green, blue, alpha] = colour.map(|value| f32::from(value) / 255.0);
    // SAFETY: the context is current.
    unsafe {
        gl.enable(glow::SCISSOR_TEST);
        gl.scissor(origin.x, origin.y, width as i32, height as i32);
        gl.clear_color(red, green, blue, alpha);
        gl.clear(glow::COLOR_BUFFER_BIT);
        gl.disable(glow::SCISSOR_TEST);
    }
}

/// A part of the bound framebuffer, from its bottom row up.
pub(super) fn read_pixels(gl: &Gl, Grid { origin, width, height }: Grid, format: Format) -> Vec<u8> {
    let mut bytes = vec![0; width as usize * height as usize * format.bytes()];
    // SAFETY: the context is current, and `bytes` holds the rows when they are tightly packed.
    unsafe {
        gl.pixel_store_i32(glow::PACK_ALIGNMENT, 1);
        let data = glow::PixelPackData::Slice(Some(&mut bytes));
        gl.read_pixels(origin.x, origin.y, width as i32, height as i32, format.channels(), glow::UNSIGNED_BYTE, data);
    }
    bytes
}

/// A texture that magnifies into crisp squares.
pub struct Texture(Owned<glow::Texture>);

impl Texture {
    /// Makes a white texture whose alpha is the brightness of each pixel of `canvas`.
    pub(super) fn of(gl: &Gl, canvas: &Canvas) -> Result<Self, GpuError> {
        let texture = Self::new(gl)?;
        texture.show(0, canvas);
        if !IN_BROWSER {
            for channel in [glow::TEXTURE_SWIZZLE_G, glow::TEXTURE_SWIZZLE_B, glow::TEXTURE_SWIZZLE_A] {
                texture.set(channel, glow::RED);
            }
        }
        Ok(texture)
    }

    fn show(&self, level: i32, canvas: &Canvas) {
        let size = [canvas.grid().width, canvas.grid().height];
        if IN_BROWSER {
            let doubled: Vec<_> = canvas.values().iter().map(|value| [*value; 2]).collect();
            self.set_level(level, size, Format::GreyAlpha, Some(doubled.as_flattened()));
        } else {
            self.set_level(level, size, Format::Grey, Some(canvas.values()));
        }
    }

    fn new(gl: &Gl) -> Result<Self, GpuError> {
        // SAFETY: the context is current.
        let texture = Self(Owned::new(gl, unsafe { gl.create_texture() }, glow::Context::delete_texture)?);

        for (parameter, value) in [
            (glow::TEXTURE_MAG_FILTER, glow::NEAREST),
            (glow::TEXTURE_MIN_FILTER, glow::NEAREST),
            (glow::TEXTURE_WRAP_S, glow::CLAMP_TO_EDGE),
            (glow::TEXTURE_WRAP_T, glow::CLAMP_TO_EDGE),
        ] {
            texture.set(parameter, value);
        }
        Ok(texture)
    }

    fn set(&self, parameter: u32, value: u32) {
        // SAFETY: the context is current.
        unsafe {
            self.0.gl.bind_texture(glow::TEXTURE_2D, Some(self.0.name));
            self.0.gl.tex_parameter_i32(glow::TEXTURE_2D, parameter, value as i32);
        }
    }

    fn set_level(&self, level: i32, size: [u32; 2], format: Format, bytes: Option<&[u8]>) {
        let [width, height] = size.map(|side| side as i32);
        let (gl, data) = (&self.0.gl, glow::PixelUnpackData::Slice(bytes));
        // SAFETY: the context is current. `bytes` come from a `Canvas` of this size, whose rows are
        // tightly packed, as the alignment of 1 says.
        unsafe {
            gl.bind_texture(glow::TEXTURE_2D, Some(self.0.name));
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            let internal = format.internal() as i32;
            gl.tex_image_2d(
                glow::TEXTURE_2D,
                level,
                internal,
                width,
                height,
                0,
                format.channels(),
                glow::UNSIGNED_BYTE,
                data,
            );
        }
    }

    /// Adds the mipmaps, which are shown when zoomed out. Each canvas is half the size of the previous one.
    pub fn with_reductions(self, reductions: &[Canvas]) -> Self {
        for (canvas, level) in reductions.iter().zip(1..) {
            self.show(level, canvas);
        }
        self.set(glow::TEXTURE_MAX_LEVEL, reductions.len() as u32);
        self.set(glow::TEXTURE_MIN_FILTER, glow::LINEAR_MIPMAP_NEAREST);
        self
    }

    /// Gives the texture to egui, which deletes it in `free_texture`.
    pub fn give_to(mut self, painter: &mut egui_glow::Painter) -> egui::TextureId {
        self.0.delete = None;
        painter.register_native_texture(self.0.name)
    }
}

/// A framebuffer and its storage.
pub(super) struct Framebuffer<Storage> {
    name: Owned<glow::Framebuffer>,
    _storage: Storage,
    pub size: [u32; 2],
    pub format: Format,
}

pub(super) struct Samples(Owned<glow::Renderbuffer>);

impl<Storage> Framebuffer<Storage> {
    fn assemble(
        gl: &Gl,
        size: [u32; 2],
        format: Format,
        storage: Storage,
        attach: impl FnOnce(&Storage),
    ) -> Result<Self, GpuError> {
        // SAFETY: the context is current.
        let framebuffer = Owned::new(gl, unsafe { gl.create_framebuffer() }, glow::Context::delete_framebuffer)?;
        // SAFETY: the context is current.
        unsafe { gl.bind_framebuffer(glow::FRAMEBUFFER, Some(framebuffer.name)) };
        attach(&storage);
        // SAFETY: the context is current.
        match unsafe { gl.check_framebuffer_status(glow::FRAMEBUFFER) } {
            glow::FRAMEBUFFER_COMPLETE => Ok(Self { name: framebuffer, _storage: storage, size, format }),
            status => Err(GpuError::Failed(format!(
                "a {}×{} framebuffer is incomplete (status {status:#x})",
                size[0], size[1]
            ))),
        }
    }

    pub fn bind(&self, role: u32) {
        // SAFETY: the context is current.
        unsafe { self.name.gl.bind_framebuffer(role, Some(self.name.name)) }
    }
}

impl Framebuffer<Texture> {
    pub fn single(gl: &Gl, size: [u32; 2], format: Format) -> Result<Self, GpuError> {
        let texture = Texture::new(gl)?;
        texture.set_level(0, size, format, None);
        Self::assemble(gl, size, format, texture, |texture| {
            // SAFETY: the context is current.
            unsafe {
                gl.framebuffer_texture_2d(
                    glow::FRAMEBUFFER,
                    glow::COLOR_ATTACHMENT0,
                    glow::TEXTURE_2D,
                    Some(texture.0.name),
                    0,
                );
            }
        })
    }
}

impl Framebuffer<Samples> {
    pub fn multisampled(gl: &Gl, size: [u32; 2], samples: u8) -> Result<Self, GpuError> {
        // SAFETY: the context is current.
        let buffer = Owned::new(gl, unsafe { gl.create_renderbuffer() }, glow::Context::delete_renderbuffer)?;
        Self::assemble(gl, size, Format::Grey, Samples(buffer), |buffer| {
            // SAFETY: the context is current.
            unsafe {
                gl.bind_renderbuffer(glow::RENDERBUFFER, Some(buffer.0.name));
                gl.renderbuffer_storage_multisample(
                    glow::RENDERBUFFER,
                    samples.into(),
                    glow::R8,
                    size[0] as i32,
                    size[1] as i32,
                );
                gl.framebuffer_renderbuffer(
                    glow::FRAMEBUFFER,
                    glow::COLOR_ATTACHMENT0,
                    glow::RENDERBUFFER,
                    Some(buffer.0.name),
                );
            }
        })
    }
}

/// The line shaders and the buffer that feeds them.
pub(super) struct Pipeline {
    program: Owned<glow::Program>,
    layout: Owned<glow::VertexArray>,
    buffer: Owned<glow::Buffer>,
    projection: Option<glow::UniformLocation>,
}

impl Pipeline {
    pub fn new(gl: &Gl) -> Result<Self, GpuError> {
        let version = if gl.version().is_embedded { "300 es" } else { "330 core" };
        // SAFETY: the context is current, and the attribute layout is that of a `Batch`.
        unsafe {
            let program = Owned::new(gl, gl.create_program(), glow::Context::delete_program)?;
            for (kind, source) in [
                (glow::VERTEX_SHADER, include_str!("../../shaders/line.vert")),
                (glow::FRAGMENT_SHADER, include_str!("../../shaders/line.frag")),
            ] {
                let shader = Owned::new(gl, gl.create_shader(kind), glow::Context::delete_shader)?;
                gl.shader_source(shader.name, &format!("#version {version}\n{source}"));
                gl.compile_shader(shader.name);
                if !gl.get_shader_compile_status(shader.name) {
                    return Err(GpuError::Failed(gl.get_shader_info_log(shader.name)));
                }
                gl.attach_shader(program.name, shader.name);
            }
            gl.link_program(program.name);
            if !gl.get_program_link_status(program.name) {
                return Err(GpuError::Failed(gl.get_program_info_log(program.name)));
            }
            let projection = gl.get_uniform_location(program.name, "projection");

            let layout = Owned::new(gl, gl.create_vertex_array(), glow::Context::delete_vertex_array)?;
            let buffer = Owned::new(gl, gl.create_buffer(), glow::Context::delete_buffer)?;
            gl.bind_vertex_array(Some(layout.name));
            gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer.name));
            gl.vertex_attrib_pointer_f32(0, 2, glow::FLOAT, false, Batch::STRIDE, 0);
            gl.vertex_attrib_pointer_f32(1, 4, glow::UNSIGNED_BYTE, true, Batch::STRIDE, 8);
            gl.enable_vertex_attrib_array(0);
            gl.enable_vertex_attrib_array(1);
            Ok(Self { program, layout, buffer, projection })
        }
    }

    /// Makes the pipeline current, with `batch` in its buffer. `projection` takes its vertices to clip space.
    pub fn load(&self, batch: &Batch, projection: [[f32; 4]; 4]) {
        let gl = &self.program.gl;
        // SAFETY: the context is current.
        unsafe {
            gl.use_program(Some(self.program.name));
            gl.uniform_matrix_4_f32_slice(self.projection.as_ref(), false, projection.as_flattened());
            gl.bind_vertex_array(Some(self.layout.name));
            gl.bind_buffer(glow::ARRAY_BUFFER, Some(self.buffer.name));
            gl.buffer_data_u8_slice(glow::ARRAY_BUFFER, &batch.vertices, glow::STREAM_DRAW);
        }
    }
}
