//! The language server: its messages, and its life from `initialize` to `exit`.

mod analysis;
mod capabilities;
mod colours;
mod completion;
mod definitions;
mod diagnostics;
mod formatting;
mod hints;
mod hover;
mod outline;
mod positions;
mod references;
mod rename;
mod session;
mod signatures;
mod uris;
mod workspace;

use std::io::{self, ErrorKind};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{Exit, Notification as _};
use lsp_types::request::{Initialize, Request as _, Shutdown};
use serde_json::Value;
use session::Session;
use uris::Spellings;

use crate::project::{Change, Watcher};

/// Longer than the gap between two keys.
const PAUSE: Duration = Duration::from_millis(300);

type Answer = Result<Value, (ErrorCode, String)>;

enum Event {
    Message(Message),
    Disk(Change),
    /// No key has come for a while.
    Pause,
    EndOfInput,
}

struct Server {
    /// `None` until `initialize`.
    session: Option<Session>,
    is_shut_down: bool,
    spellings: Spellings,
    events: Sender<Event>,
}

pub fn serve() -> ExitCode {
    let (sender, events) = mpsc::channel();
    let mut server = Server {
        session: None,
        is_shut_down: false,
        spellings: Spellings::default(),
        events: sender.clone(),
    };
    thread::spawn(move || read_input(&sender));
    loop {
        match server.next_event(&events) {
            Event::Pause => server.session.iter_mut().for_each(Session::notice_pause),
            Event::EndOfInput => break,
            Event::Message(Message::Notification(last)) if last.method == Exit::METHOD => break,
            Event::Message(Message::Notification(notification)) => {
                guarded(|| server.notice(notification));
            }
            Event::Message(Message::Request(request)) => server.respond(request),
            Event::Message(Message::Response(_)) => {}
            Event::Disk(change) => {
                guarded(|| server.session.as_mut().map(|session| session.notice_change(&change)));
            }
        }
    }
    if server.is_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn read_input(events: &Sender<Event>) {
    loop {
        match Message::read(&mut io::stdin().lock()) {
            Ok(Some(message)) => _ = events.send(Event::Message(message)),
            Err(cause) if cause.kind() == ErrorKind::InvalidData => {
                crate::report::print_error(&format!("ignoring a malformed message: {cause}"))
            }
            Ok(None) | Err(_) => break,
        }
    }
    let _ = events.send(Event::EndOfInput);
}

/// A bug costs one answer, and not the session.
fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}

fn send(message: impl Into<Message>) {
    // If the editor has gone, the input ends too.
    let _ = message.into().write(&mut io::stdout().lock());
}

impl Server {
    /// Diagnostics wait until no event does, so that quick typing costs one check.
    fn next_event(&mut self, events: &Receiver<Event>) -> Event {
        if let Ok(event) = events.try_recv() {
            return event;
        }
        guarded(|| self.publish());
        if self.session.as_ref().is_some_and(Session::is_typing) {
            events.recv_timeout(PAUSE).unwrap_or(Event::Pause)
        } else {
            events.recv().unwrap_or(Event::EndOfInput)
        }
    }

    fn respond(&mut self, Request { id, method, mut params }: Request) {
        self.spellings.escape(&mut params);
        let answer = guarded(|| self.answer(&method, params))
            .unwrap_or_else(|| Err((ErrorCode::InternalError, "fimpp has a bug".into())));
        send(match answer {
            Ok(mut result) => {
                self.spellings.restore(&mut result);
                Response::new_ok(id, result)
            }
            Err((code, message)) => Response::new_err(id, code as i32, message),
        });
    }

    fn answer(&mut self, method: &str, parameters: Value) -> Answer {
        match (&mut self.session, method) {
            (None, Initialize::METHOD) => {
                let events = self.events.clone();
                let watcher = Watcher::start(move |change| _ = events.send(Event::Disk(change)));
                Ok(self.session.insert(Session::new(&parameters, watcher)).greeting())
            }
            (None, _) => Err((ErrorCode::ServerNotInitialized, "`initialize` comes first".into())),
            _ if self.is_shut_down => {
                Err((ErrorCode::InvalidRequest, "the server has shut down".into()))
            }
            (Some(_), Shutdown::METHOD) => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            (Some(session), _) => session.answer(method, parameters),
        }
    }

    fn notice(&mut self, Notification { method, mut params }: Notification) {
        self.spellings.escape(&mut params);
        if let Some(session) = &mut self.session {
            session.notice(&method, params);
        }
    }

    fn publish(&mut self) {
        let Some(session) = self.session.as_mut().filter(|_| !self.is_shut_down) else { return };
        for mut message in session.news() {
            if let Message::Notification(notification) = &mut message {
                self.spellings.restore(&mut notification.params);
            }
            send(message);
        }
    }
}
