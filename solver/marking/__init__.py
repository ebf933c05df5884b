"""Mark an answer to a variant: its verdict, its follow-through and its slip."""
