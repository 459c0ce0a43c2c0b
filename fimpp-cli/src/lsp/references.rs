//! Finding all the uses of a name, in every program that has its file.

use std::collections::BTreeSet;
use std::rc::Rc;

use fimpp_compiler::editor::Index;
use fimpp_compiler::program::{Referent, VariableKind};
use fimpp_compiler::source::Span;
use lsp_types::{Location, ReferenceParams};

use super::analysis::Analysis;
use super::workspace::Workspace;
use crate::project::{Place, Program};

/// The programs that may use `referent`, which is of `own`.
pub fn users(
    workspace: &mut Workspace,
    own: &Rc<Analysis>,
    referent: Referent,
) -> Vec<Rc<Analysis>> {
    let is_local = match (referent, own.program.compilation.program()) {
        (Referent::Variable(variable), Some(program)) => {
            matches!(
                program.variables[variable].kind,
                VariableKind::Local | VariableKind::Parameter
            )
        }
        _ => false,
    };
    if is_local { vec![own.clone()] } else { workspace.neighbours(own) }
}

/// Those of the `places` that are in `program`.
pub fn spans_in(program: &Program, places: &BTreeSet<Place>) -> BTreeSet<Span> {
    places.iter().filter_map(|place| program.span(place)).collect()
}

pub fn references(workspace: &mut Workspace, asked: &ReferenceParams) -> Option<Vec<Location>> {
    let place = &asked.text_document_position;
    let own = workspace.analysis(&place.text_document.uri)?;
    let index = own.index()?;
    let (_, referent) = index.mention_at(own.offset(place.position)?)?;
    let Some(definition) = index.definition(referent).and_then(|span| own.program.place(span))
    else {
        return Some(uses_of_rust(referent, &index, &own));
    };
    let mut found = Vec::new();
    for user in users(workspace, &own, referent) {
        let Some((definition, index)) = user.program.span(&definition).zip(user.index()) else {
            continue;
        };
        for (span, _) in index.mentions_of(&[definition].into()) {
            let is_wanted = asked.context.include_declaration || span != definition;
            found.extend(user.location(span).filter(|new| is_wanted && !found.contains(new)));
        }
    }
    Some(found)
}

fn uses_of_rust(referent: Referent, index: &Index, analysis: &Analysis) -> Vec<Location> {
    let uses = index.mentions().filter(|&(_, other)| other == referent);
    uses.filter_map(|(span, _)| analysis.location(span)).collect()
}
