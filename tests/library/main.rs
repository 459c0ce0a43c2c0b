//! The library, as letters use it. `FIMPP_BLESS=1` writes its page and its examples anew.

#![deny(warnings)]

mod calls;
mod manual;
