//! The part of `oxipng` that Trunk calls. It leaves the image as it is.

pub struct Options;

impl Options {
    pub fn from_preset(_level: u8) -> Self {
        Self
    }
}

pub fn optimize_from_memory(png: &[u8], _: &Options) -> std::io::Result<Vec<u8>> {
    Ok(png.to_vec())
}
