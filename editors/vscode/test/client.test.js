// The client, with stubs for the editor and for the protocol's library.

const assert = require("node:assert/strict");
const Module = require("node:module");
const { test } = require("node:test");

test("the server follows the settings, and one that cannot start is reported", async (context) => {
  const settings = new Map([["path", "fimpp"], ["dialect", "2012"]]);
  const events = [];
  let changeSettings;
  const stubs = {
    vscode: {
      window: { showErrorMessage: (message) => events.push(message.split(".")[0]) },
      workspace: {
        getConfiguration: () => settings,
        onDidChangeConfiguration: (listener) => (changeSettings = listener),
      },
    },
    "vscode-languageclient/node": {
      LanguageClient: class {
        constructor(_id, _name, { command, args }, { initializationOptions }) {
          this.isRunning = () => command === "fimpp";
          this.stop = async () => events.push("stop");
          this.start = async () => {
            assert.ok(this.isRunning());
            events.push(`${command} ${args} in ${initializationOptions.dialect}`);
          };
        }
      },
    },
  };
  const load = Module.prototype.require;
  context.mock.method(Module.prototype, "require", function (name) {
    return stubs[name] ?? load.call(this, name);
  });

  const extension = require("../extension.js");
  await extension.activate({ subscriptions: [] });
  settings.set("path", "missing");
  await changeSettings({ affectsConfiguration: (section) => section === "fimpp" });
  await extension.deactivate();
  assert.deepEqual(events, ["fimpp lsp in 2012", "stop", 'Cannot start "missing lsp"']);
});
