//! Where the current thread's stack is.

use std::ops::Range;

/// The addresses that this thread's stack may use, if the platform tells. It grows downwards.
pub fn stack_bounds() -> Option<Range<usize>> {
    ask()
}

#[cfg(any(target_os = "linux", target_os = "android"))]
fn ask() -> Option<Range<usize>> {
    use std::ffi::{c_int, c_void};

    /// Room for a `pthread_attr_t`, which has at most 64 bytes.
    #[repr(C, align(16))]
    struct Attributes([u8; 128]);

    unsafe extern "C" {
        fn pthread_self() -> usize;
        fn pthread_getattr_np(thread: usize, attributes: *mut Attributes) -> c_int;
        fn pthread_attr_getstack(
            attributes: *const Attributes,
            lowest: *mut *mut c_void,
            size: *mut usize,
        ) -> c_int;
        fn pthread_attr_destroy(attributes: *mut Attributes) -> c_int;
    }

    let (mut attributes, mut lowest, mut size) = (Attributes([0; 128]), std::ptr::null_mut(), 0);
    // SAFETY: each pointer is to a live local, and the attributes are used only once they are set.
    let status = unsafe {
        if pthread_getattr_np(pthread_self(), &raw mut attributes) != 0 {
            return None;
        }
        let status = pthread_attr_getstack(&raw const attributes, &raw mut lowest, &raw mut size);
        pthread_attr_destroy(&raw mut attributes);
        status
    };
    (status == 0).then(|| lowest.addr()..lowest.addr() + size)
}

#[cfg(target_vendor = "apple")]
fn ask() -> Option<Range<usize>> {
    unsafe extern "C" {
        fn pthread_self() -> usize;
        fn pthread_get_stackaddr_np(thread: usize) -> *mut std::ffi::c_void;
        fn pthread_get_stacksize_np(thread: usize) -> usize;
    }

    // SAFETY: both only read facts about a thread, and this one is alive.
    let (top, size) = unsafe {
        (pthread_get_stackaddr_np(pthread_self()), pthread_get_stacksize_np(pthread_self()))
    };
    Some(top.addr().checked_sub(size)?..top.addr())
}

#[cfg(windows)]
fn ask() -> Option<Range<usize>> {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetCurrentThreadStackLimits(lowest: *mut usize, highest: *mut usize);
    }

    /// The guard pages, and what std sets aside for reporting an overflow.
    const UNUSABLE: usize = 32 * 1024;
    let (mut lowest, mut highest) = (0, 0);
    // SAFETY: it only writes to the two locals.
    unsafe { GetCurrentThreadStackLimits(&raw mut lowest, &raw mut highest) };
    Some(lowest + UNUSABLE..highest)
}

#[cfg(target_os = "wasi")]
fn ask() -> Option<Range<usize>> {
    // The linker puts these at the two ends of the stack in linear memory.
    unsafe extern "C" {
        static __stack_low: u8;
        static __stack_high: u8;
    }

    Some((&raw const __stack_low).addr()..(&raw const __stack_high).addr())
}

#[cfg(not(any(
    target_os = "linux",
    target_os = "android",
    target_vendor = "apple",
    windows,
    target_os = "wasi"
)))]
fn ask() -> Option<Range<usize>> {
    None
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::stack_bounds;

    #[test]
    fn a_threads_stack_holds_its_locals_and_has_the_size_asked_for() {
        const SIZE: usize = 256 * 1024;
        let look = || {
            let local = 0_u8;
            (stack_bounds().unwrap(), (&raw const local).addr())
        };
        let (bounds, local) =
            std::thread::Builder::new().stack_size(SIZE).spawn(look).unwrap().join().unwrap();
        assert!(bounds.contains(&local) && (SIZE..SIZE * 2).contains(&bounds.len()), "{bounds:x?}");
    }
}
