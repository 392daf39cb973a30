-- Runs perebor-pandoc, and tells Quarto of the files that the figures need. A JSON filter alone
-- could not: Quarto copies into a site only what it is told of.

local function own(path)
  return quarto.utils.resolve_path(path)
end

local function stop(message)
  io.stderr:write(message)
  os.exit(1)
end

local function filtered(json)
  local arguments = { own('filter.js'), FORMAT, '--quarto' }
  local ok, result = pcall(pandoc.pipe, 'node', arguments, json)
  if ok then
    return pandoc.read(result, 'json')
  end
  -- A filter that ran has said what is wrong.
  local ran = type(result) == 'table' and result.error_code
  stop(ran and '' or 'perebor: The extension needs Node.js, with node on the PATH.\n')
end

-- The script looks for the playground beside itself.
local function bring_site()
  local resources = {}
  for _, name in ipairs(pandoc.system.list_directory(own('site'))) do
    if name ~= 'perebor.js' then
      table.insert(resources, { name = name, path = own('site/' .. name) })
    end
  end
  quarto.doc.add_html_dependency({
    name = 'perebor',
    scripts = { { path = own('site/perebor.js'), attribs = { defer = 'true' } } },
    resources = resources,
  })
end

function Pandoc(document)
  local json = pandoc.write(document, 'json')
  if not (json:find('"perebor"', 1, true) or json:find('perebor-sheet', 1, true) or json:find('<perebor-', 1, true) or json:find('<iframe', 1, true)) then
    return nil
  end
  document = filtered(json)
  local needs = document.meta['perebor-needs']
  document.meta['perebor-needs'] = nil
  if needs and needs.script then
    bring_site()
  end
  if needs and needs.tikz then
    quarto.doc.use_latex_package('tikz')
  end
  for _, path in ipairs(needs and needs.files or {}) do
    quarto.doc.add_resource(path)
  end
  return document
end
