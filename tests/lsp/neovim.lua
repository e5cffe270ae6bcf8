-- Run by test_editors.py in a headless Neovim, with a theory whose last line has a hole.

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), "waited in vain for " .. what)
end

local function diagnostics(count)
  wait_for(count .. " diagnostics", function() return #vim.diagnostic.get(0) == count end)
  return vim.diagnostic.get(0)
end

local function ask(method, word)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(word) > 0, word)
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  params.range = { start = params.position, ["end"] = params.position }
  params.context = { diagnostics = {} }
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
  return assert(reply.result, method)
end

local function act(word)
  vim.lsp.util.apply_workspace_edit(ask("codeAction", word)[1].edit, "utf-16")
end

local function edit()
  assert(diagnostics(1)[1].message:find("this is a hole", 1, true))
  assert(ask("hover", "sorry").contents.value:find("of type `1 -> 1`", 1, true))
  assert(ask("hover", "lookup(count)").contents.value:find("tag(Overflow)", 1, true))
  assert(ask("definition", [[lookup(\zscount]]).range.start.line == 5)
  assert(#ask("documentSymbol", "sorry") == 8)
  assert(#ask("completion", "sorry") > 20)

  -- Neovim counts bytes, and the protocol counts two units for this character.
  local line = "  u: {doc: 😀, claim: f == g, proof: saem}"
  vim.fn.append("$", line)
  local fault = diagnostics(2)[2]
  assert(line:sub(fault.col + 1, fault.end_col) == "saem")
  act("saem")

  act("sorry")
  diagnostics(0)
  act("auto")
  vim.cmd("write")

  vim.cmd("Dual")
  wait_for("the dual", function() return vim.fn.search("effect: exceptions") > 0 end)
  vim.cmd("write dual.yaml")
end

local passed, why = pcall(edit)
io.stderr:write(tostring(why) .. "\n")
vim.cmd(passed and "qall!" or "cquit")
