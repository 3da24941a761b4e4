# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Screws that lean with the force, under steel or timber
topic: Inclined screws
grants:
  inclined_connection: {source: {clause: "2.1"}}
adopts:
  axial_inclined_screws:
    source: {clause: "2.1"}
    cites: {pairs_apart: {clause: 4.2.4}}
rules:
  inclined_connection:
    screw_count: {replaces: two_screws, title: At least two screws, source: {clause: 4.2.2}, provided: n_screws, at_least: 2}
  inclined_member:
    # Both screws of a pair lie in the plane of the force, so flat ones cross at a small angle too.
    pair_angle: {replaces: ETA-12/0114, source: {clause: Annex B}, value: "min(2 * inclination, replaced)"}
    crossing_angle: {default_from: pair_angle}
