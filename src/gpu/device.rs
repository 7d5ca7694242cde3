//! The line pass: the driver draws, and the result is read back.

use std::cell::Cell;

use std::time::Duration;

use web_time::Instant;

use super::format::Format;
use super::host::{Host, WindowBuffer};
use super::objects::{Framebuffer, Gl, Pipeline, Samples, clear, read_pixels};
use super::pass::Batch;
use glow::HasContext as _;

use super::{Driver, DriverInfo, Frame, GpuError, Mode, OutputMode, Pass, Texture, Timings, query};
use crate::progress::Progress;
use crate::raster::{Canvas, Grid, Pixel, YAxis};
use crate::scene::{Antialiasing, Target, Transform};
use crate::tasks::IN_BROWSER;

pub struct Gpu {
    gl: Gl,
    /// The context that paints the user interface. On the desktop it is the same as `gl`.
    screen: Gl,
    info: DriverInfo,
    reach: u32,
    pipeline: Pipeline,
    /// The last texture drawn into, to use again if the next pass is of the same size.
    spare: Cell<Option<Framebuffer<Texture>>>,
    pub(super) window_buffer: Option<WindowBuffer>,
    /// How many tiles have been started in the window buffer. The buffer holds only the latest one.
    window_tiles: Cell<u64>,
    // This is declared last, so that the context still exists when the objects above are deleted.
    _host: Host,
}

/// A pass that has started but has not finished.
pub(super) struct ActivePass {
    pass: Pass,
    render_target: RenderTarget,
    /// The picture, cut into parts that each fit in the render target. They are in OpenGL's window coordinates.
    tiles: Vec<Grid>,
    tiles_done: usize,
    batches_done: usize,
    frame: Frame,
}

/// What a pass is drawn on.
enum RenderTarget {
    Texture {
        texture: Framebuffer<Texture>,
        samples: Option<Framebuffer<Samples>>,
    },
    /// `begun` is the value of [`Gpu::window_tiles`] when the current tile was started.
    Window {
        tile: [u32; 2],
        /// How far above the buffer's bottom row the tile starts.
        lift: i32,
        begun: u64,
    },
}

impl RenderTarget {
    /// Moves `part` from OpenGL's window coordinates to its place on this render target, which holds `tile`.
    fn place(&self, part: Grid, tile: Grid) -> Grid {
        let lift = if let Self::Window { lift, .. } = self { *lift } else { 0 };
        Grid { origin: part.origin.offset(-tile.origin.x, lift - tile.origin.y), ..part }
    }
}

/// The scene's grid, in OpenGL's window coordinates. It may reach outside the framebuffer.
fn wanted(transform: Transform) -> Grid {
    let (grid, framebuffer) = (transform.grid, transform.framebuffer());
    let [y, _] =
        transform.y_axis.bottom_first([grid.origin.y - framebuffer.origin.y, framebuffer.last().y - grid.last().y]);
    Grid { origin: Pixel::new(grid.origin.x - framebuffer.origin.x, y), ..grid }
}

impl Gpu {
    pub(super) fn new(
        [gl, screen]: [Gl; 2],
        info: DriverInfo,
        window_buffer: Option<WindowBuffer>,
        host: Host,
    ) -> Result<Self, GpuError> {
        let gpu = Self {
            info,
            reach: query::reach(&gl),
            pipeline: Pipeline::new(&gl)?,
            spare: Cell::new(None),
            window_buffer,
            window_tiles: Cell::new(0),
            gl,
            screen,
            _host: host,
        };
        gpu.release()?;
        Ok(gpu)
    }

    /// The context, for `egui_glow`.
    pub fn context(&self) -> Gl {
        self.screen.clone()
    }

    pub fn upload(&self, canvas: &Canvas) -> Result<Texture, GpuError> {
        Texture::of(&self.screen, canvas)
    }

    pub(super) fn start(&self, pass: Pass) -> Result<ActivePass, GpuError> {
        let render_target = self.render_target_for(&pass);
        self.release()?;
        let render_target = render_target?;
        let tile = match render_target {
            RenderTarget::Texture { .. } => pass.transform.framebuffer().size(),
            RenderTarget::Window { tile, .. } => tile,
        };
        let (tiles, frame) = (tiles(pass.transform.framebuffer().size(), tile), Frame::default());
        Ok(ActivePass { pass, render_target, tiles, tiles_done: 0, batches_done: 0, frame })
    }

