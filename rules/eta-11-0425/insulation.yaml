# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Insulation on rafters and façades
topic: Roof
grants:
  insulation_parallel: {source: {clause: Annex E}}
  insulation_alternating: {source: {clause: Annex E}}
  insulation_perpendicular: {source: {clause: Annex E}}
adopts:
  roof:
    source: {clause: Annex E}
    with:
      screw_allowed: 6 <= screw.d <= 12
      panel_allowed: "family in ['plywood', 'particleboard', 'osb', 'solid_wood_panel', 'clt']"
      t_cover_min: 20
      thread_counts: screw.is_fully_threaded or screw.thread == 'double'
    cites: {roof_penetration: {clause: "3.9"}}
  roof_limits: {source: {clause: Annex E}, with: {t_insulation_max: 400}}
  batten_size: {source: {clause: Annex E}}
  parallel_screws: {source: {clause: Annex E}, with: {t_k_1: 220}}
  alternating_screws:
    source: {clause: Annex E}
    with: {strut_allowed: tension_batten.thread_counts, h_head: 0}     # l_ef is already without the head
  perpendicular_screws: {source: {clause: Annex E}}
rules:
  bedded_roof:
    l_char:
      replaces: roof
      source: {clause: Annex E}
      value: replaced
      reading:
        kind: restored
        printed: Four times a square root
        encoded: The characteristic length of the batten is a fourth root
        why: Only that gives a length
  batten:
    t_timber_min:
      replaces: ETA-11/0425
      source: {clause: Annex E}
      cases:
        - {when: is_batten, value: t_batten_min}
        - {value: replaced}
  perpendicular_roof:
    k_soft:
      replaces: perpendicular_screws
      source: {clause: Annex E}
      reading:
        kind: conservative
        printed: The lines for shear use an axial capacity without saying which; that of Annex E has k_1 and k_2
        encoded: Screws perpendicular to the roof also take k_1 and k_2 on withdrawal from the rafter
        why: The formula that lets a thread hold the batten is the one with these factors
      value: k_1 * k_2
    J_f:
      replaces: perpendicular_screws
      source: {clause: Annex E}
      reading:
        kind: conservative
        printed: The sixth line has a factor beta before the bracket
        encoded: Line 6 takes the lower of its values with and without the printed factor beta
        why: Only without it does the line give mode f of eq. 8.6; with it, it is 33 % more at beta = 4/3
      value: min(1, beta) * replaced
  strut:
    l_column:
      title: Length with which the buckling table is entered
      symbol: l_ki
      unit: mm
      source: {clause: Annex E}
      reading:
        kind: conservative
        printed: The table is by free length, and the column is said to be 20 mm longer than that
        encoded: The buckling table is read at the free length + 20 mm
        why: Its figures fit the buckling curve only if the printed length is the column's whole length
      value: l_free + 20
tables:
  - name: battens
    group: batten
    title: Least size of a batten
    source: {clause: Annex E}
    by: {screw.d: range}
    gives: {b_batten_min: mm, t_batten_min: mm}
    rows:
      - [..8, 50, 30]
      - [8<..10, 60, 40]        # printed for 10 mm; 9 mm steps up
      - [10<..12, 80, 100]      # printed for 12 mm, in this order; 11.3 mm steps up
  - name: free_buckling
    group: strut
    title: Buckling capacity of GoFix XB, SS, ST, X+ and S+
    source: {clause: Annex E}
    for: {screw.thread: full}
    by: {l_column: step_up}
    across: {screw.d: [6.5, 8, 9, 10, 11.3]}
    gives: {F_ki_free_Rk: kN}
    irregular: {F_ki_free_Rk: As printed; the screw of 9 mm has a thicker core than that of 10 mm}
    rows:
      - [120, 2.32, 4.28, 8.56, 6.76, 18.80]
      - [140, 1.75, 3.27, 6.62, 5.21, 14.90]
      - [160, 1.38, 2.57, 5.25, 4.12, 12.00]
      - [180, 1.10, 2.08, 4.26, 3.33, 9.85]
      - [200, 0.91, 1.71, 3.52, 2.75, 8.20]
      - [220, 0.76, 1.43, 2.97, 2.31, 6.93]
      - [240, 0.64, 1.21, 2.52, 1.96, 5.92]
      - [260, 0.55, 1.04, 2.17, 1.69, 5.12]
      - [280, 0.48, 0.91, 1.89, 1.47, 4.48]
      - [300, 0.42, 0.79, 1.66, 1.29, 3.94]
      - [320, 0.37, 0.70, 1.47, 1.14, 3.49]
      - [340, 0.33, 0.62, 1.31, 1.01, 3.12]
      - [360, 0.29, 0.56, 1.17, 0.91, 2.80]
      - [380, 0.26, 0.50, 1.06, 0.82, 2.52]
      - [400, 0.24, 0.46, 0.96, 0.74, 2.29]
      - [420, 0.22, 0.42, 0.87, 0.68, 2.09]
  - name: free_buckling
    group: strut
    title: Buckling capacity of GoFix TS
    source: {clause: Annex E}
    for: {screw.thread: double, screw.d: 8}
    by: {l_column: step_up}
    gives: {F_ki_free_Rk: kN}
    rows:
      - [120, 5.97]
      - [140, 4.59]
      - [160, 3.62]
      - [180, 2.93]
      - [200, 2.42]
      - [220, 2.03]
      - [240, 1.72]
      - [260, 1.48]
      - [280, 1.29]
      - [300, 1.13]
      - [320, 1.00]
      - [340, 0.89]
      - [360, 0.80]
      - [380, 0.72]
      - [400, 0.65]
      - [420, 0.59]
