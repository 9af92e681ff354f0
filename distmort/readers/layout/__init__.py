"""From cells to raw counts: where the tables are, and what their columns and labels mean."""
