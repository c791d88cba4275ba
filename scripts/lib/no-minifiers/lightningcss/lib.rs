//! The part of `lightningcss` that Trunk calls. Trunk prints its error, and leaves the CSS as it is.

pub mod stylesheet {
    const ABSENT: &str = "this Trunk does not minify; `scripts/setup --full-trunk` compiles one that does";

    #[derive(Default)]
    pub struct ParserOptions;

    #[derive(Default)]
    pub struct MinifyOptions;

    #[derive(Default)]
    pub struct PrinterOptions {
        pub minify: bool,
    }

    pub struct Printed {
        pub code: String,
    }

    pub struct StyleSheet;

    impl StyleSheet {
        pub fn parse(_css: &str, _: ParserOptions) -> Result<Self, &'static str> {
            Err(ABSENT)
        }

        pub fn minify(&mut self, _: MinifyOptions) -> Result<(), &'static str> {
            Err(ABSENT)
        }

        pub fn to_css(&self, _: PrinterOptions) -> Result<Printed, &'static str> {
            Err(ABSENT)
        }
    }
}
