"""From raw counts to tidy counts: totals set aside, areas matched and ages in common bands."""
