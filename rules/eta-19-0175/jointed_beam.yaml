# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Mechanically jointed beams
topic: Jointed beam
grants:
  jointed_beam: {source: {clause: 3.7.9}}
rules:
  jointed_beam:
    # The slip moduli hold for every screw of the catalogue.
    beam_screw_covered: {source: {clause: 3.7.9}, value: true}
    k_group:
      replaces: EN 1995-1-1
      source: {clause: 3.7.4.4}
      cases:
        - {when: is_inclined, value: 1}
        - {value: replaced}
