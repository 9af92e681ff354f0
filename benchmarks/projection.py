"""The time that a study should take on more workers than there are here: a projection.

    time(n) = serial + the later of (a schedule of the measured tasks on n workers,
                                     what the scheduler needs to hand them out) + moving the bytes

The serial time is that of the one-worker run outside its tasks or, if it is longer, the time that
the run's own thread was busy: reading small tables, writing results and drawing the report.
"""

import heapq
from collections import defaultdict
from collections.abc import Collection, Hashable, Mapping
from typing import Any, NamedTuple

from distributed import SchedulerPlugin

from benchmarks.measure import show

SECONDS_TO_SCHEDULE_A_TASK = 0.001
BYTES_A_SECOND = 125e6  # one gigabit, which all the workers are taken to share


class Task(NamedTuple):
    """A task as it ran."""

    seconds: float
    after: list[Hashable]
    section: str


class Recorder(SchedulerPlugin):
    """Keeps every task's duration, dependencies and section, in the order of finishing."""

    def start(self, scheduler: Any) -> None:
        self.scheduler, self.tasks = scheduler, {}

    def transition(self, key: Hashable, start: str, finish: str, *_: Any, **facts: Any) -> None:
        if (start, finish) == ("processing", "memory"):
            state = self.scheduler.tasks[key]
            spent = sum(step["stop"] - step["start"] for step in facts.get("startstops", ()))
            section = (state.annotations or {}).get("span", {}).get("name", [""])[-1]
            self.tasks[key] = Task(spent, [other.key for other in state.dependencies], section)


def schedule(tasks: Mapping[Hashable, Task], needs: Mapping[str, Collection[str]], n: int) -> float:
    """When the last task ends, if a free worker always takes the ready task that ran first."""
    members = defaultdict(list)
    for key, task in tasks.items():
        members[task.section].append(key)
    waits, followers = {}, defaultdict(list)
    for rank, task in enumerate(tasks.values()):
        upstream = [k for section in needs.get(task.section, ()) for k in members[section]]
        waits[rank] = set(task.after or upstream) & tasks.keys()
        for other in waits[rank]:
            followers[other].append(rank)
    keys, clock, running = list(tasks), 0.0, []
    ready = [rank for rank in waits if not waits[rank]]
    while ready or running:
        while ready and len(running) < n:
            rank = heapq.heappop(ready)
            heapq.heappush(running, (clock + tasks[keys[rank]].seconds, rank))
        clock, done = heapq.heappop(running)
        for rank in followers[keys[done]]:
            waits[rank].remove(keys[done])
            if not waits[rank]:
                heapq.heappush(ready, rank)
    return clock


def show_projection(
    tasks: Mapping[Hashable, Task],
    needs: Mapping[str, Collection[str]],
    on_one: float,
    own_thread: float,
    moved_by_two: float,
) -> None:
    """Project from a run on one worker, and the bytes that two workers sent."""
    work = sum(task.seconds for task in tasks.values())
    serial = max(on_one - work, own_thread)
    show("Tasks", len(tasks))
    show("Seconds in tasks", work)
    show("Seconds in the longest chain of tasks", schedule(tasks, needs, len(tasks)))
    show("Serial share of the run on one worker", serial / on_one)
    show("Sent by two workers, MB", moved_by_two / 1e6)
    for n in (2, 16, 64):
        computing = max(schedule(tasks, needs, n), len(tasks) * SECONDS_TO_SCHEDULE_A_TASK)
        moving = 2 * moved_by_two * (1 - 1 / n) / BYTES_A_SECOND
        show(f"PROJECTION, not measured: seconds on {n} workers", serial + computing + moving)
