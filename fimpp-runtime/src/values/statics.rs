//! Static fields, which are thread-locals, and the progress of initial values.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::thread::LocalKey;

use super::array::Array;
use crate::failure::{Error, Site, attempt, raise};

/// A static field whose value is not `Copy`. `thread_exit` tells why it has no destructor.
///
/// It is empty until its first use and after its thread's end, so that it then holds no memory.
pub type Static<T> = ManuallyDrop<RefCell<Option<T>>>;

pub const fn empty_static<T>() -> Static<T> {
    ManuallyDrop::new(RefCell::new(None))
}

pub trait StaticField<T> {
    fn get(&'static self) -> T;
    fn set(&'static self, value: T);
    fn free(&'static self);
}

impl<T: Clone + Default> StaticField<T> for LocalKey<Static<T>> {
    #[inline]
    fn get(&'static self) -> T {
        self.with(|field| field.borrow_mut().get_or_insert_default().clone())
    }

    #[inline]
    fn set(&'static self, value: T) {
        self.with(|field| field.replace(Some(value)));
    }

    fn free(&'static self) {
        self.with(|field| field.take());
    }
}

/// Lets go of an array's objects one at a time, so that it keeps its length meanwhile.
pub fn release_items<T: Clone>(array: &Array<Option<T>>) {
    let take = |offset| {
        let mut list = array.write();
        (offset < list.len()).then(|| list.overwrite(offset, None))
    };
    (0..).map_while(take).for_each(drop);
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    #[default]
    Waiting,
    Running,
    Done,
    Failed,
}

/// Why an initial value is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// Its turn has come, unless it was needed earlier.
    Turn,
    Read,
    /// The field is about to be assigned, which its initial value must not undo later.
    Write,
}

/// How far an initial value has got.
#[derive(Default)]
pub struct Progress {
    stage: Cell<Stage>,
    error: Cell<Option<Box<Error>>>,
}

impl Progress {
    pub const fn new() -> Self {
        Self { stage: Cell::new(Stage::Waiting), error: Cell::new(None) }
    }

    /// Runs `work` unless it has run. If it failed then, it fails again.
    #[inline]
    pub fn once(&self, purpose: Purpose, site: &Site, work: impl FnOnce()) {
        if self.stage.get() != Stage::Done {
            self.proceed(purpose, site, work);
        }
    }

    #[cold]
    fn proceed(&self, purpose: Purpose, site: &Site, work: impl FnOnce()) {
        match (self.stage.get(), purpose) {
            (Stage::Waiting, _) => self.run(work),
            (Stage::Running, Purpose::Read) => site.fail(format_args!(
                "the initial value of `{}` goes round in a cycle: it is needed to work itself out",
                site.subject()
            )),
            (Stage::Running, Purpose::Write) => self.stage.set(Stage::Done),
            (Stage::Running, Purpose::Turn) | (Stage::Done, _) => {}
            (Stage::Failed, _) => {
                let error = self.error.take();
                self.error.set(error.clone());
                if let Some(error) = error {
                    raise(*error);
                }
            }
        }
    }

    fn run(&self, work: impl FnOnce()) {
        /// After a panic of Rust's own there is no error to repeat, so the work is tried again.
        struct Retry<'a>(&'a Cell<Stage>);

        impl Drop for Retry<'_> {
            fn drop(&mut self) {
                if self.0.get() == Stage::Running {
                    self.0.set(Stage::Waiting);
                }
            }
        }
        self.stage.set(Stage::Running);
        let _retry = Retry(&self.stage);
        if let Err(error) = attempt(work) {
            self.stage.set(Stage::Failed);
            self.error.set(Some(Box::new(error.clone())));
            raise(error);
        }
        self.stage.set(Stage::Done);
    }

    pub fn reset(&self) {
        self.stage.set(Stage::Waiting);
        self.error.set(None);
    }
}
