# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Insulation on rafters and façades
topic: Roof
grants:
  insulation_parallel: {source: {clause: Annex C}}
  insulation_alternating: {source: {clause: Annex C}}
adopts:
  roof:
    source: {clause: Annex C}
    with:
      panel_allowed: "family in ['plywood', 'particleboard', 'osb', 'solid_wood_panel', 'clt']"
      t_cover_min: 22
      thread_counts: screw.product == 'WBS TT' or (screw.product == 'WBS VG' and screw.is_fully_threaded)
  roof_limits: {source: {clause: Annex C}, with: {t_insulation_max: 300}}
  batten_size: {source: {clause: Annex C}}
  parallel_screws: {source: {clause: Annex C}, with: {t_k_1: 200}}
  alternating_screws:
    source: {clause: Annex C}
    with:
      strut_allowed: tension_batten.thread_counts
      h_head: screw.head_height
rules:
  roof:
    screw_allowed:
      source: {clause: Annex C}
      cases:
        - when: screw.product in ['Spark', '2fx']
          value: screw.d >= 6
          reading:
            kind: restored
            printed: Every screw from 6 mm may fix insulation, but neither formula names Spark or 2fx
            encoded: Spark and 2fx fix insulation by the formula for WBS and CPS
            why: The text above the formulas states that one for any screw, and it is the lower of the two
        - {value: screw.d >= 6}
  rafter_hold:
    square_to_veneers:
      replaces: ETA-25/0034
      title: In a rafter of LVL the screw lies at 30 degrees or more to the grain
      when: is_timber and family == 'lvl'
      source: {clause: Annex C}
      reading:
        kind: implied
        printed: Annex C lists rafters of LVL with screws from 30 degrees; the list of panels in clause 2 keeps screws perpendicular to the veneers
        encoded: A rafter of LVL takes inclined screws in its face or edge, with the withdrawal of timber of the same density
        why: Every system of Annex C has inclined screws, and a rafter stands on its edge, so no rafter of LVL could be used otherwise
      covers: axis_angle >= 30
      withholds: [F_w_Rk, F_ki_Rk, K_ax_ser]
  rafter:
    lvl_rafter_edge:
      when: family == 'lvl' and in_edge
      source: {clause: Annex C}
      warning: Withdrawal from the edge of LVL may be a third lower than calculated here; the LVL's own approval governs
  batten:
    thin_batten_end:
      when: is_batten and thickness < t_undrilled_min and end_distance < 25 * k_grain * screw.d
      source: {clause: "3.6"}
      warning: >-
        The end of the batten may split. Annex C allows this thickness, but clause 3.6 asks an end distance of 25 d in
        such thin timber without pre-drilling
  strut_hold:
    head_counts: {replaces: roof, source: {clause: Annex C}, value: false}
    l_ef:
      replaces: roof
      source: {clause: Annex C}
      cases:
        # A thread that runs up to the head counts with the head in tension, but with no more than d of it.
        - when: screw.is_fully_threaded and screw.reach - screw.thread_length <= min(screw.head_height, screw.d)
          value: path
        - {value: replaced}
tables:
  - name: head_heights
    group: screw
    title: Height of the head, from the data sheet
    source: {clause: Annex C}
    reading:
      kind: missing
      printed: In compression the head is no part of the length in the batten; no head height is printed
      encoded: The design gives screw.head_height, from the data sheet
      why: In a thin batten the head is a large share of the length
    by: {product: exact}
    gives: {head_height: mm}
    rows:
      - [[WBS TT, WBS VG], "?"]
  - name: battens
    group: batten
    title: Least size of a batten
    source: {clause: Annex C}
    by: {screw.d: exact}
    gives: {b_batten_min: mm, t_batten_min: mm}
    rows:
      - [[6, 8], 50, 30]
      - [10, 60, 40]
      - [12, 100, 80]
  - name: free_buckling
    group: strut
    title: Buckling capacity of WBS VG of 6 mm
    source: {clause: Annex C}
    for: {screw.product: WBS VG, screw.d: 6}
    by: {l_free: step_up}
    gives: {F_ki_free_Rk: kN}
    rows:
      - [100, 1.26]
      - [120, 0.95]
      - [140, 0.75]
      - [160, 0.60]
      - [180, 0.49]
      - [200, 0.41]
      - [220, 0.35]
  - name: free_buckling
    group: strut
    title: Buckling capacity of WBS VG of 8 and 10 mm
    source: {clause: Annex C}
    for: {screw.product: WBS VG}
    by: {l_free: step_up}
    across: {screw.d: [8, 10]}
    gives: {F_ki_free_Rk: kN}
    rows:
      - [100, 4.20, 8.67]
      - [120, 3.23, 6.77]
      - [140, 2.55, 5.40]
      - [160, 2.06, 4.40]
      - [180, 1.70, 3.65]
      - [200, 1.43, 3.07]
      - [220, 1.21, 2.63]
      - [240, 1.04, 2.26]
      - [260, 0.91, 1.97]
      - [280, 0.79, 1.73]
      - [300, 0.70, 1.53]
      - [320, 0.63, 1.37]
      - [340, 0.56, 1.23]
      - [360, 0.51, 1.11]
      - [380, 0.46, 1.00]
      - [400, 0.42, 0.91]
      - [420, 0.38, 0.84]
  - name: free_buckling
    group: strut
    title: Buckling capacity of WBS TT
    source: {clause: Annex C}
    for: {screw.product: WBS TT}
    by: {l_free: step_up}
    gives: {F_ki_free_Rk: kN}
    rows:
      - [100, 6.42]
      - [120, 5.03]
      - [140, 4.02]
      - [160, 3.28]
      - [180, 2.72]
      - [200, 2.29]
      - [220, 1.95]
      - [240, 1.69]
      - [260, 1.47]
      - [280, 1.29]
      - [300, 1.14]
      - [320, 1.02]
      - [340, 0.92]
      - [360, 0.83]
      - [380, 0.75]
      - [400, 0.68]
      - [420, 0.62]
