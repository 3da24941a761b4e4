"""Work that takes many evaluations, or none: testing, linting, auditing, selecting and solving."""
