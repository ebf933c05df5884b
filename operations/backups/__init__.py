"""A whole site in one file, which opens on either database and in any later release.

It is a zip: `manifest.json`, `secret-key`, and for each table a file with a row of JSON on each
line. The manifest names the migrations that its rows stand at. Restoring builds the schema as it
was then, loads the rows, and migrates.
"""

FORMAT = 1
