//! No layer imports from a higher one. The `mod` lines of `src/lib.rs` list them from the lowest up.
//!
//! Cargo checks this only between crates, and the tools that check modules take minutes to compile.

use std::fs;
use std::path::Path;

fn layers() -> Vec<&'static str> {
    let lines = include_str!("../../src/lib.rs").lines();
    lines.filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect()
}

/// A path from `crate` must go on to this layer or a lower one. So it cannot hide a higher layer in
/// braces, or behind a name that `lib.rs` exports.
fn points_up(line: &str, height: usize) -> bool {
    let code = line.split("//").next().unwrap();
    let height_of = |path: &str| {
        let name = path.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next();
        layers().iter().position(|&layer| Some(layer) == name)
    };
    code.split("crate::").skip(1).any(|path| height_of(path).is_none_or(|other| other > height))
        || code.split("super::").skip(1).any(|path| height_of(path) > Some(height))
}

fn check(path: &Path, height: usize) {
    if path.is_dir() {
        fs::read_dir(path).unwrap().for_each(|entry| check(&entry.unwrap().path(), height));
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        let source = fs::read_to_string(path).unwrap();
        for line in source.lines().take_while(|&line| line != "mod tests {") {
            assert!(!points_up(line, height), "{} must name a lower layer: {line}", path.display());
        }
    }
}

#[test]
fn every_import_points_down() {
    for (height, layer) in layers().into_iter().enumerate() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer);
        assert!(folder.is_dir(), "the layer {layer} must be a folder");
        check(&folder, height);
    }
}

#[test]
fn an_import_that_points_up_is_caught() {
    assert!(!points_up("use crate::base::Error;", 0));
    for path in ["crate::api::Run", "crate::{api::Run}", "crate::Run", "super::super::api::Run"] {
        assert!(points_up(&format!("use {path};"), 0), "{path}");
    }
}
