"""From submissions and grades to scores."""
