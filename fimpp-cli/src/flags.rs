//! The flags that say how a letter is read.

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use fimpp_compiler::diagnostic::Level;
use fimpp_compiler::embedding::{Language, Options};

#[derive(Args, Clone, Default)]
pub struct Flags {
    #[command(flatten)]
    pub dialect: DialectFlag,
    /// Silence a lint, or the group `all` or `strict`
    #[arg(short = 'A', long, value_name = "LINT", value_delimiter = ',')]
    pub allow: Vec<String>,
    /// Make a lint, or the group `all` or `strict`, an error
    #[arg(short = 'D', long, value_name = "LINT", value_delimiter = ',')]
    pub deny: Vec<String>,
}

#[derive(Args, Clone, Copy, Default)]
pub struct DialectFlag {
    /// How to read the letter [default: sparkle]
    #[arg(
        long = "dialect",
        value_name = "DIALECT",
        value_parser = PossibleValuesParser::new(Language::DIALECTS).try_map(|name| Language::of_dialect(&name))
    )]
    language: Option<Language>,
}

impl Flags {
    /// Puts these above what the `options` say.
    pub fn apply(&self, mut options: Options) -> Result<Options, String> {
        let allowed = self.allow.iter().map(|name| (name.as_str(), Level::Allow));
        let denied = self.deny.iter().map(|name| (name.as_str(), Level::Deny));
        let mut named = Vec::from_iter(allowed.chain(denied));
        // A lint's own name wins over a group's.
        named.sort_by_key(|(name, _)| !["all", "strict"].contains(name));
        named.into_iter().try_for_each(|(name, level)| options.levels.set(name, level))?;
        if options.language != Language::Lolcode {
            options.language = self.dialect.language.unwrap_or(options.language);
        }
        Ok(options)
    }
}
