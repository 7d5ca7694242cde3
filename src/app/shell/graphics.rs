//! The window's use of OpenGL: egui's painter, the panes' textures, and drawing for workers.

use std::cell::RefCell;
use std::rc::Rc;

use egui::TextureId;
use egui_glow::Painter;

use crate::app::state::layers::{Layer, Layers, Screen, Textures};
use crate::gpu::{Driver, Gpu, GpuError, Remote, Server};

pub struct Graphics {
    painter: Painter,
    server: Rc<RefCell<Server>>,
    remote: Remote,
    /// `shown` holds the panes' textures. `retired` holds the ones that they replaced, which the current frame may
    /// still use.
    shown: Vec<TextureId>,
    retired: Vec<TextureId>,
    gpu: Rc<Gpu>,
}

impl Graphics {
    /// `wake` is called when a worker thread needs [`Self::serve`] to be called.
    pub fn new(gpu: Gpu, wake: impl Fn() + Send + Sync + 'static) -> Result<Self, GpuError> {
        let painter =
            Painter::new(gpu.context(), "", None, false).map_err(|error| GpuError::Failed(error.to_string()))?;
        let (server, remote) = Server::new(&gpu, wake);
        Ok(Self {
            painter,
            server: Rc::new(server.into()),
            remote,
            shown: Vec::new(),
            retired: Vec::new(),
            gpu: gpu.into(),
        })
    }

    pub fn max_texture_side(&self) -> usize {
        self.painter.max_texture_side()
    }

    /// Does a small part of the drawing that worker threads have requested. Returns whether there may be more.
    pub fn serve(&self) -> bool {
        self.server()()
    }

    /// Returns a closure that does the same as [`Self::serve`], and that the caller can store.
    pub fn server(&self) -> impl Fn() -> bool + use<> {
        let (server, gpu) = (self.server.clone(), self.gpu.clone());
        move || server.borrow_mut().serve(&gpu)
    }

    pub fn paint(&mut self, context: &egui::Context, mut output: egui::FullOutput, size: [u32; 2]) {
        let primitives = context.tessellate(output.shapes, output.pixels_per_point);
        self.painter.clear(size, context.global_style().visuals.panel_fill.to_normalized_gamma_f32());
        self.painter.paint_and_update_textures(size, output.pixels_per_point, &primitives, &mut output.textures_delta);
        for id in self.retired.drain(..) {
            self.painter.free_texture(id);
        }
    }
}

impl Screen for Graphics {
    fn driver(&self) -> &dyn Driver {
        &*self.gpu
    }

    fn remote(&self) -> &Remote {
        &self.remote
    }

    fn show(&mut self, layers: &Layers) -> Result<Textures, GpuError> {
        self.retired.append(&mut self.shown);
        let mut add = |layer: &Layer| {
            let id = self.gpu.upload(&layer.canvas)?.with_reductions(&layer.reductions).give_to(&mut self.painter);
            self.shown.push(id);
            Ok::<_, GpuError>(id)
        };
        Ok(Textures {
            sides: [add(&layers.sides[0])?, add(&layers.sides[1])?],
            shared: add(&layers.shared)?,
            excess: [add(&layers.excess[0])?, add(&layers.excess[1])?],
        })
    }
}

impl Drop for Graphics {
    fn drop(&mut self) {
        self.painter.destroy();
    }
}
