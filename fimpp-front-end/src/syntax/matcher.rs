//! Finding, once for each token, every phrase that starts there.

use super::phrases::{PHRASES, Phrase, spellings};
use crate::table::{Id, Map};
use crate::words::Words;

#[derive(Default)]
struct Node {
    next: Vec<(usize, usize)>,
    phrases: Vec<Phrase>,
}

pub struct Matcher {
    keywords: Map<String, usize>,
    /// A trie. The node of a phrase's first word has that keyword's number in `first`.
    nodes: Vec<Node>,
    first: Map<usize, usize>,
    /// By symbol: its keyword's number, and the node for phrases that it starts.
    symbols: Vec<Option<(usize, Option<usize>)>>,
    /// Each phrase found and the token after it, shortest first. `starts` says whose they are.
    found: Vec<(Phrase, usize)>,
    starts: Vec<usize>,
}

/// A word as phrases see it.
pub fn fold(word: &str) -> String {
    let mut folded = word.to_ascii_lowercase();
    // A trailing apostrophe belongs to a name, as in `the words' length`.
    if word.contains('\'') && !word.ends_with('\'') && !word.starts_with('\'') {
        folded.retain(|character| character != '\'');
    }
    folded
}

impl Matcher {
    pub fn new() -> Self {
        let mut matcher = Self {
            keywords: Map::default(),
            nodes: Vec::new(),
            first: Map::default(),
            symbols: Vec::new(),
            found: Vec::new(),
            starts: vec![0],
        };
        for &(phrase, patterns) in PHRASES {
            for spelling in patterns.iter().flat_map(|pattern| spellings(pattern)) {
                matcher.add(&spelling, phrase);
                if let (Phrase::Type(word), [singular]) = (phrase, &spelling[..]) {
                    matcher.add(&[&format!("{singular}s")], Phrase::Plural(word));
                    matcher.add(&[&format!("{singular}es")], Phrase::Plural(word));
                }
            }
        }
        matcher
    }

    fn add(&mut self, spelling: &[&str], phrase: Phrase) {
        let mut node = None;
        for word in spelling {
            let count = self.keywords.len();
            let keyword = *self.keywords.entry(fold(word)).or_insert(count);
            let fresh = self.nodes.len();
            let child = match node {
                None => *self.first.entry(keyword).or_insert(fresh),
                Some(parent) => self.child(parent, keyword).unwrap_or_else(|| {
                    self.nodes[parent].next.push((keyword, fresh));
                    fresh
                }),
            };
            self.nodes.resize_with(fresh.max(child + 1), Node::default);
            node = Some(child);
        }
        if let Some(node) = node {
            self.nodes[node].phrases.push(phrase);
        }
    }

    fn child(&self, node: usize, keyword: usize) -> Option<usize> {
        self.nodes[node].next.iter().find(|&&(word, _)| word == keyword).map(|&(_, child)| child)
    }

    /// Matches the tokens that `words` has gained since the last call.
    pub fn catch_up(&mut self, words: &Words) {
        for (_, spelling) in words.spellings.iter().skip(self.symbols.len()) {
            let keyword = self.keywords.get(&fold(spelling));
            self.symbols.push(keyword.map(|keyword| (*keyword, self.first.get(keyword).copied())));
        }
        for start in self.starts.len() - 1..words.tokens.len() {
            let (mut at, mut node) = (start, None);
            while let Some(symbol) = words.tokens[at].symbol
                && let Some((keyword, first)) = self.symbols[symbol.index()]
                && let Some(next) = node.map_or(first, |node| self.child(node, keyword))
            {
                (at, node) = (at + 1, Some(next));
                for &phrase in &self.nodes[next].phrases {
                    self.found.push((phrase, at));
                }
            }
            self.starts.push(self.found.len());
        }
    }

    /// The phrases that start at token `at`, shortest first, each with the token after it.
    pub fn at(&self, at: usize) -> &[(Phrase, usize)] {
        &self.found[self.starts[at]..self.starts[at + 1]]
    }
}
