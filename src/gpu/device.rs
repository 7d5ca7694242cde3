//! The line pass: the driver draws, and the result is read back.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use glow::HasContext as _;
use glutin::display::{Display, GlDisplay as _};

use super::objects::{Format, Gl, Pipeline, Samples, Target};
use super::pass::Batch;
use super::{Driver, DriverInfo, Frame, GpuError, Ink, Pass, PictureId, Primitive, Texture, Timings, query};
use crate::progress::Progress;
use crate::raster::Canvas;
use crate::scene::Antialiasing;

pub struct Gpu {
    gl: Gl,
    info: DriverInfo,
    reach: i32,
    pipeline: Pipeline,
    /// The last framebuffer, to use again if the next pass is of the same size.
    spare: Cell<Option<Target<Texture>>>,
    pictures: RefCell<BTreeMap<PictureId, Texture>>,
    picture_count: Cell<u64>,
}

/// A pass that is under way.
pub(super) struct Drawing {
    pass: Pass,
    target: Target<Texture>,
    samples: Option<Target<Samples>>,
    batches_done: usize,
    timings: Timings,
}

impl Gpu {
    /// # Safety
    /// A context of `display` must be current on this thread for as long as the `Gpu` and its
    /// textures live.
    pub(super) unsafe fn new(display: &Display) -> Result<Self, GpuError> {
        // SAFETY: the caller's promise.
        let gl = Arc::new(unsafe { glow::Context::from_loader_function_cstr(|name| display.get_proc_address(name)) });
        let reach = query::reach(&gl);
        let gpu = Self {
            info: query::info(&gl, display),
            reach: reach as i32,
            pipeline: Pipeline::new(&gl, reach)?,
            spare: Cell::new(None),
            pictures: RefCell::default(),
            picture_count: Cell::new(0),
            gl,
        };
        gpu.release()?;
        Ok(gpu)
    }

    /// The context, for `egui_glow`.
    pub fn context(&self) -> Arc<glow::Context> {
        self.gl.clone()
    }

    pub fn upload(&self, canvas: &Canvas) -> Result<Texture, GpuError> {
        Texture::new(&self.gl, [canvas.grid().width, canvas.grid().height], Format::Grey, Some(canvas.values()))
    }

    /// Takes the very texture that a kept pass was drawn into, and drops any older ones.
    pub fn claim(&self, picture: PictureId) -> Option<Texture> {
        let mut pictures = self.pictures.borrow_mut();
        pictures.retain(|id, _| *id >= picture);
        pictures.remove(&picture)
    }

    pub(super) fn start(&self, pass: Pass) -> Result<Drawing, GpuError> {
        let format = match pass.ink {
            Ink::Coverage | Ink::Count => Format::Grey,
            Ink::Label | Ink::LabelSum => Format::Rgba,
        };
        let spare = self.spare.take().filter(|target| target.size == pass.size && target.format == format);
        let target = spare.map_or_else(|| Target::single(&self.gl, pass.size, format), Ok);
        let samples = match pass.antialiasing {
            Antialiasing::Msaa(count) => Target::multisampled(&self.gl, pass.size, count).map(Some),
            Antialiasing::Off | Antialiasing::Smooth => Ok(None),
        };
        self.release()?;
        let drawing =
            Drawing { pass, target: target?, samples: samples?, batches_done: 0, timings: Timings::default() };
        self.set_state(&drawing);
        // SAFETY: the context is current.
        unsafe {
            self.gl.clear_color(0.0, 0.0, 0.0, 0.0);
            self.gl.clear(glow::COLOR_BUFFER_BIT);
            // So that the clearing is not timed as part of the upload.
            self.gl.finish();
        }
        self.release().map(|()| drawing)
    }

    /// Draws the next batch. Returns whether there was one.
    pub(super) fn advance(&self, drawing: &mut Drawing, progress: &Progress) -> Result<bool, GpuError> {
        progress.advance(drawing.batches_done, drawing.pass.batches.len())?;
        let Some(batch) = drawing.pass.batches.get(drawing.batches_done) else { return Ok(false) };
        self.set_state(drawing);
        drawing.timings.upload += self.timed(|| self.pipeline.load(batch));
        drawing.timings.draw += self.timed(|| self.draw_runs(batch));
        drawing.batches_done += 1;
        self.release().map(|()| true)
    }

