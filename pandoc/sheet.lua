-- Prepares the Markdown of `polarform sheet` for HTML or LaTeX. It runs in a scratch folder, where
-- src/cli/sheet/pandoc.c has left its settings and looks for its pictures and its fault.

local is_latex = FORMAT == "latex"
local next_setting = io.lines("settings")
local sheet_folder, picture_folder = next_setting(), next_setting()
local LINE_MARK = "\\pfline ?{(%d+)}"

local function write_file(name, contents)
  local file = assert(io.open(name, "wb"))
  assert(file:write(contents))
  assert(file:close())
end

local function fail(place, cause, hint)
  write_file("fault", table.concat({place.line or 0, place.text or "", cause, hint or ""}, "\n"))
  error(cause)
end

if PANDOC_VERSION < {2, 17} then
  fail({}, "this format needs pandoc 2.17 or later; got " .. tostring(PANDOC_VERSION))
end

local function unmarked(text)
  return (text:gsub(LINE_MARK, ""))
end

-- Formulas

local DISPLAYS = {align = true, equation = true, gather = true, multline = true}

local function is_whole_display(tex)
  return DISPLAYS[tex:match("^%s*\\begin{(%a+)%*?}")]
end

local function mathml(kind, tex, line)
  local document = pandoc.Pandoc({pandoc.Plain({pandoc.Math(kind, tex)})})
  local html = pandoc.write(document, "html", {html_math_method = "mathml"})
  if not html:find("<math") then
    fail({line = line}, "pandoc cannot turn this formula into MathML",
         "look for an unknown command, or a brace that is not closed")
  end
  return pandoc.RawInline("html", html)
end

local function set_formula(formula)
  local line = formula.text:match(LINE_MARK)
  local tex = unmarked(formula.text):match("^%s*(.-)%s*$")
  if not is_latex then
    return mathml(formula.mathtype, tex, line)
  end
  local form = formula.mathtype == "InlineMath" and "\\(%s\\)"
      or is_whole_display(tex) and "%s" or "\\[%s\n\\]"
  if line then -- line 0 follows, so that an error in the prose is not charged to this formula
    form = "\\pfline{" .. line .. "}" .. form .. "\\pfline{0}"
        .. (formula.mathtype == "DisplayMath" and "\\ignorespaces " or "")
  end
  return pandoc.RawInline("latex", form:format(tex))
end

-- Raw TeX stays text, but for displays, space, and macros, which pandoc has applied already.

local function read_raw(raw)
  local space = raw.text:match("^\\vspace%*?{([%d.]+%a%a)}$")
  if is_whole_display(raw.text) then
    return {pandoc.Math("DisplayMath", raw.text)}
  elseif raw.text:find("^\\r?e?newcommand") or raw.text:find("^\\DeclareMathOperator") then
    return {}
  elseif is_latex and (space or raw.text == "\\newpage") then
    return {pandoc.RawInline("latex", raw.text)}
  elseif space or raw.text == "\\newpage" then
    local style = space and "height: " .. space or "break-after: page"
    return {pandoc.RawInline("html", '<span style="display: block; ' .. style .. '"></span>')}
  end
  return {pandoc.Str(unmarked(raw.text))}
end

local function read_code(code)
  code.text = unmarked(code.text)
  return code
end

-- Pictures

local PICTURE_TYPES = {["image/png"] = "png", ["image/jpeg"] = "jpg", ["application/pdf"] = "pdf"}

local function fetch(source)
  local is_ours = source:find("^data:")
  local place = {text = not is_ours and source:gsub("%%20", " ") or nil}
  if not is_ours and (source:find("^%a[%w+.-]*:") or source:find("^//")) then
    fail(place, "a handout takes nothing from the network", "save the picture beside the sheet")
  end
  local path = (is_ours or source:find("^/")) and source or sheet_folder .. "/" .. source
  local found, mime, contents = pcall(pandoc.mediabag.fetch, path)
  if not found or not contents then
    fail(place, "cannot read this picture", "its path is relative to the sheet")
  end
  return path, mime or "", contents, place
