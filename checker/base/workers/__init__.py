"""Shares long work among the cores, in one way on every system.

A worker is a new Python that imports Keelmark and nothing of the caller's. `multiprocessing` is not used: it forks on
some systems only, and on the others it runs the caller's script again in every worker.

The caller works too, and a worker joins in once it is ready, so short work neither starts one nor waits for it. The
parts of a task must therefore give the same results whoever does them, and in whatever order.
"""

from checker.base.workers.lasting import Lasting
from checker.base.workers.sharing import in_batches, in_parts, sharing_work

__all__ = ["Lasting", "in_batches", "in_parts", "sharing_work"]
