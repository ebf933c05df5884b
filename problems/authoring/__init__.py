"""Write templates in the browser: drafts, the guided form, figures."""