    fn render_target_for(&self, pass: &Pass) -> Result<RenderTarget, GpuError> {
        let is_for_window = self.info.target(pass.target, pass.antialiasing) == Target::Window;
        if is_for_window && let Some(buffer) = &self.window_buffer {
            // `tile_for` may resize the buffer while another pass is using it, so that pass must restart its tile.
            self.window_tiles.update(|count| count + 1);
            let tile = buffer.tile_for(pass.transform.framebuffer().size());
            buffer.leave()?;
            let Some(window) = pass.transform.window else {
                return Ok(RenderTarget::Window { tile, lift: 0, begun: 0 });
            };
            // Tiles would move the viewport, and the driver would round the vertices differently.
            if tile != window.size() {
                return Err(GpuError::Unsupported(format!(
                    "this system cannot create a {}×{} window to draw into; --target texture does not need one",
                    window.width, window.height
                )));
            }
            // Window systems count rows from the top, so a smaller window is the top left of a larger one.
            return Ok(RenderTarget::Window { tile, lift: buffer.spare_rows(tile) as i32, begun: 0 });
        }
        let format = pass.output.format();
        let spare = self
            .spare
            .take()
            .filter(|spare| spare.size == pass.transform.framebuffer().size() && spare.format == format);
        let texture =
            spare.map_or_else(|| Framebuffer::single(&self.gl, pass.transform.framebuffer().size(), format), Ok)?;
        let samples = match pass.antialiasing {
            Antialiasing::Msaa(count) => {
                Some(Framebuffer::multisampled(&self.gl, pass.transform.framebuffer().size(), count)?)
            }
            Antialiasing::Off | Antialiasing::Smooth => None,
        };
        Ok(RenderTarget::Texture { texture, samples })
    }

    /// Draws the next batch, and reads the tile back if that completes it. Returns whether there is more.
    pub(super) fn advance(&self, drawing: &mut ActivePass, progress: &Progress) -> Result<bool, GpuError> {
        let batches = drawing.pass.batches.len();
        progress.advance(drawing.tiles_done * batches + drawing.batches_done, drawing.tiles.len() * batches)?;
        match (&mut drawing.render_target, &self.window_buffer) {
            (RenderTarget::Window { tile, begun, .. }, Some(buffer)) => {
                if drawing.batches_done == 0 || *begun != self.window_tiles.get() {
                    // If another pass has used the buffer since the last batch, this tile must start again.
                    self.window_tiles.update(|count| count + 1);
                    (*begun, drawing.batches_done) = (self.window_tiles.get(), 0);
                }
                let entered = buffer.enter(*tile).map(|()| self.draw_batch(drawing));
                buffer.leave().and(entered)?;
            }
            _ => self.draw_batch(drawing),
        }
        self.release().map(|()| drawing.tiles_done < drawing.tiles.len())
    }

    pub(super) fn finish(&self, drawing: ActivePass) -> Frame {
        if let RenderTarget::Texture { texture, .. } = drawing.render_target {
            self.spare.set(Some(texture));
        }
        let mut frame = drawing.frame;
        // Nothing was read if the grid is outside the window.
        frame.bytes.resize(drawing.pass.transform.grid.area() * drawing.pass.output.format().bytes(), 0);
        frame
    }

    fn draw_batch(&self, drawing: &mut ActivePass) {
        let tile = drawing.tiles[drawing.tiles_done];
        self.set_state(&drawing.pass, &drawing.render_target, tile);
        let part = wanted(drawing.pass.transform).within(tile);
        if drawing.batches_done == 0
            && let Some(part) = part
        {
            // `timed` waits for the clear to finish, so that its time is not counted as part of the upload.
            self.timed(|| clear(&self.gl, drawing.render_target.place(part, tile), [0; 4]));
        }
        let projection = drawing.pass.transform.matrix(self.reach);
        let Timings { upload, draw, .. } = &mut drawing.frame.timings;
        if let Some(batch) = drawing.pass.batches.get(drawing.batches_done) {
            *upload += self.timed(|| self.pipeline.load(batch, projection));
            *draw += self.timed(|| self.draw_runs(batch, drawing.pass.output));
            drawing.batches_done += 1;
        }
        if drawing.batches_done == drawing.pass.batches.len() {
            if let RenderTarget::Texture { texture, samples: Some(samples) } = &drawing.render_target {
                *draw += self.timed(|| self.resolve(samples, texture));
            }
            if let Some(part) = part {
                let read_back = self.timed(|| self.read(drawing, part, tile));
                drawing.frame.timings.read_back += read_back;
            }
            (drawing.tiles_done, drawing.batches_done) = (drawing.tiles_done + 1, 0);
        }
    }

