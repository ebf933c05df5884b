"""What runs in the process that holds sympy. Nothing else imports it."""
