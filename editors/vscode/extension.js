// Starts `fimpp lsp`, which does all the work, and starts it again when a setting changes.

const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = workspace.getConfiguration("fimpp");
  const command = settings.get("path");
  client = new LanguageClient(
    "fimpp",
    "FiM++",
    { command, args: ["lsp"] },
    {
      documentSelector: [{ language: "fimpp" }, { language: "lolcode" }],
      initializationOptions: { dialect: settings.get("dialect") },
    },
  );
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`Cannot start "${command} lsp". Install fimpp-cli, or set fimpp.path.`);
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function activate(context) {
  const restart = async (change) => {
    if (change.affectsConfiguration("fimpp")) {
      await stop();
      await start();
    }
  };
  context.subscriptions.push(workspace.onDidChangeConfiguration(restart));
  await start();
}

module.exports = { activate, deactivate: stop };
