// The grammar, as VS Code's own tokeniser runs it.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { before, test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const CHECKOUT = path.join(__dirname, "../../..");
const read = (...parts) => fs.readFileSync(path.join(CHECKOUT, ...parts), "utf8");

let grammar;

before(async () => {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => JSON.parse(read("editors/vscode/syntaxes/fimpp.tmLanguage.json")),
  });
  grammar = await registry.loadGrammar("source.fimpp");
});

/** Each piece of the text with its scopes, and whether all that opened has closed. */
function tokenise(text) {
  let state = textmate.INITIAL;
  const tokens = text.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes: scopes.slice(1),
    }));
  });
  return { tokens, isClosed: state.depth === 1 };
}

function textWithScope(scope, text) {
  const hasScope = (token) => token.scopes.some((own) => own.startsWith(scope));
  return tokenise(text).tokens.filter(hasScope).map((token) => token.text).join("");
}

/** In a pattern, `a/b` is either word and `[a]` may be left out. */
function spellings(pattern) {
  const extend = (runs, word) => {
    const choices = word.replace(/[[\]]/g, "").split("/");
    const all = word.startsWith("[") ? [...choices, ""] : choices;
    return runs.flatMap((run) => all.map((choice) => `${run} ${choice}`.trim()));
  };
  return pattern.split(" ").reduce(extend, [""]);
}

test("each phrase of the manual is one coloured token, in any letter case", () => {
  const cells = [...read("docs/phrases.md").matchAll(/^\| (`.*?`) \|/gm)].map((row) => row[1]);
  const patterns = cells.flatMap((cell) => [...cell.matchAll(/`(.*?)`/g)].map((code) => code[1]));
  assert.ok(patterns.length > 100);
  for (const phrase of patterns.flatMap(spellings)) {
    for (const text of [phrase, phrase.toUpperCase(), phrase.replace("'", "’")]) {
      const { tokens } = tokenise(text);
      assert.deepEqual(tokens.map((token) => [token.text, token.scopes.length]), [[text, 1]]);
    }
  }
});

test("a phrase inside a word is not coloured", () => {
  assert.equal(textWithScope("", "Iffy plush by-product thesis"), "");
});

test("comments nest, and a postscript ends with its line", () => {
  assert.equal(textWithScope("comment", "I said (a (b)\nc) 1."), "(a (b)c)");
  assert.equal(textWithScope("comment", "x. P.P.S. it's \"so\nI said 1."), "P.P.S. it's \"so");
  assert.equal(textWithScope("comment", '#!/usr/bin/env -S fimpp run\nI said "(a)".'), "#!/usr/bin/env -S fimpp run");
});

test("quotes are told from apostrophes", () => {
  for (const [text, quoted] of [
    ["I said Spike's hat “a\nb” and the boys' toys.", "“ab”"],
    ["I said 'Spike's hat' x ''' y '\\''.", "'Spike's hat'''''\\''"],
    ['I said "a \\" b" c.', '"a \\" b"'],
    ['Your faithful student, "Flash.\nDear Celestia: B.', ""],
  ]) {
    assert.equal(textWithScope("string", text), quoted);
  }
  assert.equal(textWithScope("keyword", "`plus ${1 minus 2} plus`"), "minus");
});

test("numbers are coloured in each notation", () => {
  assert.equal(textWithScope("constant.numeric", "x1 -7 31.25 0x1F 2nd 5."), "-731.250x1F2nd5");
});

test("no sample letter leaves a quote or a comment open", () => {
  const samples = fs.readdirSync(path.join(CHECKOUT, "tests/language"), { recursive: true });
  const letters = samples.filter((name) => name.endsWith(".fpp") && !name.startsWith("2012"));
  assert.ok(letters.length > 100);
  assert.deepEqual(letters.filter((name) => !tokenise(read("tests/language", name)).isClosed), []);
});
