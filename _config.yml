title: "shellnb: shells and structures, recomputed"
author: the shellnb developers
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [".*", _build, node_modules]

execute:
  # The extension fresh_numbers runs the notebooks, with this limit in seconds for each cell.
  execute_notebooks: "off"
  timeout: 300
  stderr_output: error

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

latex:
  latex_engine: xelatex
  use_jupyterbook_latex: false
  latex_documents:
    targetname: shellnb.tex

# The launch buttons appear once this is the address of a public repository.
repository:
  url: ""
  branch: main
launch_buttons:
  binderhub_url: https://mybinder.org
  notebook_interface: jupyterlab

sphinx:
  recursive_update: true
  extra_extensions:
    - sphinx-mathjax-offline
    - sphinx.ext.autodoc
    - sphinx.ext.napoleon
  local_extensions:
    fresh_numbers: book/_tools
    generated_text: book/_tools
    page_markup: book/_tools
    page_parts: book/_tools
    section_numbers: book/_tools
    launch_buttons: book/_tools
    downloads: book/_tools
    print_edition: book/_tools
    print_breaks: book/_tools
    quiet_console: book/_tools
  config:
    nb_render_markdown_format: myst
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    myst_heading_anchors: 3
    html_title: shellnb
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_js_files: [[enlarge.js, {defer: defer}], [names.js, {defer: defer}]]
    html_context: {default_mode: auto}
    html_theme_options:
      navbar_persistent: []
    html_use_index: false
    latex_toplevel_sectioning: part
    latex_domain_indices: false
    latex_table_style: [booktabs]
    latex_elements:
      papersize: a4paper
      extraclassoptions: oneside
      tableofcontents: \renewcommand{\contentsname}{Contents}\sphinxtableofcontents
      fncychap: ""
      makeindex: ""
      printindex: ""
      fvset: \fvset{fontsize=\footnotesize}
    autodoc_member_order: bysource
    autodoc_typehints: none
    napoleon_use_ivar: true
    napoleon_use_rtype: false
    # Python's and numpy's own classes cannot be linked without a network.
    nitpick_ignore_regex: [["py:exc", ValueError], ["py:class", '(numpy|collections)\..*']]
