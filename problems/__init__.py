"""The bank: templates, their immutable versions, and their texts as HTML."""
