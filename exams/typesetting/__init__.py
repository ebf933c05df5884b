"""Problems as Typst source. An author's text only ever enters it as a string literal."""
