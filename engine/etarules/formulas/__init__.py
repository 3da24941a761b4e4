"""The formula language: grammar, units, arithmetic and printing."""
