"""From users' files to checked counts: readers, the store, sums, geography and simulation."""
