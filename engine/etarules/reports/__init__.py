"""Results and rules for people to read: terminal, HTML and PDF."""
