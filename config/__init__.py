"""The site as a whole: settings, routes, the `ailette` command and its launcher."""
