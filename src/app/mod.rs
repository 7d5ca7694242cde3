pub struct Launch {
    pub scene: crate::scene::Scene,
    pub theme: egui::ThemePreference,
    pub api: crate::gpu::Api,
    pub example: Option<&'static crate::scene::examples::Example>,
}
impl Launch {
    pub fn new(scene: crate::scene::Scene) -> Self {
        Self { scene, theme: Default::default(), api: Default::default(), example: None }
    }
}
pub enum LaunchError {
    Gpu(crate::gpu::GpuError),
    NoDisplay(String),
}
pub fn run(_: Launch) -> Result<(), LaunchError> {
    Err(LaunchError::NoDisplay(String::new()))
}
