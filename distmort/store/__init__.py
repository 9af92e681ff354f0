"""What distmort keeps on a disk or in a bucket: stores, their catalogs, and exported tables."""
