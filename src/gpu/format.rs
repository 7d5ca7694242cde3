//! The pixel formats of textures and framebuffers.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Grey,
    /// Stores the value twice, as grey and as alpha. WebGL needs this, because it cannot swizzle one byte into all four
    /// channels.
    GreyAlpha,
    Rgba,
}

impl Format {
    pub fn internal(self) -> u32 {
        match self {
            Self::Grey => glow::R8,
            Self::GreyAlpha => glow::LUMINANCE_ALPHA,
            Self::Rgba => glow::RGBA8,
        }
    }

    pub fn bytes(self) -> usize {
        match self {
            Self::Grey => 1,
            Self::GreyAlpha => 2,
            Self::Rgba => 4,
        }
    }

    pub fn channels(self) -> u32 {
        match self {
            Self::Grey => glow::RED,
            Self::GreyAlpha => glow::LUMINANCE_ALPHA,
            Self::Rgba => glow::RGBA,
        }
    }
}
