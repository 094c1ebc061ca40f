"""The benchmarks that benchmarks/run runs."""
