# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Cores and shanks
topic: Screw
tables:
  - name: cores
    group: screw
    title: Inner thread and shank diameters
    source: {clause: Annex A}
    by: {product: exact, steel: exact, head: exact, d: exact}
    gives:
      d_1_listed: {title: Inner thread diameter in Annex A, symbol: d_1_A, unit: mm}
      d_s_listed: {title: Shank diameter in Annex A, symbol: d_s_A, unit: mm}
    rows:
      - [SPAX, carbon, any, 3.5, 2.3, 2.45]
      - [SPAX, carbon, any, 4, 2.6, 2.85]
      - [SPAX, carbon, any, 4.5, 3.0, 3.20]
      - [SPAX, carbon, any, 5, 3.3, 3.55]
      - [SPAX, carbon, any, 6, 4.0, 4.30]
      - [SPAX, carbon, any, 8, 5.0, 5.70]
      - [SPAX, carbon, any, 10, 6.1, 6.80]
      - [SPAX, carbon, any, 12, 7.5, 8.50]
      - [SPAX, stainless, any, 3.5, 2.5, 2.60]
      - [SPAX, stainless, any, 4, 2.8, 3.00]
      - [SPAX, stainless, any, 4.5, 3.2, 3.30]
      - [SPAX, stainless, any, 5, 3.5, 3.75]
      - [SPAX, stainless, any, 6, 4.0, 4.30]
      - [SPAX, stainless, [countersunk, pan], 7, 4.5, 4.90]
      - [SPAX, stainless, other, 7, "-", "-"]
      - [SPAX, stainless, any, 8, 5.3, 5.70]
      - [SPAX double thread, any, any, 4, 2.5, 2.85]
      - [SPAX double thread, any, any, 4.5, 2.8, 3.20]
      - [SPAX full thread, any, any, 6, 4.0, "-"]
      - [SPAX full thread, any, any, 8, 5.0, "-"]
      - [SPAX full thread, any, any, 10, 6.1, "-"]
      - [SPAX full thread, any, any, 12, 7.5, "-"]
      - [SPAX threaded rod, any, any, 16, 12, "-"]
      - [SPAX other, any, any, any, "-", "-"]
  - name: core_default
    group: screw
    title: The listed core, unless its figure is lost
    source: {clause: Annex A}
    by: {core_is_legible: exact}
    gives: {d_1: mm}
    rows:
      - [true, d_1_listed]
      - [false, "?"]
  - name: shank_default
    group: screw
    title: The listed shank, unless its figure is lost
    source: {clause: Annex A}
    by: {shank_is_legible: exact}
    gives: {d_s: mm}
    rows:
      - [true, d_s_listed]
      - [false, "?"]
rules:
  screw:
    core_is_legible: {title: The core is legible, type: boolean, source: {clause: Annex A}, value: known(d_1_listed)}
    shank_is_legible: {title: The shank is legible, type: boolean, source: {clause: Annex A}, value: known(d_s_listed)}
    core_listed:
      title: The core must be no thicker than the approval lists
      source: {clause: Annex A}
      when: core_is_legible
      covers: d_1 <= d_1_listed
      withholds: [d_core]
    core_in_range:
      title: The inner thread diameter is 0.58 to 0.68 of the outer
      source: {clause: "1"}
      when: not core_is_legible and known(d_1)
      covers: 0.58 * d <= d_1 <= 0.68 * d
      withholds: [d_core]
    d_s_least:
      title: Thinnest shank that the approval allows
      symbol: d_s_min
      unit: mm
      source: {clause: Annex A}
      cases:
        - {when: shank_is_legible, value: d_s_listed}
        - {when: is_rod, value: d_1_listed}
        - value: 0.68 * d
          reading:
            kind: conservative
            printed: The shank or wire of this screw is lost; for its size, the thinnest legible one is 6.8 mm, on a screw of 10 mm
            encoded: A shank or wire from a data sheet is covered from 0.68 d
            why: A smaller figure is most likely the core, which would let a head bear that is too narrow
    shank_listed:
      title: The shank or wire must be no thinner than the approval lists (it is not the core)
      source: {clause: Annex A}
      when: known(d_s)
      covers: d_s >= d_s_least
      withholds: [d_bearing]
