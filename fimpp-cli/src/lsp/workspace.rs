//! The open documents, and what the compiler makes of each.

use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use fimpp_compiler::source::{SourceId, unify_line_ends};
use lsp_types::{DidChangeTextDocumentParams, TextDocumentItem, Uri};

use super::analysis::{Analysis, File};
use super::positions::{Encoding, Lines};
use super::uris::{is_file, path_of, uri_of};
use crate::project::paths::{self, real};
use crate::project::{Change, Program, Project};

/// With no root to go by, importers are looked for this far under a letter's own folder.
const DEPTH_WITHOUT_ROOT: usize = 3;

pub struct Workspace {
    pub encoding: Encoding,
    pub project: Project,
    /// The folders that the editor has open.
    roots: Vec<PathBuf>,
    /// The one that changed last comes first.
    pub documents: Vec<Document>,
    /// Something has changed since diagnostics were last published.
    pub has_news: bool,
}

/// A document is known by its URI. Links and `git:` views give one file several.
pub struct Document {
    pub uri: Uri,
    pub version: i32,
    pub text: String,
    /// The editor's, as `text` has only `\n`.
    line_end: &'static str,
    path: PathBuf,
    analysis: Option<Rc<Analysis>>,
}

impl Workspace {
    pub fn new(encoding: Encoding, project: Project, roots: Vec<PathBuf>) -> Self {
        Self { encoding, project, roots, documents: Vec::new(), has_news: false }
    }

    pub fn open(&mut self, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) {
        self.take(&uri);
        let path = path_of(&uri);
        let line_end = first_line_end(&text).unwrap_or("\n");
        self.put(Document {
            uri,
            version,
            text: unify_line_ends(&text),
            line_end,
            path,
            analysis: None,
        });
    }

    pub fn change(&mut self, changes: DidChangeTextDocumentParams) {
        let Some(mut document) = self.take(&changes.text_document.uri) else { return };
        self.project.start_typing();
        document.version = changes.text_document.version;
        for change in changes.content_changes {
            let replaced = change.range.map_or(0..document.text.len(), |range| {
                let lines = Lines::new(&document.text, &document.text, self.encoding);
                lines.offset(range.start)..lines.offset(range.end.max(range.start))
            });
            document.line_end = first_line_end(&change.text).unwrap_or(document.line_end);
            document.text.replace_range(replaced, &unify_line_ends(&change.text));
        }
        self.put(document);
    }

    pub fn close(&mut self, uri: &Uri) {
        let Some(closed) = self.take(uri).filter(|closed| is_file(&closed.uri)) else { return };
        let twin = self.document_of(&real(&closed.path)).map(|twin| twin.text.clone());
        self.project.set_unsaved(&closed.path, twin.as_deref());
        // Their URIs for this file may have gone with it.
        self.documents.iter_mut().for_each(|document| document.analysis = None);
    }

    fn take(&mut self, uri: &Uri) -> Option<Document> {
        self.has_news = true;
        let position = self.documents.iter().position(|document| document.uri == *uri)?;
        Some(self.documents.remove(position))
    }

    fn put(&mut self, document: Document) {
        if is_file(&document.uri) {
            self.project.set_unsaved(&document.path, Some(&document.text));
        }
        self.documents.insert(0, Document { analysis: None, ..document });
    }

    pub fn stop_typing(&mut self) {
        self.has_news |= self.project.stop_typing();
    }

    /// Tells whether the change may matter.
    pub fn notice(&mut self, change: &Change) -> bool {
        let matters = self.project.notice(change);
        self.has_news |= matters;
        matters
    }

    pub fn document(&self, uri: &Uri) -> Option<&Document> {
        self.documents.iter().find(|document| document.uri == *uri)
    }

    /// The document whose text stands in for the file with this real path.
    pub fn document_of(&self, path: &Path) -> Option<&Document> {
        self.project.unsaved(path)?;
        self.documents
            .iter()
            .find(|document| is_file(&document.uri) && real(&document.path) == path)
    }

    pub fn uri_of(&self, path: &Path) -> Option<Uri> {
        self.document_of(path).map(|document| document.uri.clone()).or_else(|| uri_of(path))
    }

    pub fn analysis(&mut self, uri: &Uri) -> Option<Rc<Analysis>> {
        self.try_analysis(uri)?.ok()
    }

