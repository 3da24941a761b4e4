# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Spacings, distances and thickness
topic: Spacing and distances
adopts:
  panel_thickness: {source: {clause: 4.2.2}}
  timber_thickness: {source: {clause: 4.2.4}}
  nail_spacing: {source: {clause: 4.2.4}}
  clt_spacing: {source: {clause: 4.2.4}}
  douglas_fir_spacing: {source: {clause: 4.2.4}}
  thin_member_ends: {source: {clause: 4.2.4}}
  reduced_edge_distance: {source: {clause: 4.2.4}}
  axial_spacing_25d2: {source: {clause: 4.2.4}}
  crossed_screws: {source: {clause: 4.2.4}}
tables:
  - name: distances
    group: layout
    extends: true
    title: Distances for a drill tip, as for pre-drilled nails but at least 5 d apart and 12 d from the ends
    source: {clause: 4.2.4}
    by: {spacing_rule: exact, screw.d: range}
    gives: {a1_table: mm, a2_table: mm, a3_t_table: mm, a3_c_table: mm, a4_t_table: mm, a4_c_table: mm}
    rows:
      - [drill_tip, ..<5, 5 * screw.d, (3 + sin_e) * screw.d, 12 * screw.d, 12 * screw.d, (3 + 2 * sin_e) * screw.d, 3 * screw.d]
      - [drill_tip, 5.., 5 * screw.d, (3 + sin_e) * screw.d, 12 * screw.d, 12 * screw.d, (3 + 4 * sin_e) * screw.d, 3 * screw.d]
rules:
  screwed_member:
    t_timber_min:
      replaces: timber_thickness
      source: {clause: 4.2.4}
      cases:
        - when: predrilled
          reading:
            kind: conservative
            printed: Least thicknesses are for undrilled members; every member needs a penetration of 4 d
            encoded: A pre-drilled member is at least 4 d thick, or as thick as an undrilled one
            why: Otherwise a veneer would hold a head as well as a beam does
          least:
            penetration: {title: Least penetration, source: {clause: 4.2.2}, value: 4 * screw.d}
            undrilled: {title: As without pre-drilling, when: not screw.is_rod, value: replaced}
        - {value: replaced}
  layout:
    t_drill_tip:
      title: Least thickness for the distances of a drill tip
      symbol: t_min
      unit: mm
      source: {clause: 4.2.4}
      cases:
        - {when: screw.d >= 8, value: 7 * screw.d}
        - {when: screw.d <= 6 and screw.tip == 'CUT', value: "max(5 * screw.d, 20)"}
        - {when: screw.d <= 6 and screw.tip == '4CUT', value: "max(6 * screw.d, 20)"}
        - {not_covered: No thickness is given for a drill tip of this diameter}
    suits_drill_tip:
      title: Member and layout meet the conditions for a drill tip
      type: boolean
      source: {clause: 4.2.4}
      value: >-
        screw.has_drill_tip and not predrilled and family in ['softwood', 'glulam']
        and thickness >= t_drill_tip and thickness * width >= 40 * screw.d**2
        and end_distance >= 12 * k_grain * screw.d and (not several_in_row or k_lean_1 * a1 >= 5 * k_grain * screw.d)
    spacing_rule:
      replaces: clt_spacing
      source: {clause: 4.2.4}
      cases:
        - {when: known(suits_drill_tip) and suits_drill_tip, value: "'drill_tip'"}
        - when: family == 'lvl' and predrilled
          reading:
            kind: conservative
            printed: Pre-drilled holes take the closer distances, yet screws in LVL take those without pre-drilling
            encoded: Pre-drilled LVL keeps the distances of undrilled timber
            why: They are the greater ones. Table 8.2 of Eurocode 5 divides these distances at 420 kg/m³
          cases:
            - {when: rho_k <= 420, value: "'undrilled_420'"}
            - {value: "'undrilled_500'"}
        - {value: replaced}

    # Screws under axial load only
    axial_rule_applies:
      source: {clause: 4.2.4}
      cases:
        - when: family == 'lvl'
          value: thickness >= 6 * screw.d and not screw.is_rod and (not in_edge or (known(width) and width >= 6 * screw.d))
        - value: >-
            family in ['softwood', 'glulam'] and thickness >= 12 * screw.d and not predrilled
            and (screw.has_drill_tip or screw.d <= 8)
    a1_CG_axial: {source: {clause: 4.2.4}, value: 5 * screw.d}
    a2_CG_by_tip:
      title: Edge distance for axial load with this tip
      symbol: a_4_c_ax
      unit: mm
      source: {clause: 4.2.4}
      cases:
        - {when: screw.has_drill_tip, value: 3 * screw.d}
        - {value: 4 * screw.d}
    a2_CG_axial:
      source: {clause: 4.2.4}
      cases:
        - {when: family == 'lvl', value: 3 * screw.d}
        - {value: a2_CG_by_tip}
    crossing_angle: {input: true, title: Angle between the two screws of a crossed pair, symbol: alpha_k, unit: deg, max: 90}
    a_cross_min:
      replaces: crossed_screws
      source: {clause: Annex B}
      cases:
        - {when: known(crossing_angle) and crossing_angle > 70, value: replaced}
        - when: known(crossing_angle) and 30 <= crossing_angle <= 70
          value: 2.5 * screw.d * (1 - crossing_angle / 180 deg)
        - value: 2.5 * screw.d
          reading:
            kind: conservative
            printed: Clause 4.2.4 asks 1.5 d within a pair; Annex B asks more up to a crossing angle of 70 degrees
            encoded: Without a crossing_angle of 30 degrees or more, crossed screws stand 2.5 d apart
            why: It is the spacing of parallel screws
  joined_member:
    pair_angle:
      title: Widest angle at which screws of this inclination cross
      symbol: alpha_pair
      unit: deg
      source: {clause: Annex B}
      value: 180 - 2 * inclination
    crossing_agrees:
      title: The screws of a pair cannot cross at a wider angle than their inclination gives
      when: is_timber and known(crossing_angle) and inclination < 90
      possible: crossing_angle <= pair_angle
      blame: crossing_angle
