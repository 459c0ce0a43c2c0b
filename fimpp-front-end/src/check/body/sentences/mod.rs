//! Sentences and blocks.

pub mod assignment;
pub mod blocks;
pub mod counting_loops;
pub mod input;
pub mod item_loops;
pub mod loop_variables;
pub mod simple;
