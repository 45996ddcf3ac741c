"""From an assessment to a decision: yearly loss, how sure the ranking is, what to protect."""
