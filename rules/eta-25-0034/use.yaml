# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Where and how the screws may be used
topic: Materials
grants:
  connection: {source: {clause: "2"}}
  jointed_beam: {source: {clause: "3.4"}}
adopts:
  rafter_fixing: {source: {clause: "3.4"}}
  two_screws: {source: {clause: "3.6"}}
  undrilled_species: {source: {clause: "3.6"}}
  predrill_dense_timber: {source: {clause: "3.6"}}
  penetration_4d_to_20d: {source: {clause: "3.6"}}
declines:
  density_limit:
    source: {clause: "2"}
    why: It names no greatest density; the timber is limited by its kind, and solid timber to softwood
  thin_member_ends:
    source: {clause: "3.6"}
    why: It has no such end distance; thin undrilled members need 25 d to their ends, or a greater thickness. Battens get a warning
tables:
  - name: drills
    group: screwed_member
    title: Diameters of pre-drilled holes in softwood
    source: {clause: "3.6"}
    by: {screw.d: exact}
    gives: {d_drill_listed: {title: Listed pre-drilling diameter, unit: mm}}
    rows:
      - [[3, 3.5], 2.0]
      - [[4, 4.5], 2.5]
      - [5, 3.0]
      - [6, 4.0]
      - [8, 5.0]
      - [10, 6.0]
      - [12, 7.0]
rules:
  screwed_member:
    material_covered:
      source: {clause: "2"}
      value: >-
        family in ['softwood', 'glulam', 'clt', 'lvl', 'plywood', 'osb', 'particleboard', 'hardboard',
        'medium_board', 'cement_board', 'solid_wood_panel']
    d_drill:
      source: {clause: "3.6"}
      cases:
        - {when: d_drill_listed <= screw.d_1_max, value: d_drill_listed}
        - value: screw.d_1
          reading:
            kind: conservative
            printed: The hole is no wider than the core, yet the listed 4 mm exceeds the core of CPS of 6 mm
            encoded: Where the listed hole is wider than the core, the core sets the pre-drilling diameter
            why: A wider hole weakens the thread's hold
  axis:
    axis_angle_min:
      source: {clause: "3.6"}
      cases:
        - when: grain_angle < 15 and ((screw.product == 'Spark' and screw.d >= 6) or (family == 'clt' and in_edge))
          value: 15
          reading:
            kind: conservative
            printed: >-
              Withdrawal of Spark of 6 and 8 mm, and embedment in the edge of CLT, go down to 0 degrees;
              clause 3.6 and the factor k_ax end at 15 for every screw
            encoded: Below 15 degrees to the grain nothing but lateral load in the edge of CLT is covered, not even for Spark
            why: It grants less, and no factor for withdrawal is given below 15 degrees
        - {value: 15}
    square_to_veneers:
      title: In LVL the screw is perpendicular to the plane of the veneers
      when: family == 'lvl'
      source: {clause: "2"}
      reading:
        kind: conservative
        printed: Clause 2 keeps screws perpendicular to the veneers, while Annex C names LVL rafters and inclined screws
        encoded: LVL takes only screws perpendicular to its veneers, except in a rafter under insulation
        why: It grants less, and no capacity is given for other directions
      covers: not in_edge and axis_angle == 90
      withholds: [f_h_k, F_w_Rk, F_ki_Rk, K_ax_ser, F_head_Rk]
  joined_member:
    square_to_the_joint:
      title: In LVL the screw is not inclined to the joint plane
      when: family == 'lvl' and axis_angle == 90
      source: {clause: "2"}
      covers: inclination == 90
      withholds: [f_h_k, F_w_Rk, F_ki_Rk, K_ax_ser, F_head_Rk]
  point_member:
    solid_wood_panel:
      title: A solid wood panel lies on the head side
      when: family == 'solid_wood_panel'
      source: {clause: "2"}
      reading:
        kind: conservative
        printed: Solid wood panels are excepted from the rule that panels lie on the head side, which then returns without exception
        encoded: Solid wood panels lie on the head side only
        why: It grants less, and no withdrawal capacity is given for them
      covers: false
  joint:
    installation:
      source: {clause: "3.6"}
      note: Countersunk heads end flush with the surface, no deeper; other heads and washers lie fully on it
    tear_off:
      when: head_side.is_steel
      source: {clause: "3.4"}
      outside: Tear-off of the head at the steel plate, which must hold more than the screw's tensile capacity
  jointed_beam:
    beam_screw_covered: {source: {clause: "3.4"}, value: screw.product == 'WBS VG' and screw.is_fully_threaded}
