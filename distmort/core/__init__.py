"""What every stage shares: the schema, keys, ages, periods, options, tasks and threads."""
