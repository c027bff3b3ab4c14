"""Sage's side of bench.ts: the same three tasks, once for each round."""

import json
import sys
import time

from sage.all import Cone
from sage.version import version


def timed(task):
    start = time.perf_counter()
    count = task()
    return {"seconds": time.perf_counter() - start, "count": int(count)}


def run_round(ray_lists, hilbert_rays):
    cones = []

    def build():
        cones.extend(Cone(rays) for rays in ray_lists)
        return sum(len(cone.dual().rays()) for cone in cones)

    return [
        timed(build),
        timed(lambda: sum(cone.face_lattice().cardinality() for cone in cones)),
        timed(lambda: len(Cone(hilbert_rays).dual().Hilbert_basis())),
    ]


work = json.load(sys.stdin)
rounds = [run_round(ray_lists, work["hilbertRays"]) for ray_lists in work["rounds"]]
json.dump({"version": version, "rounds": rounds}, sys.stdout)
