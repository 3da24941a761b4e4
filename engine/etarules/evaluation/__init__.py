"""Evaluating a program: the reference interpreter, and the fast paths generated from the same expressions."""
