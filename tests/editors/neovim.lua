-- Works on star.ff as a user would, and prints what it saw. See terminal-editors.test.mjs.

local function await(what, find)
  assert(vim.wait(60000, function() return find() ~= nil end, 20), "waited in vain for " .. what)
  return find()
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, false), "\n") .. "\n"
end

local function text_after(what, action)
  local before = text()
  action()
  return await(what, function() return text() ~= before and text() or nil end)
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      return text(vim.api.nvim_win_get_buf(window))
    end
  end
end

local function work()
  local seen = {}
  vim.cmd("edit star.ff")

  local error = await("a diagnostic", function() return vim.diagnostic.get(0, { severity = "ERROR" })[1] end)
  seen.error = { line = error.lnum + 1, message = error.message }

  vim.api.nvim_win_set_cursor(0, { 2, 9 })
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  seen.fixed = text_after("a quick fix", vim.lsp.buf.code_action)

  vim.api.nvim_win_set_cursor(0, { 2, 9 })
  local position = vim.lsp.util.make_position_params(0, "utf-16")
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", position, 60000))
  seen.completions = vim.tbl_map(function(item) return item.label end, answer.result.items)

  vim.lsp.buf.hover()
  seen.hover = await("a hover", floating_text)

  seen.renamed = text_after("a rename", function() vim.lsp.buf.rename("way") end)

  -- From 0.10 on, Neovim starts the browser itself.
  vim.ui.open = function(address)
    print(address)
    return vim.system({ "true" })
  end
  vim.cmd("LineworkPreview")
  seen.messages = await("an address", function() return vim.fn.execute("messages"):match(".*http://.*") end)
  return seen
end

local ok, seen = pcall(work)
if not ok then
  io.stderr:write(seen, "\n")
  vim.cmd("cquit 1")
end
io.stdout:write(vim.fn.json_encode(seen), "\n")
io.stdout:flush()
io.stdin:read()
vim.cmd("qall!")
