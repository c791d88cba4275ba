//! The part of `minify-html` that Trunk calls. It leaves the HTML as it is.

#[derive(Default)]
pub struct Cfg {
    pub minify_css: bool,
    pub minify_js: bool,
    pub keep_closing_tags: bool,
}

impl Cfg {
    pub fn spec_compliant() -> Self {
        Self::default()
    }
}

pub fn minify(html: &[u8], _: &Cfg) -> Vec<u8> {
    html.to_vec()
}
