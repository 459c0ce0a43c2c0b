//! What generated LOLCODE programs call.

mod input;
mod value;

pub use std::prelude::rust_2021 as prelude;
pub use std::process::exit;

pub use input::{Inputs, Unit};
pub use value::{Value, arithmetic};

pub use crate::failure::{Error, File, Site};
use crate::process::output;
pub use crate::process::output::flush;
use crate::values::show::Show;

/// `VISIBLE`, with `end` after each element.
pub fn visible(value: &Value, end: &str) {
    value.for_each_scalar(|scalar| output::say(&[scalar, &end as &dyn Show]));
}

/// `INVISIBLE`, with `end` after each element.
pub fn invisible(value: &Value, end: &str) {
    value.for_each_scalar(|scalar| output::shout(&[scalar, &end as &dyn Show]));
}

/// The status of `BYES` or `DIAF`.
pub fn status(value: &Value, site: &Site) -> i32 {
    let status = value.integer(site);
    i32::try_from(status).unwrap_or_else(|_| {
        site.fail(format_args!("`{}` is {status}, too large for an exit status", site.subject()))
    })
}
