"""From cells to the ledger: where the tables are, and what their columns and labels mean."""
