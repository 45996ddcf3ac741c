"""The one reader that turns untidy attribute values into numbers, labels and keys."""
