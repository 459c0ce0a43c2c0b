//! Past a limit comes one clear refusal.

use fimpp_compiler::limits::{ERRORS_SHOWN, NESTING, SOURCE_BYTES};

use super::{error_count, expand_text, lesson};

/// The limits are set for the stack that rustc gives a macro, which is larger than a test's.
fn expand_on_rustcs_stack(source: String) -> String {
    let thread = std::thread::Builder::new().stack_size(7 << 20);
    let expand = move || crate::letters::inline(quote::quote!([::fimpp] #source)).to_string();
    thread.spawn(expand).unwrap().join().unwrap()
}

#[test]
fn every_kind_of_nesting_is_accepted_to_the_limit_and_refused_far_past_it() {
    let kinds = [
        ("If yes: ", "I said 1.", "That is what I would do. "),
        ("For every i in a: ", "I said 1.", "That is what I did. "),
        ("not ", "yes", ""),
        ("negative ", "x", ""),
        ("add x and ", "x", ""),
        ("add ", "x", " and x"),
        ("x to the power of ", "x", ""),
        ("f using x plus ", "x", ""),
        ("a ", "1", ""),
        ("a at 1 plus ", "1", ""),
        ("if no then 1 or else ", "2", ""),
        ("g using x is 1 and ", "yes", ""),
        ("`${", "x", "}`"),
    ];
    for (open, inside, close) in kinds {
        let source = |depth| {
            let nest = format!("{}{inside}{}", open.repeat(depth), close.repeat(depth));
            let sentence = if inside.ends_with('.') { nest } else { format!("I said {nest}.") };
            let methods = "I learned f using n. Then you get n. That is all about f. I learned g using the logic b. Then you get b. That is all about g.";
            lesson(&format!(
                "Did you know that x is 1? Did you know that a has the numbers 1? {sentence}"
            ))
            .replace("Today", &format!("{methods} Today"))
        };
        assert_eq!(error_count(&expand_on_rustcs_stack(source(NESTING))), 0, "{open}");
        let refusal = expand_on_rustcs_stack(source(NESTING * 50));
        assert!(error_count(&refusal) == 1 && refusal.contains("128 levels of nesting"), "{open}");
    }
}

#[test]
fn deep_inheritance_is_refused() {
    let subclass = |level| format!("Dear L{level}: L{}. Your faithful student, A.\n", level + 1);
    let source =
        String::from_iter((0..200).map(subclass)) + "Dear Celestia: L0. Your faithful student, A.";
    assert!(expand_text(&source).contains("inheritance is too deep"));
}

#[test]
fn too_much_source_is_refused() {
    assert!(expand_text(&" ".repeat(SOURCE_BYTES + 1)).contains("the limit is 16 MiB"));
}

#[test]
fn very_many_errors_are_cut_off_with_a_count() {
    let expansion = expand_text(&lesson(&"I said aples.\n".repeat(ERRORS_SHOWN + 500)));
    assert_eq!(error_count(&expansion), ERRORS_SHOWN + 1);
    assert!(expansion.contains("500 more errors are not shown"));
}