    /// Sets all the GL state that the pass depends on, because egui uses the same context and changes that state.
    fn set_state(&self, pass: &Pass, render_target: &RenderTarget, tile: Grid) {
        let gl = &self.gl;
        match render_target {
            RenderTarget::Texture { samples: Some(samples), .. } => samples.bind(glow::FRAMEBUFFER),
            RenderTarget::Texture { texture, .. } => texture.bind(glow::FRAMEBUFFER),
            // SAFETY: the context is current.
            RenderTarget::Window { .. } => unsafe { gl.bind_framebuffer(glow::FRAMEBUFFER, None) },
        }
        let viewport = render_target.place(pass.transform.viewport(self.reach), tile);
        let is_smooth = pass.antialiasing == Antialiasing::Smooth;
        let blend = match pass.output {
            OutputMode::Coverage if is_smooth => Some([glow::SRC_ALPHA, glow::ONE_MINUS_SRC_ALPHA]),
            OutputMode::Coverage | OutputMode::Label => None,
            OutputMode::Count | OutputMode::Overdraw | OutputMode::LabelSum => Some([glow::ONE, glow::ONE]),
        };
        // SAFETY: the context is current.
        unsafe {
            let switch = |capability, on| if on { gl.enable(capability) } else { gl.disable(capability) };
            for capability in [glow::SCISSOR_TEST, glow::DEPTH_TEST, glow::STENCIL_TEST, glow::CULL_FACE, glow::DITHER]
            {
                gl.disable(capability);
            }
            if !gl.version().is_embedded {
                switch(glow::LINE_SMOOTH, is_smooth);
                switch(glow::MULTISAMPLE, matches!(pass.antialiasing, Antialiasing::Msaa(_)));
                gl.hint(glow::LINE_SMOOTH_HINT, glow::NICEST);
            }
            switch(glow::BLEND, blend.is_some());
            if let Some([source, destination]) = blend {
                gl.blend_equation(glow::FUNC_ADD);
                gl.blend_func(source, destination);
            }
            gl.color_mask(true, true, true, true);
            gl.viewport(viewport.origin.x, viewport.origin.y, viewport.width as i32, viewport.height as i32);
            // Only label passes and triangle passes can ask for a width above the driver's maximum.
            gl.line_width(pass.stroke.width.to_f64().min(*self.info.widths(pass.antialiasing).end()) as f32);
        }
    }

    fn draw_runs(&self, batch: &Batch, output: OutputMode) {
        for run in &batch.runs {
            let mode = match run.mode {
                Mode::Lines => glow::LINES,
                Mode::Strip => glow::LINE_STRIP,
                Mode::Loop => glow::LINE_LOOP,
                Mode::Triangles => glow::TRIANGLES,
            };
            // SAFETY: the context is current, and the run lies within the batch that was loaded.
            unsafe {
                if output == OutputMode::Overdraw {
                    // Subtraction clamps at zero. So subtracting n and then adding n gives max(old value, n).
                    self.gl.blend_equation(glow::FUNC_REVERSE_SUBTRACT);
                    self.gl.draw_arrays(mode, run.vertices.start, run.vertices.len() as i32);
                    self.gl.blend_equation(glow::FUNC_ADD);
                }
                self.gl.draw_arrays(mode, run.vertices.start, run.vertices.len() as i32);
            }
        }
    }

    fn resolve(&self, samples: &Framebuffer<Samples>, texture: &Framebuffer<Texture>) {
        let [width, height] = texture.size.map(|side| side as i32);
        samples.bind(glow::READ_FRAMEBUFFER);
        texture.bind(glow::DRAW_FRAMEBUFFER);
        // SAFETY: the context is current.
        unsafe {
            self.gl.disable(glow::SCISSOR_TEST);
            self.gl.blit_framebuffer(0, 0, width, height, 0, 0, width, height, glow::COLOR_BUFFER_BIT, glow::NEAREST);
        }
    }

