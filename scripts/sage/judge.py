"""Sage's side of compare.ts: holds each of our answers against Sage's, trial by trial."""

import json
import sys
import traceback
from collections import defaultdict

from checks import CHECKS, SageFails, SageIsWrong, Trial
from sage.all import Cone
from sage.version import version

SET_ASIDE = {
    "affine_hull affine_hull_projection an_affine_basis": "Sage 9.5 has them for the origin only",
    "dilation translation linear_transformation": "Sage declares them and has no code for them",
    "union difference symmetric_difference": "formal sets, which are no cones",
    "category parent rename reset_name dump dumps save": "of every Sage object",
    "plot": "a picture",
}


def outcome_of(name, trial, ours):
    try:
        check = CHECKS.get(name, lambda t, answer: getattr(t.cone, name)() == answer)
        return "agrees" if check(trial, ours) else "differs"
    except SageFails:
        return "Sage fails"
    except SageIsWrong:
        return "Sage is wrong"
    except Exception:
        # An error that no check expects may be ours, so it counts against us.
        traceback.print_exc(limit=-3)
        return "differs"


outcomes = defaultdict(lambda: defaultdict(list))
for given in json.load(sys.stdin):
    trial = Trial(given)
    for name, ours in given["ours"].items():
        outcomes[name][outcome_of(name, trial, ours)].append(given["seed"])

known = set(outcomes).union(*(names.split() for names in SET_ASIDE))
missed = [name for name in dir(Cone([(1,)])) if not name.startswith("_") and name not in known]
json.dump({"version": version, "outcomes": outcomes, "missed": missed, "setAside": SET_ASIDE}, sys.stdout)
