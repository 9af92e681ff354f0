"""From a source to sheets of cells: downloads, archives, encodings, delimiters and numbers."""