    /// Copies `part` of the render target to its place in the frame.
    fn read(&self, ActivePass { pass, render_target, frame, .. }: &mut ActivePass, part: Grid, tile: Grid) {
        let (picture, y_axis, output) = (wanted(pass.transform), pass.transform.y_axis, pass.output.format());
        // OpenGL ES only guarantees that RGBA can be read back. RGBA is also the fastest format for reading a window.
        let format = match render_target {
            RenderTarget::Texture { texture, .. } => {
                texture.bind(glow::FRAMEBUFFER);
                if self.gl.version().is_embedded { Format::Rgba } else { output }
            }
            RenderTarget::Window { .. } => Format::Rgba,
        };
        let mut bytes = read_pixels(&self.gl, render_target.place(part, tile), format);
        if format != output {
            bytes = bytes.as_chunks::<4>().0.iter().map(|pixel| pixel[0]).collect();
        }
        if part == picture && y_axis == YAxis::Up {
            frame.bytes = bytes;
            return;
        }
        let pitch = picture.width as usize * output.bytes();
        let [left, bottom] = [part.origin.x - picture.origin.x, part.origin.y - picture.origin.y].map(|at| at as usize);
        frame.bytes.resize(pitch * picture.height as usize, 0);
        for (row, y) in bytes.chunks(part.width as usize * output.bytes()).zip(bottom..) {
            let [y, _] = y_axis.bottom_first([y, picture.height as usize - 1 - y]);
            frame.bytes[y * pitch + left * output.bytes()..][..row.len()].copy_from_slice(row);
        }
    }

    /// How long `work` takes the driver to complete.
    fn timed(&self, work: impl FnOnce()) -> Duration {
        let start = Instant::now();
        work();
        // SAFETY: the context is current.
        unsafe { self.gl.finish() };
        if IN_BROWSER {
            // A browser's `finish` returns at once, but it cannot read a pixel without waiting.
            read_pixels(&self.gl, Grid::centred(1, 1), Format::Rgba);
        }
        start.elapsed()
    }

    /// Binds the window's framebuffer again, and reports any GL error since the last call.
    fn release(&self) -> Result<(), GpuError> {
        // SAFETY: the context is current.
        let error = unsafe {
            self.gl.bind_framebuffer(glow::FRAMEBUFFER, None);
            self.gl.get_error()
        };
        match error {
            glow::NO_ERROR => Ok(()),
            glow::OUT_OF_MEMORY => Err(GpuError::Failed("out of memory".to_owned())),
            code => Err(GpuError::Failed(format!("error {code:#x}"))),
        }
    }
}

/// Cuts a picture of `size` into tiles, for a system that cannot create such a large framebuffer. The viewport moves to
/// each tile by an integer number of pixels, so there is no rounding error.
fn tiles([width, height]: [u32; 2], tile: [u32; 2]) -> Vec<Grid> {
    let starts = |side: u32, step: u32| (0..side).step_by(step as usize);
    let cut = |(x, y): (u32, u32)| Grid {
        origin: Pixel::new(x as i32, y as i32),
        width: tile[0].min(width - x),
        height: tile[1].min(height - y),
    };
    starts(height, tile[1]).flat_map(|y| starts(width, tile[0]).map(move |x| (x, y))).map(cut).collect()
}

impl Driver for Gpu {
    fn info(&self) -> &DriverInfo {
        &self.info
    }

    fn draw(&self, pass: Pass, progress: &Progress) -> Result<Frame, GpuError> {
        let mut drawing = self.start(pass)?;
        while self.advance(&mut drawing, progress)? {}
        Ok(self.finish(drawing))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gpu::Api;
    use crate::raster::Line;
    use crate::scene::{Scene, Shape};

    #[test]
    fn tiles_make_up_the_same_picture_as_one_framebuffer() {
        let (gpu, progress) = (Gpu::headless(Api::Any).unwrap(), &Progress::default());
        let lines = [[2, 3, 14, 9], [30, 2, 19, 12], [35, 17, 38, 28], [9, 29, 1, 18]];
        let shapes = lines.map(|[x0, y0, x1, y1]| Shape::Line(Line::whole(x0, y0, x1, y1)));
        let scene = Scene::new(Grid { origin: Pixel::default(), width: 40, height: 31 }, shapes.into());
        let pass = || Pass::of_shapes(&scene, scene.shapes.iter(), OutputMode::Coverage);
        let render_target = RenderTarget::Window { tile: [16; 2], lift: 0, begun: 0 };
        let mut tiled = ActivePass { render_target, tiles: tiles([40, 31], [16; 2]), ..gpu.start(pass()).unwrap() };
        while gpu.advance(&mut tiled, progress).unwrap() {}
        let whole = gpu.draw(pass(), progress).unwrap().bytes;
        assert!(whole.iter().filter(|value| **value > 0).count() > 40);
        assert_eq!(gpu.finish(tiled).bytes, whole);
    }
}