    /// `None` for what is no open letter, and an error for a text that is no letter at all.
    pub fn try_analysis(&mut self, uri: &Uri) -> Option<Result<Rc<Analysis>, String>> {
        let position = self.documents.iter().position(|document| document.uri == *uri)?;
        let document = &self.documents[position];
        if paths::is_rust(&document.path) {
            return None;
        }
        let is_apart = self.project.unsaved(&real(&document.path)) != Some(&document.text);
        let program = match is_apart {
            true => self.project.variant_of(&document.path, &document.text).map(Rc::new),
            false => self.project.program_of(&document.path),
        };
        let program = match program {
            Ok(program) => program,
            Err(why) => return Some(Err(why)),
        };
        let known = document.analysis.clone().filter(|known| Rc::ptr_eq(&known.program, &program));
        let analysis =
            known.or_else(|| self.seen_from(document, program, is_apart).map(Rc::new))?;
        self.documents[position].analysis = Some(analysis.clone());
        Some(Ok(analysis))
    }

    /// Until its first method is closed, a letter may pass for one in the grammar of 2012, and
    /// then has no names. This reads such a letter as though it had a closing line.
    pub fn analysis_while_typing(&mut self, uri: &Uri) -> Option<Rc<Analysis>> {
        let analysis = self.analysis(uri)?;
        if !analysis.program.compilation.program()?.wording.observations.is_empty() {
            return Some(analysis);
        }
        let Document { text, line_end, path, version, .. } = self.document(uri)?;
        let text = format!("{text}\nThat's all about it.");
        let closed = Document {
            uri: uri.clone(),
            version: *version,
            text,
            line_end,
            path: path.clone(),
            analysis: None,
        };
        let program = self.project.variant_of(&closed.path, &closed.text).ok()?;
        self.seen_from(&closed, Rc::new(program), true).map(Rc::new)
    }

    fn seen_from(
        &self,
        document: &Document,
        program: Rc<Program>,
        is_apart: bool,
    ) -> Option<Analysis> {
        let own = program.source(&real(&document.path))?;
        let files = self.files(&program, Some((own, document)));
        Some(Analysis { program, own, files, is_apart })
    }

    fn files(&self, program: &Program, own: Option<(SourceId, &Document)>) -> Vec<File> {
        let files = program.files.iter().filter_map(|(source, path)| {
            let read = &program.sources.get(*source).text;
            let own = own.filter(|(own, _)| own == source).map(|(_, document)| document);
            let (uri, lines) = match own.or_else(|| self.document_of(path)) {
                Some(open) => (
                    open.uri.clone(),
                    Lines::new(read, &open.text, self.encoding).ending_in(open.line_end),
                ),
                None => {
                    let saved = fs::read_to_string(path);
                    let line_end = saved.as_deref().ok().and_then(first_line_end).unwrap_or("\n");
                    let saved = saved.map(|saved| unify_line_ends(&saved));
                    // An editor takes the byte-order mark off a file that it opens.
                    let shown = saved.as_deref().unwrap_or(read).trim_start_matches('\u{feff}');
                    (uri_of(path)?, Lines::new(read, shown, self.encoding).ending_in(line_end))
                }
            };
            Some(File { source: *source, path: path.clone(), uri, lines })
        });
        files.collect()
    }

    /// `own`, and every program that may share a file with it, whether open or not.
    /// One that is a part of another is left out, as it may lack names that the other has.
    pub fn neighbours(&mut self, own: &Rc<Analysis>) -> Vec<Rc<Analysis>> {
        let Some(file) = own.file(own.own_span()).filter(|_| !own.is_apart) else {
            return vec![own.clone()];
        };
        let open_folder = self.roots.iter().find(|root| file.path.starts_with(root)).cloned();
        let roots = [Project::root_of(&file.path), open_folder].into_iter().flatten();
        let mut letters = Vec::from_iter(match roots.min_by_key(|root| root.as_os_str().len()) {
            Some(root) => paths::letters_under(&root, usize::MAX),
            None => paths::letters_under(&paths::folder_of(&file.path), DEPTH_WITHOUT_ROOT),
        });
        let open =
            self.documents.iter().filter(|open| is_file(&open.uri) && !paths::is_rust(&open.path));
        letters.extend(open.map(|document| document.path.clone()));

        let mut largest = vec![own.program.clone()];
        for program in self.project.programs_with_imports(&file.path, &letters) {
            if !largest.iter().any(|known| known.covers(&program)) {
                largest.retain(|known| !program.covers(known));
                largest.push(program);
            }
        }
        let analyses =
            largest.into_iter().map(|program| match Rc::ptr_eq(&program, &own.program) {
                true => own.clone(),
                false => {
                    let files = self.files(&program, None);
                    Rc::new(Analysis { program, own: SourceId(0), files, is_apart: false })
                }
            });
        analyses.collect()
    }
}

fn first_line_end(text: &str) -> Option<&'static str> {
    let rest = &text[text.find(['\r', '\n'])?..];
    ["\r\n", "\r", "\n"].into_iter().find(|end| rest.starts_with(end))
}