end

local function svg_to_pdf(svg, place)
  if not pcall(pandoc.pipe, "rsvg-convert", {"--version"}, "") then
    fail({}, "pictures in LaTeX and PDF need rsvg-convert, which is not on the path",
         "install it (Debian: librsvg2-bin), or write -o OUT.html")
  end
  local converted, pdf = pcall(pandoc.pipe, "rsvg-convert", {"--format=pdf"}, svg)
  return converted and pdf or fail(place, "rsvg-convert cannot read this picture")
end

local function set_picture(image)
  local path, mime, contents, place = fetch(image.src)
  if not is_latex then
    image.src = path
    return image
  end
  local is_svg = mime:find("^image/svg")
  local extension = is_svg and "pdf" or PICTURE_TYPES[mime]
      or fail(place, "LaTeX takes only SVG, PDF, PNG and JPEG pictures")
  local name = pandoc.utils.sha1(contents) .. "." .. extension
  write_file(name, is_svg and svg_to_pdf(contents, place) or contents)
  image.src = picture_folder .. name
  local is_plain = #image.caption == 0 and #image.attributes == 0
  return is_plain and pandoc.RawInline("latex", "\\pfpicture{" .. image.src .. "}") or image
end

-- Layout

local function is_display(block)
  local only = block.t == "Para" and #block.content == 1 and block.content[1]
  return only and only.t == "Math" and only.mathtype == "DisplayMath"
end

-- A display continues the paragraph before it, or TeX would leave an empty line above it.
local function attach_displays(blocks)
  local joined = pandoc.List()
  for _, block in ipairs(blocks) do
    local last = joined[#joined]
    if is_latex and last and last.t == "Para" and is_display(block)
        and last.content[#last.content].t ~= "Image" then
      joined[#joined] = pandoc.Para(last.content .. {pandoc.SoftBreak()} .. block.content)
    else
      joined:insert(block)
    end
  end
  return joined
end

local function centre_picture(paragraph)
  local only = #paragraph.content == 1 and paragraph.content[1]
  if not only or only.t ~= "Image" or #only.caption > 0 then
    return nil
  end
  return is_latex and pandoc.Para({pandoc.RawInline("latex", "{\\centering"), only,
                                   pandoc.RawInline("latex", "\\par}")})
      or pandoc.Div(paragraph, {class = "picture"})
end

-- A solution's title runs into its first paragraph.
local function set_solution(div)
  if not div.classes:includes("solution") then
    return nil
  end
  local blocks = div.content
  local title = blocks[1] and blocks[1].t == "Para" and blocks[1].content
  if title and #title == 1 and title[1].t == "Strong" and blocks[2] and blocks[2].t == "Para" then
    blocks[2] = pandoc.Para(title .. {pandoc.Space()} .. blocks[2].content)
    blocks:remove(1)
  end
  if not is_latex then
    return pandoc.Div(blocks, div.attr)
  end
  return pandoc.List({pandoc.RawBlock("latex", "\\begin{solution}")}) .. blocks
      .. {pandoc.RawBlock("latex", "\\end{solution}")}
end

local function name_page(document)
  local heading = document.blocks:find_if(function(block) return block.t == "Header" end)
  local title = unmarked(pandoc.utils.stringify(document.meta.title or heading or "Handout"))
  document.meta.pagetitle = pandoc.MetaInlines({pandoc.Str(title)})
  return document
end

return {
  {
    RawInline = read_raw,
    RawBlock = function(raw)
      local inlines = read_raw(raw)
      return #inlines > 0 and pandoc.Para(inlines) or {}
    end,
    Code = read_code,
    CodeBlock = read_code,
    Pandoc = name_page,
  },
  {Para = centre_picture},
  {Div = set_solution},
  {Blocks = attach_displays},
  {Math = set_formula, Image = set_picture},
}
