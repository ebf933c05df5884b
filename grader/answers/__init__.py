"""The way of an answer: store it, mark it, wait for its verdict."""
