//! Renaming. The edits are tried first, and refused if any sentence would be read differently.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use fimpp_compiler::diagnostic::Edit;
use fimpp_compiler::editor::{Index, Typing};
use fimpp_compiler::program::Referent;
use fimpp_compiler::source::Span;
use lsp_types::{
    PrepareRenameResponse, RenameParams, TextDocumentPositionParams, TextEdit, Uri, WorkspaceEdit,
};

use super::analysis::Analysis;
use super::references::{spans_in, users};
use super::workspace::Workspace;
use crate::project::{Place, Program, Project, paths};

/// The name at the cursor.
struct Target {
    analysis: Rc<Analysis>,
    mention: Span,
    referent: Referent,
    name: String,
    definition: Place,
}

/// One of the programs that a renaming may touch.
struct User<'a> {
    analysis: &'a Analysis,
    index: Index<'a>,
}

/// Each new text and its place, in order.
type Edits = BTreeSet<(Place, String)>;

fn target(workspace: &mut Workspace, place: &TextDocumentPositionParams) -> Result<Target, String> {
    const NO_NAME: &str = "there is no name here that can be renamed";
    let analysis = workspace.analysis(&place.text_document.uri).ok_or(NO_NAME)?;
    let index = analysis.index().ok_or(NO_NAME)?;
    let offset = analysis.offset(place.position).ok_or(NO_NAME)?;
    let (mention, referent) = index.mention_at(offset).ok_or(NO_NAME)?;
    let name = index.name(referent);
    let definition = index.definition(referent).and_then(|span| analysis.program.place(span));
    let definition =
        definition.ok_or(format!("`{name}` is declared in Rust, and not in a letter"))?;
    Ok(Target { analysis: analysis.clone(), mention, referent, name, definition })
}

pub fn prepare(
    workspace: &mut Workspace,
    place: &TextDocumentPositionParams,
) -> Result<Option<PrepareRenameResponse>, String> {
    let target = target(workspace, place)?;
    let range = target.analysis.range(target.mention);
    Ok(range.map(|range| PrepareRenameResponse::RangeWithPlaceholder {
        range,
        placeholder: target.name,
    }))
}

pub fn rename(
    workspace: &mut Workspace,
    asked: &RenameParams,
) -> Result<Option<WorkspaceEdit>, String> {
    let target = target(workspace, &asked.text_document_position)?;
    let name = Vec::from_iter(asked.new_name.split_whitespace()).join(" ");
    if name.is_empty() {
        return Err("a name needs at least one word".into());
    }
    let analyses = users(workspace, &target.analysis, target.referent);
    let users =
        analyses.iter().filter_map(|analysis| Some(User { analysis, index: analysis.index()? }));
    let users = Vec::from_iter(users);
    let definitions = namesakes(target.definition, &users);
    let attempt = |typing| {
        let edits =
            Edits::from_iter(users.iter().flat_map(|user| user.edits(&definitions, &name, typing)));
        for user in &users {
            user.check(&edits, [&target.name, &name], &workspace.project)?;
        }
        Ok::<_, String>(edits)
    };
    let edits = attempt(Typing::Implied).or_else(|why| attempt(Typing::Written).map_err(|_| why));
    let edits =
        edits.map_err(|why| format!("cannot rename `{}` to `{name}`: {why}", target.name))?;
    Ok(Some(workspace_edit(edits, [&target.analysis].into_iter().chain(&analyses))))
}

/// An override in one program may tie the name to a declaration that only another has.
fn namesakes(definition: Place, users: &[User]) -> BTreeSet<Place> {
    let mut places = BTreeSet::from([definition]);
    loop {
        let known = places.len();
        for User { analysis, index } in users {
            let namesakes = index.namesakes(&spans_in(&analysis.program, &places));
            places.extend(namesakes.into_iter().filter_map(|span| analysis.program.place(span)));
        }
        if places.len() == known {
            return places;
        }
    }
}

impl User<'_> {
    fn edits(&self, definitions: &BTreeSet<Place>, name: &str, typing: Typing) -> Edits {
        let program = &self.analysis.program;
        let edits = self.index.renaming(&spans_in(program, definitions), name, typing);
        edits.into_iter().filter_map(|edit| Some((program.place(edit.span)?, edit.text))).collect()
    }

    /// Why the `edits`, which turn one of the `names` into the other, are not safe in this program.
    fn check(&self, edits: &Edits, names: [&str; 2], project: &Project) -> Result<(), String> {
        let program = &self.analysis.program;
        let own = edits.iter().filter_map(|(place, text)| {
            Some(Edit { span: program.span(place)?, text: text.clone() })
        });
        let own = Vec::from_iter(own);
        if own.is_empty() {
            return Ok(());
        }
        let mistakes = program.mistakes().count();
        if mistakes > 0
            && let Some(&unread) = names.map(|name| self.index.unread_uses(name)).concat().first()
        {
            let place = show(program, unread);
            let words = self.analysis.text(unread);
            return Err(format!(
                "until the errors are fixed, `{words}` at {place} may be a use of it"
            ));
        }
        let edited = edited(program, edits, project)?;
        if edited.mistakes().count() > mistakes {
            let is_old = |message: &str| program.mistakes().any(|old| old.message == message);
            let new = edited.mistakes().find(|new| !is_old(&new.message));
            if let Some(error) = new.or(edited.mistakes().last()) {
                return Err(format!("at {}, {}", show(&edited, error.span), error.message));
            }
        }
        let difference =
            edited.index().and_then(|edited| self.index.first_difference(&own, &edited));
        match difference {
            Some(span) => {
                Err(format!("the sentence at {} would be read differently", show(program, span)))
            }
            None => Ok(()),
        }
    }
}

/// The program after the `edits`.
fn edited(program: &Program, edits: &Edits, project: &Project) -> Result<Program, String> {
    let mut texts = Vec::new();
    for source in program.sources.iter() {
        let Some(spelled) = &source.path else { continue };
        let path = paths::real(spelled);
        let mut text = source.text.clone();
        for (place, new) in edits.iter().rev().filter(|(place, _)| place.path == path) {
            text.replace_range(place.start..place.end, new);
        }
        texts.push((spelled.as_path(), text));
    }
    project
        .variant(program, &Vec::from_iter(texts.iter().map(|(path, text)| (*path, text.as_str()))))
}

fn show(program: &Program, span: Span) -> String {
    let location = program.sources.location(span);
    let name = std::path::Path::new(location.file).file_name().unwrap_or_default();
    format!("{}:{}", name.display(), location.line)
}

fn workspace_edit<'a>(
    edits: Edits,
    analyses: impl Iterator<Item = &'a Rc<Analysis>>,
) -> WorkspaceEdit {
    let mut files = BTreeMap::new();
    for file in analyses.flat_map(|analysis| &analysis.files) {
        files.entry(&file.path).or_insert(file);
    }
    let changes = files.into_values().filter_map(|file| {
        let own = edits
            .iter()
            .filter(|(place, _)| place.path == file.path)
            .map(|(place, text)| file.lines.edit(place.start, place.end, text));
        let own: (Uri, Vec<TextEdit>) = (file.uri.clone(), own.collect());
        (!own.1.is_empty()).then_some(own)
    });
    WorkspaceEdit::new(changes.collect())
}
