"""Running a site: health, status, backups and personal data."""
