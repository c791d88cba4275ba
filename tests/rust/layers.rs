//! The crate's imports point one way. `src/lib.rs` declares the layers, from the lowest up.
//!
//! Cargo checks this only between crates, and the tools that check modules need a nightly compiler
//! or all of rust-analyzer. So this reads the paths from the source.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// A module's path from the root, which itself is empty.
type Module = Vec<String>;
type Sources = BTreeMap<Module, String>;

const JAVASCRIPT_CRATES: [&str; 4] = ["js_sys", "serde_wasm_bindgen", "wasm_bindgen", "web_sys"];

fn read_sources(folder: &Path, parent: &Module, sources: &mut Sources) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let child = [parent.clone(), vec![name.clone()]].concat();
        if path.is_dir() && name != "tests" {
            read_sources(&path, &child, sources);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let module = if name == "mod" || name == "lib" { parent.clone() } else { child };
            sources.insert(module, fs::read_to_string(&path).unwrap());
        }
    }
}

fn sources() -> Sources {
    let mut sources = Sources::new();
    read_sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &Module::new(), &mut sources);
    sources
}

/// Adds each path of two names or more, with `a::{b, c}` spelt out. Unit tests are passed over.
fn collect_paths(tokens: TokenStream, prefix: &[String], paths: &mut Vec<Module>) {
    let mut path = Module::new();
    let mut colons = 0;
    let mut previous = String::new();
    for token in tokens {
        let continues = colons == 2;
        match &token {
            TokenTree::Punct(punct) if punct.as_char() == ':' => {
                colons += 1;
                continue;
            }
            TokenTree::Ident(name) if continues => path.push(name.to_string()),
            TokenTree::Group(group) if continues && group.delimiter() == Delimiter::Brace => {
                collect_paths(group.stream(), &std::mem::take(&mut path), paths);
            }
            _ => {
                paths.push(std::mem::take(&mut path));
                match &token {
                    TokenTree::Ident(name) => path = [prefix, &[name.to_string()]].concat(),
                    TokenTree::Group(group) if previous != "pub" && previous != "tests" => {
                        collect_paths(group.stream(), &[], paths);
                    }
                    _ => {}
                }
            }
        }
        colons = 0;
        previous =
            if let TokenTree::Ident(name) = token { name.to_string() } else { String::new() };
    }
    paths.push(path);
    paths.retain(|path| path.len() > 1);
}

/// The innermost module that `path` names from within `module`, unless it is not in this crate.
fn resolve(module: &Module, path: &[String], sources: &Sources) -> Option<Module> {
    let mut at = module.clone();
    for (step, name) in path.iter().enumerate() {
        let child = [at.clone(), vec![name.clone()]].concat();
        match name.as_str() {
            "crate" => at.clear(),
            "super" => drop(at.pop()),
            "self" => {}
            _ if sources.contains_key(&child) => at = child,
            _ if step == 0 => return None,
            _ => break,
        }
    }
    Some(at)
}

fn faults(sources: &Sources) -> Vec<String> {
    let declared = sources[&Module::new()].lines().filter_map(|line| line.strip_prefix("mod "));
    let layers: Vec<&str> = declared.map(|rest| rest.split(';').next().unwrap()).collect();
    let height = |module: &Module| layers.iter().position(|&layer| layer == module[0]).unwrap();

    let mut faults = Vec::new();
    let mut imports: BTreeMap<&Module, BTreeSet<Module>> = BTreeMap::new();
    for (module, text) in sources.iter().filter(|(module, _)| !module.is_empty()) {
        let name = module.join("::");
        let mut paths = Vec::new();
        collect_paths(text.parse().unwrap(), &[], &mut paths);
        for path in paths {
            let written = path.join("::");
            match resolve(module, &path, sources) {
                None if JAVASCRIPT_CRATES.contains(&&*path[0]) && module[0] != "bindings" => {
                    faults.push(format!("{name} knows JavaScript: {written}"));
                }
                Some(other) if other.is_empty() => {
                    faults.push(format!("{name} imports through lib.rs: {written}"));
                }
                Some(other) if height(&other) > height(module) => {
                    faults.push(format!("{name} imports from a higher layer: {written}"));
                }
                Some(other) if other != *module => {
                    imports.entry(module).or_default().insert(other);
                }
                _ => {}
            }
        }
    }
    for &module in imports.keys().filter(|module| reaches_itself(module, &imports)) {
        faults.push(format!("{} is in a circle of imports", module.join("::")));
    }
    faults
}

fn reaches_itself(start: &Module, imports: &BTreeMap<&Module, BTreeSet<Module>>) -> bool {
    let mut reached = BTreeSet::new();
    let mut waiting = vec![start];
    while let Some(module) = waiting.pop() {
        let next = imports.get(module).into_iter().flatten();
        waiting.extend(next.filter(|&other| reached.insert(other)));
    }
    reached.contains(start)
}

#[test]
fn every_import_points_down() {
    assert_eq!(faults(&sources()), Vec::<String>::new());
}

#[test]
fn each_kind_of_wrong_import_is_caught() {
    for (module, line, fault) in [
        ("trace::event", "use crate::{base::Error, scheme::Plan};", "higher layer: crate::scheme"),
        ("play::contest", "fn f() { super::super::selector::estimate(); }", "higher layer"),
        ("numeric::plan", "use crate::Finder;", "through lib.rs"),
        ("selector::groups", "use super::{groups_of_3, tournament};", "in a circle"),
        ("selector::quickselect", "use super::estimate;", "in a circle"),
        ("api::run", "use wasm_bindgen::prelude::*;", "knows JavaScript"),
    ] {
        let mut sources = sources();
        let module: Module = module.split("::").map(String::from).collect();
        sources.get_mut(&module).unwrap().push_str(line);
        let found = faults(&sources);
        assert!(found.iter().any(|each| each.contains(fault)), "{line}: {found:?}");
    }
}
