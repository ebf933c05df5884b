"""The `ailette` command, and the launcher of a site's processes."""
