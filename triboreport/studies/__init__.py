"""Many runs of the engine: solve, sweep, sensitivity, scatter, choice of material."""
