"""A Dask cluster that starts quickly."""


def in_this_process(threads=2):
    """A client of one worker in this process, on loopback. A run finds it in use and takes it."""
    from distributed import Client

    where = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "protocol": "tcp://"}
    return Client(processes=False, n_workers=1, threads_per_worker=threads, **where)
