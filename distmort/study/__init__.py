"""Studies: the study file, the cluster, incremental runs and publishing."""
