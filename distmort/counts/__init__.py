"""A source opened as checked counts and areas, and the one reduction that sums them."""
