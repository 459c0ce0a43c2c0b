//! Each kind of mistake, with its message and its span. `TRYBUILD=overwrite` accepts new output.

#[test]
fn mistakes_are_explained() {
    let cases = trybuild::TestCases::new();
    for folder in ["bare", "lines", "literal", "file", "rust", "rust_types", "library", "lints"] {
        cases.compile_fail(format!("ui-tests/{folder}/*.rs"));
    }
    if cfg!(feature = "dialect-2012") {
        cases.compile_fail("ui-tests/2012/*.rs");
    }
    if cfg!(feature = "lolcode") {
        cases.compile_fail("ui-tests/lolcode/*.rs");
    }
}
