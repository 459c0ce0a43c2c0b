//! References to objects. However long a chain of them is, dropping it takes little stack.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::mem::{self, ManuallyDrop};
use std::ops::Deref;
use std::rc::Rc;
use std::thread::LocalKey;

use super::show::{Show, Shown, Sink};

/// How many objects are dropped one inside another before the rest wait their turn.
const DEEPEST_DROP: u32 = 32;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };

    /// Has no destructor, so that it still serves static fields as their thread ends.
    static POSTPONED: ManuallyDrop<RefCell<Vec<Rc<dyn Any>>>> = const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

/// Of one class, on one thread.
const MOST_SPARES: usize = 1 << 16;

/// Emptied objects, kept for the next `new`. A letter runs on a thread of its own, and once a process
/// has two, most calls of `malloc` and `free` take an atomic operation.
pub type Spares<T> = RefCell<Vec<Rc<Nested<T>>>>;

/// The fields of one class.
pub trait State: Sized + 'static {
    const TITLE: &'static str;
    /// Whether it may hold other objects.
    const HAS_LINKS: bool;
    /// Only for the nodes of lists and trees, which hold nothing but plain values and links.
    const SPARES: Option<&'static LocalKey<Spares<Self>>> = None;

    /// Lets go of the objects that a spare links to.
    fn unlink(&self) {}
}

/// A reference to an object, which is equal only to itself.
pub struct Object<T: State>(Rc<Nested<T>>);

/// Fields are dropped in order, so the first and the last count how deeply drops are nested.
pub struct Nested<T: State> {
    _enter: Enter<T>,
    state: T,
    _leave: Leave<T>,
}

struct Enter<T: State>(PhantomData<T>);
struct Leave<T: State>(PhantomData<T>);

impl<T: State> Object<T> {
    #[inline(always)]
    pub fn new(state: T) -> Self {
        let spare = T::SPARES
            .and_then(|spares| spares.try_with(|spares| spares.borrow_mut().pop()).ok()?);
        if let Some(mut spare) = spare
            && let Some(room) = Rc::get_mut(&mut spare)
        {
            // The old state holds nothing.
            mem::forget(mem::replace(&mut room.state, state));
            return Self(spare);
        }
        Self(Rc::new(Nested { _enter: Enter(PhantomData), state, _leave: Leave(PhantomData) }))
    }
}

impl<T: State> Drop for Object<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if T::HAS_LINKS && Rc::strong_count(&self.0) == 1 {
            retire(self.0.clone());
        }
    }
}

/// Keeps an object that nothing else holds, if it is too deep to drop now or can serve again.
#[inline(never)]
fn retire<T: State>(object: Rc<Nested<T>>) {
    if DEPTH.get() >= DEEPEST_DROP {
        return POSTPONED.with(|postponed| postponed.borrow_mut().push(object));
    }
    let Some(spares) = T::SPARES else { return };
    drop(Enter::<T>(PhantomData));
    object.state.unlink();
    drop(Leave::<T>(PhantomData));
    // As its thread ends there are no spares, and the object is freed.
    let _ = spares.try_with(|spares| {
        let mut spares = spares.borrow_mut();
        if spares.len() < MOST_SPARES {
            spares.push(object);
        }
    });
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
            1 if POSTPONED.with(|postponed| !postponed.borrow().is_empty()) => drop_postponed(),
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
