configuration:
  enableSPA: true
  ignorePatterns: [private, templates, .obsidian]
plugins:
  - source: ./node_modules/quartz-blocklink
    enabled: true
  - source: "@quartz-community/note-properties"
    enabled: true
  - source: "@quartz-community/syntax-highlighting"
    enabled: true
  - source: "@quartz-community/github-flavored-markdown"
    enabled: true
  - source: "@quartz-community/obsidian-flavored-markdown"
    enabled: true
    options:
      enableCheckbox: true
  - source: "@quartz-community/table-of-contents"
    enabled: true
  - source: "@quartz-community/crawl-links"
    enabled: true
    options:
      markdownLinkResolution: shortest
  - source: "@quartz-community/description"
    enabled: true
  - source: "@quartz-community/latex"
    enabled: true
  - source: "@quartz-community/encrypted-pages"
    enabled: true
  - source: "@quartz-community/remove-draft"
    enabled: true
  - source: "@quartz-community/explicit-publish"
    enabled: false
