-- Completes, fixes and renames as a user of Neovim would, and saves all. The set-up is the manual's own.
dofile('init.lua')
vim.o.hidden = true

local function wait(what, test)
  assert(vim.wait(30000, test, 20), 'Timed out: ' .. what)
end

local function type_keys(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'x', false)
end

local function ask(method, parameters)
  local _, answer = next(vim.lsp.buf_request_sync(0, method, parameters, 30000))
  return assert(answer.result, vim.inspect(answer))
end

local function line(number)
  return vim.api.nvim_buf_get_lines(0, number - 1, number, true)[1]
end

local function problems()
  return #vim.diagnostic.get(0)
end

local function main()
  vim.cmd('edit my\\ notes/diary.md')
  wait('a diagnostic', function() return problems() == 1 end)

  -- The first quick fix.
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  type_keys('gg0f[')
  vim.lsp.buf.code_action()
  wait('the fix', function() return problems() == 0 end)

  -- A block that has no id yet.
  type_keys('Go<CR>😀 [[tea#^steep]]<Esc>h')
  local item = ask('textDocument/completion', vim.lsp.util.make_position_params(0, 'utf-16')).items[1]
  vim.lsp.util.apply_text_edits({item.textEdit}, vim.api.nvim_get_current_buf(), 'utf-16')
  ask('workspace/executeCommand', item.command)
  vim.cmd('wall')

  -- The block from a link to it, and then its note.
  type_keys('gg0f^')
  vim.lsp.buf.rename('boiling')
  wait('the new id', function() return line(1):find('boiling') ~= nil end)
  vim.cmd('wall')
  type_keys('gg0f[ll')
  vim.lsp.buf.rename('green tea')
  wait('the new name', function() return line(1):find('green tea') ~= nil end)
  vim.cmd('wall')

  -- Neovim holds the canvas without telling the server, and does not read it again when it changes on disk.
  vim.fn.writefile({'{"nodes": [', '{"text": "New"},', '{"text": "[[green tea]]"}', ']}'}, 'my notes/c.canvas')
  type_keys('gg0f[ll')
  vim.lsp.buf.rename('black tea')
  wait('the last name', function() return line(1):find('black tea') ~= nil end)
  vim.api.nvim_buf_call(vim.fn.bufnr('c.canvas'), function() vim.cmd('write! canvas.json') end)
  vim.cmd('bdelete! c.canvas')
  vim.cmd('wall')

  -- A note behind a linked folder is not offered for creation. A missing one is, in a new folder.
  vim.cmd('edit my\\ notes/plans.md')
  wait('two diagnostics', function() return problems() == 2 end)
  local function creation()
    local parameters = vim.lsp.util.make_range_params(0, 'utf-16')
    parameters.context = {diagnostics = {}}
    return vim.iter(ask('textDocument/codeAction', parameters)):find(function(action)
      return action.title:find('^Create') ~= nil
    end)
  end
  assert(creation() == nil, 'It offers to create a note that exists')
  type_keys('G')
  vim.ui.select = function(items, _, choose)
    choose(vim.iter(items):find(function(item) return item.action.title:find('^Create') ~= nil end))
  end
  vim.lsp.buf.code_action()
  wait('the new note', function() return problems() == 1 end)
  vim.cmd('wall')
end

local ok, message = pcall(main)
io.stderr:write(ok and '' or message)
vim.cmd(ok and 'qall!' or 'cquit')
