//! Whether a Rust type is `Copy` or `Clone`, which only rustc knows.
//!
//! In `(&Probe::<T>::NEW).copier()`, a method call first tries the impl for the probe itself. Where
//! its bound is not met, the call adds a reference and finds the impl that asks nothing.

use std::marker::PhantomData;

/// What makes a second value from the first, if the type has a way.
pub type Duplicator<T> = Option<fn(&T) -> T>;

pub struct Probe<T>(PhantomData<T>);

impl<T> Probe<T> {
    pub const NEW: Self = Self(PhantomData);
}

pub trait FindCopier<T> {
    #[inline]
    fn copier(&self) -> Duplicator<T> {
        None
    }
}

impl<T: Copy> FindCopier<T> for Probe<T> {
    #[inline]
    fn copier(&self) -> Duplicator<T> {
        Some(|value| *value)
    }
}

impl<T> FindCopier<T> for &Probe<T> {}

pub trait FindCloner<T> {
    #[inline]
    fn cloner(&self) -> Duplicator<T> {
        None
    }
}

impl<T: Clone> FindCloner<T> for Probe<T> {
    #[inline]
    fn cloner(&self) -> Duplicator<T> {
        Some(T::clone)
    }
}

impl<T> FindCloner<T> for &Probe<T> {}
