"""Runs very many cases a chunk at a time, so that intermediate arrays stay in the cache.

The chunks are shared among the processor's cores.
"""

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from triboreport.engine.checks import CheckResult
from triboreport.engine.groups import Group, run_plan
from triboreport.formula.evaluate import Values
from triboreport.formula.numerics import select_cases
from triboreport.rulebook.plan import Plan

CHUNK_CASES = 2**16
_MAX_THREADS = 4


def suits_chunks(plan: Plan, count: int) -> bool:
    """Return whether a plan gives each of many cases only single numbers, none of them blank."""
    if count < 4 * CHUNK_CASES or plan.row_plans:
        return False
    for name in plan.order:
        quantity, derivation = plan.graph.book.quantities[name], plan.graph.used_derivation(name)
        if quantity.table or quantity.optional or quantity.needed_when:
            return False
        if derivation and (quantity.is_text or derivation.step.loop):
            return False
    return True


def run_in_chunks(plan: Plan, given: Values, count: int) -> Group:
    """Return what `run_plan` would, for a plan that `suits_chunks`."""
    varying = {name for name, values in given.items() if len(values) > 1}
    results = {}
    for name in plan.order:
        if name not in given and varying.intersection(plan.graph.reads(name)):
            varying.add(name)
            results[name] = np.empty(count)
    checks = {name: CheckResult(np.empty(count, bool), np.empty(count)) for name in plan.own_checks}

    def run_chunk(start: int) -> Group:
        chunk = slice(start, start + CHUNK_CASES)
        group = run_plan(plan, {name: select_cases(each, chunk) for name, each in given.items()})
        for name, values in results.items():
            values[chunk] = group.values[name]
        for name, check in checks.items():
            check.holds[chunk] = group.own_checks[name].holds
            check.utilisation[chunk] = group.own_checks[name].utilisation
        return group

    first = run_chunk(0)
    with ThreadPoolExecutor(min(os.cpu_count() or 1, _MAX_THREADS)) as pool:
        # Each chunk's own arrays are dropped at once, so that the next can reuse their memory.
        list(pool.map(lambda start: bool(run_chunk(start)), range(CHUNK_CASES, count, CHUNK_CASES)))
    used = {name: values for name, values in given.items() if name in first.values}
    values = first.values.with_values(used | results)
    return replace(first, given=given, values=values, own_checks=checks)
