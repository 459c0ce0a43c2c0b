const assert = require("node:assert/strict");
const { test } = require("node:test");
const { indentationRules } = require("../language-configuration.json");

const LETTER = `Dear Princess Celestia: Blocks.
Finally, I learned counting using the number n.
    For every number i from 1 to n:
        If i is 1,
            I said i.
        Otherwise if i is 2,
            If yes, I said 2. That's what I would do.
        Otherwise,
            Here’s what I did:
                n got one less.
            I did this while n is more than 0.
        That is what I would do.
    That's what I did.
    I said n.
That's all about counting.
Your faithful student, Spike.`;

test("the rules indent a letter by its blocks", () => {
  const matches = ({ pattern, flags }, line) => new RegExp(pattern, flags).test(line);
  let depth = 0;
  for (const line of LETTER.split("\n")) {
    depth -= Number(matches(indentationRules.decreaseIndentPattern, line));
    assert.equal("    ".repeat(depth) + line.trimStart(), line);
    depth += Number(matches(indentationRules.increaseIndentPattern, line));
  }
});
