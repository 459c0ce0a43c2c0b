//! The last moment of a thread.

/// From the destructor of a thread-local, has `work` run after those of all the others.
///
/// Where that cannot be arranged, it runs at once.
pub fn after_thread_locals(work: fn()) {
    if !postpone(work) {
        work();
    }
}

/// glibc runs the destructors of its keys only after all of Rust's.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn postpone(work: fn()) -> bool {
    use std::cell::Cell;
    use std::ffi::{c_int, c_uint, c_void};
    use std::sync::LazyLock;

    unsafe extern "C" {
        fn pthread_key_create(key: *mut c_uint, destructor: extern "C" fn(*mut c_void)) -> c_int;
        fn pthread_setspecific(key: c_uint, value: *const c_void) -> c_int;
    }

    thread_local!(static WORK: Cell<fn()> = const { Cell::new(|| ()) });

    extern "C" fn run(_: *mut c_void) {
        WORK.get()();
    }

    static KEY: LazyLock<Option<c_uint>> = LazyLock::new(|| {
        let mut key = 0;
        // SAFETY: it only writes to the local, and `run` ignores its argument.
        (unsafe { pthread_key_create(&raw mut key, run) } == 0).then_some(key)
    });

    WORK.set(work);
    // SAFETY: the key exists. Its value is never read, and need only not be null.
    KEY.is_some_and(|key| unsafe { pthread_setspecific(key, std::ptr::dangling()) } == 0)
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
fn postpone(_: fn()) -> bool {
    false
}
