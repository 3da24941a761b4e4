"""Rule packs: finding, validating, reading and linking them."""
