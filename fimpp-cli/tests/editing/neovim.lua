-- Types a letter into a second Neovim, key by key, which has only the manual's set-up.

local editor = vim.fn.jobstart(
  { vim.v.progpath, "--embed", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "letter.fpp" },
  { rpc = true }
)

local function press(keys)
  vim.rpcrequest(editor, "nvim_input", keys)
end

local function evaluate(expression)
  return vim.rpcrequest(editor, "nvim_exec_lua", "return " .. expression, {})
end

local function text()
  return evaluate([[table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")]])
end

local function await(what, condition)
  if not vim.wait(60000, condition, 20) then
    error(("waited in vain for %s, in:\n%s"):format(what, text()))
  end
end

local function await_text(words)
  await(words, function() return text():find(words, 1, true) ~= nil end)
end

local function await_errors(count)
  local errors = "#vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })"
  await(count .. " errors", function() return evaluate(errors) == count end)
end

-- A prompt takes keys, and answers no question until it has had them.
local function await_prompt()
  await("a prompt", function()
    local state = vim.rpcrequest(editor, "nvim_get_mode")
    return state.blocking or state.mode == "c"
  end)
end

local function complete(typed, completed)
  press(typed .. "<C-x><C-o>")
  await_text(completed)
end

local function write_pantry(field)
  local letter = "Dear Celestia: Pantry. Finally, I know that %s is 3. Your faithful student, S."
  vim.fn.writefile({ letter:format(field) }, "pantry.fpp")
end

write_pantry("the stock")
await("the server", function() return evaluate("vim.bo.omnifunc") ~= "" end)
press(":set noautoindent<CR>")

-- Completion, in a method that is not closed yet.
press('iRemember when I wrote in "pantry.fpp".<CR>')
complete("Dear Pr", "Dear Princess Celestia:")
press(" Baking.<CR>Today I learned baking.<CR>")
complete("Did you k", "Did you know that")
complete(" the ripe apples is Pantry remembered ", "remembered the stock")
complete("?<CR>I said the ri", "I said the ripe apples")
press(" plus 2 times 3.<CR>If the ripe apples is more than 1,<CR>")
press('I said "one\u{a0}more: " the rpie apples.<CR>')
complete("That's what I w", "That's what I would do")
complete(".<CR>That's al", "That's all about baking.")
press("<CR>Your faithful student, Applejack.<Esc>")

-- A quick fix, after a no-break space.
await_text("Applejack.")
await_errors(1)
press("/rpie<CR>gra")
await_prompt()
press("1<CR>")
await_text('more: " the ripe apples.')
await_errors(0)

-- An import changes on disk.
write_pantry("the shelf")
await_errors(1)
write_pantry("the stock")
await_errors(0)

press("grn")
await_prompt()
press("<C-u>the pears<CR>")
await_text("If the pears is")

await("the hints", function()
  return evaluate([[vim.iter(vim.lsp.inlay_hint.get({ bufnr = 0 }))
    :map(function(hint) return hint.inlay_hint.label end):join("")]]) == "[]"
end)

press("gggqG")
await_text("        I said")
vim.rpcnotify(editor, "nvim_input", ":wq<CR>")
assert(vim.fn.jobwait({ editor }, 60000)[1] == 0, "Neovim did not end")
