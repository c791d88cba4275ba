//! Runs JavaScript that calls the exports, and checks what comes back.

use js_sys::futures::JsFuture;
use js_sys::{JsString, Promise};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen(module = "/tests/bindings/caller.js")]
extern "C" {
    fn evaluate(glue: &JsString, source: &str) -> Promise;
}

#[wasm_bindgen]
extern "C" {
    /// The generated glue reads this itself, so it is the glue's own address.
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static GLUE: JsString;
}

/// The value of the last statement in `source`, or `{ thrown }`. `undefined` becomes null.
pub async fn js(source: &str) -> Value {
    let text = JsFuture::from(GLUE.with(|glue| evaluate(glue, source))).await.unwrap();
    serde_json::from_str(&text.as_string().unwrap()).unwrap()
}

/// Whether `actual` is `expected`, but for rounding and for fields that `expected` does not name.
fn fits(actual: &Value, expected: &Value) -> bool {
    match (actual, expected) {
        (Value::Object(_), Value::Object(fields)) => {
            fields.iter().all(|(name, field)| fits(&actual[name], field))
        }
        (Value::Array(actual), Value::Array(expected)) => {
            actual.len() == expected.len() && actual.iter().zip(expected).all(|(a, b)| fits(a, b))
        }
        (Value::Number(a), Value::Number(b)) => {
            (a.as_f64().unwrap() - b.as_f64().unwrap()).abs() < 1e-9
        }
        _ => actual == expected,
    }
}

async fn fault(source: &str, expected: &Value) -> Option<String> {
    let actual = js(source).await;
    (!fits(&actual, expected)).then(|| format!("{source}\n  gave {actual}\n  not  {expected}\n"))
}

/// Checks one call against a value from Rust.
pub async fn gives(source: &str, expected: impl serde::Serialize) {
    if let Some(fault) = fault(source, &json!(expected)).await {
        panic!("{fault}");
    }
}

/// Each case is a call and its result, both in JavaScript.
pub async fn each_gives(cases: &[(&str, &str)]) {
    let mut faults = String::new();
    for (source, expected) in cases {
        let expected = js(&format!("({expected})")).await;
        faults.extend(fault(source, &expected).await);
    }
    assert!(faults.is_empty(), "{faults}");
}

/// Each case is a call, and the message of the `RangeError` that it must throw.
pub async fn each_refuses(cases: &[(&str, &str)]) {
    let mut faults = String::new();
    for (source, message) in cases {
        faults.extend(fault(source, &json!({ "thrown": format!("RangeError: {message}") })).await);
    }
    assert!(faults.is_empty(), "{faults}");
}

#[wasm_bindgen_test]
async fn a_wrong_result_is_noticed() {
    for (source, wrong) in [
        ("({ a: 1 })", json!({ "a": 1.001 })),
        ("({ a: 1 })", json!({ "b": 1 })),
        ("[1, 2]", json!([1])),
        ("fail('no')", json!(null)),
        ("1", json!({ "thrown": "RangeError: no" })),
    ] {
        assert!(fault(source, &wrong).await.is_some(), "{source}");
    }
}
