//! References to objects. However long a chain of them is, dropping it takes little stack.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ops::Deref;
use std::rc::Rc;

use super::show::{Show, Shown, Sink};

/// How many objects are dropped one inside another before the rest wait their turn.
const DEEPEST_DROP: u32 = 32;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };

    /// Has no destructor, so that it still serves static fields as their thread ends.
    static POSTPONED: ManuallyDrop<RefCell<Vec<Rc<dyn Any>>>> = const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

/// The fields of one class.
pub trait State: 'static {
    const TITLE: &'static str;
    /// Whether it may hold other objects.
    const HAS_LINKS: bool;
}

/// A reference to an object, which is equal only to itself.
pub struct Object<T: State>(Rc<Nested<T>>);

/// Fields are dropped in order, so the first and the last count how deeply drops are nested.
struct Nested<T: State> {
    _enter: Enter<T>,
    state: T,
    _leave: Leave<T>,
}

struct Enter<T: State>(PhantomData<T>);
struct Leave<T: State>(PhantomData<T>);

impl<T: State> Object<T> {
    #[inline(always)]
    pub fn new(state: T) -> Self {
        Self(Rc::new(Nested { _enter: Enter(PhantomData), state, _leave: Leave(PhantomData) }))
    }
}

impl<T: State> Drop for Object<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if T::HAS_LINKS && Rc::strong_count(&self.0) == 1 && DEPTH.get() >= DEEPEST_DROP {
            postpone(self.0.clone());
        }
    }
}

#[cold]
fn postpone(object: Rc<dyn Any>) {
    POSTPONED.with(|postponed| postponed.borrow_mut().push(object));
}

impl<T: State> Drop for Enter<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if T::HAS_LINKS {
            DEPTH.set(DEPTH.get() + 1);
        }
    }
}

impl<T: State> Drop for Leave<T> {
    #[inline(always)]
    fn drop(&mut self) {
        match DEPTH.get() {
            _ if !T::HAS_LINKS => {}
            1 => drop_postponed(),
            depth => DEPTH.set(depth - 1),
        }
    }
}

/// Ends the outermost drop. Dropping one batch may postpone another.
fn drop_postponed() {
    /// A Rust value's own `Drop` may panic.
    struct Reset;

    impl Drop for Reset {
        fn drop(&mut self) {
            DEPTH.set(0);
        }
    }
    let _reset = Reset;
    while !POSTPONED.with(|postponed| postponed.take()).is_empty() {}
}

impl<T: State> Clone for Object<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T: State> Deref for Object<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0.state
    }
}

impl<T: State> Show for Object<T> {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        T::TITLE.show(sink)
    }
}

/// What tells an object from all others, whatever their types.
pub trait Identity {
    fn identity(&self) -> usize;
}

impl<T: State> Identity for Object<T> {
    #[inline(always)]
    fn identity(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }
}

impl<T: State> PartialEq for Object<T> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
