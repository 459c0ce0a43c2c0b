//! The letters of a file, and their members.

use fimpp_compiler::editor::Index;
use fimpp_compiler::program::{ClassId, Referent};
use lsp_types::{
    DocumentSymbol, DocumentSymbolResponse, Location, SymbolInformation, SymbolKind, Uri,
};

use super::analysis::Analysis;
use super::workspace::Workspace;

pub fn symbols(
    workspace: &mut Workspace,
    uri: &Uri,
    is_nested: bool,
) -> Option<DocumentSymbolResponse> {
    let analysis = workspace.analysis(uri)?;
    let classes = members(None, &analysis.index()?, &analysis);
    if is_nested {
        return Some(classes.into());
    }
    let mut flat = Vec::new();
    for class in &classes {
        flat.push(flattened(class, None, uri));
        flat.extend(
            class.children.iter().flatten().map(|member| flattened(member, Some(class), uri)),
        );
    }
    Some(flat.into())
}

fn flattened(
    symbol: &DocumentSymbol,
    owner: Option<&DocumentSymbol>,
    uri: &Uri,
) -> SymbolInformation {
    #[expect(deprecated, reason = "the protocol's type cannot be built without that field")]
    SymbolInformation {
        name: symbol.name.clone(),
        kind: symbol.kind,
        location: Location::new(uri.clone(), symbol.range),
        container_name: owner.map(|owner| owner.name.clone()),
        tags: None,
        deprecated: None,
    }
}

/// With no `owner`, the classes.
fn members(owner: Option<ClassId>, index: &Index, analysis: &Analysis) -> Vec<DocumentSymbol> {
    let own = index
        .declarations()
        .filter(|declared| declared.owner == owner && analysis.own_span().contains(declared.name));
    let symbols = own.filter_map(|declared| {
        let (kind, children) = match declared.referent {
            Referent::Class(class) => {
                (SymbolKind::CLASS, Some(members(Some(class), index, analysis)))
            }
            Referent::Method(_) | Referent::Host(_) => (SymbolKind::METHOD, None),
            Referent::Variable(_) => (SymbolKind::FIELD, None),
        };
        #[expect(deprecated, reason = "the protocol's type cannot be built without that field")]
        Some(DocumentSymbol {
            name: Some(index.name(declared.referent)).filter(|name| !name.trim().is_empty())?,
            detail: Some(index.describe(declared.referent)),
            kind,
            children,
            range: analysis.range(declared.whole.to(declared.name))?,
            selection_range: analysis.range(declared.name)?,
            tags: None,
            deprecated: None,
        })
    });
    symbols.collect()
}
