//! The ground floor: run-time errors, their sites, and how they are raised.

mod error;
mod raise;
mod site;

pub use error::{Error, Location};
pub(crate) use raise::{
    attempt, before_failing, exit_on_failure, is_catching, is_standalone, raise,
};
#[cfg(test)]
pub(crate) use site::TEST_SITE;
pub use site::{File, Site, known, missing_return, need, need_object, reaching_rust};
