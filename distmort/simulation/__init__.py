"""A simulated country, with known true risks. Nothing here describes a real place."""
