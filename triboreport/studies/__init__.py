"""Studies run the engine many times: solve, sweeps, sensitivity, scatter, choice of material.

`api.calculate` calls the three functions of `runner`; the other modules serve those.
"""