    pub(super) fn finish(&self, drawing: Drawing) -> Result<Frame, GpuError> {
        let Drawing { pass, target, samples, mut timings, .. } = drawing;
        if let Some(samples) = samples {
            timings.draw += self.timed(|| self.resolve(&samples, &target));
        }
        let mut bytes = Vec::new();
        timings.read_back = self.timed(|| bytes = self.read(&target));
        self.release()?;
        let picture = if pass.keep {
            let id = PictureId(self.picture_count.replace(self.picture_count.get() + 1));
            self.pictures.borrow_mut().insert(id, target.storage);
            Some(id)
        } else {
            self.spare.set(Some(target));
            None
        };
        Ok(Frame { bytes, picture, timings })
    }

    /// Sets everything that the pass depends on: egui shares the context and leaves its own state.
    fn set_state(&self, Drawing { pass, target, samples, .. }: &Drawing) {
        let gl = &self.gl;
        match samples {
            Some(samples) => samples.bind(glow::FRAMEBUFFER),
            None => target.bind(glow::FRAMEBUFFER),
        }
        let is_smooth = pass.antialiasing == Antialiasing::Smooth;
        let blend = match pass.ink {
            Ink::Coverage if is_smooth => Some([glow::SRC_ALPHA, glow::ONE_MINUS_SRC_ALPHA]),
            Ink::Coverage | Ink::Label => None,
            Ink::Count | Ink::LabelSum => Some([glow::ONE, glow::ONE]),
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
                switch(glow::MULTISAMPLE, samples.is_some());
                gl.hint(glow::LINE_SMOOTH_HINT, glow::NICEST);
            }
            switch(glow::BLEND, blend.is_some());
            if let Some([source, destination]) = blend {
                gl.blend_equation(glow::FUNC_ADD);
                gl.blend_func(source, destination);
            }
            gl.color_mask(true, true, true, true);
            gl.viewport(-self.reach, -self.reach, 2 * self.reach, 2 * self.reach);
            // Only a labelling pass can ask for more than the driver has.
            gl.line_width(pass.width.to_f64().min(*self.info.widths(pass.antialiasing).end()) as f32);
        }
    }

    fn draw_runs(&self, batch: &Batch) {
        for run in &batch.runs {
            let mode = match run.primitive {
                Primitive::Lines => glow::LINES,
                Primitive::Strip => glow::LINE_STRIP,
                Primitive::Loop => glow::LINE_LOOP,
            };
            // SAFETY: the context is current, and the run lies within the batch that was loaded.
            unsafe { self.gl.draw_arrays(mode, run.vertices.start, run.vertices.len() as i32) }
        }
    }

    fn resolve(&self, samples: &Target<Samples>, target: &Target<Texture>) {
        let [width, height] = target.size.map(|side| side as i32);
        samples.bind(glow::READ_FRAMEBUFFER);
        target.bind(glow::DRAW_FRAMEBUFFER);
        // SAFETY: the context is current.
        unsafe {
            self.gl.disable(glow::SCISSOR_TEST);
            self.gl.blit_framebuffer(0, 0, width, height, 0, 0, width, height, glow::COLOR_BUFFER_BIT, glow::NEAREST);
        }
    }

    fn read(&self, target: &Target<Texture>) -> Vec<u8> {
        // OpenGL ES promises to read back RGBA only.
        let format = if self.gl.version().is_embedded { Format::Rgba } else { target.format };
        let [width, height] = target.size;
        let mut bytes = vec![0; width as usize * height as usize * if format == Format::Rgba { 4 } else { 1 }];
        target.bind(glow::FRAMEBUFFER);
        // SAFETY: the context is current, and `bytes` holds the rows when they are tightly packed.
        unsafe {
            self.gl.pixel_store_i32(glow::PACK_ALIGNMENT, 1);
            let data = glow::PixelPackData::Slice(Some(&mut bytes));
            self.gl.read_pixels(0, 0, width as i32, height as i32, format.channels(), glow::UNSIGNED_BYTE, data);
        }
        if format == target.format { bytes } else { bytes.into_iter().step_by(4).collect() }
    }

    /// How long `work` takes the driver to complete.
    fn timed(&self, work: impl FnOnce()) -> Duration {
        let start = Instant::now();
        work();
        // SAFETY: the context is current.
        unsafe { self.gl.finish() };
        start.elapsed()
    }

    /// Gives the window's framebuffer back, and reports any error since the last call.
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

impl Driver for Gpu {
    fn info(&self) -> &DriverInfo {
        &self.info
    }

    fn draw(&self, pass: Pass, progress: &Progress) -> Result<Frame, GpuError> {
        let mut drawing = self.start(pass)?;
        while self.advance(&mut drawing, progress)? {}
        self.finish(drawing)
    }
}
