# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Embedment strength and rows
topic: Lateral capacity
adopts:
  clt_edge_embedment: {source: {clause: 3.7.1.2, equation: "4"}}
  eurocode_panel_embedment: {source: {clause: 3.7.1}}
  rows_nail_rule: {source: {clause: 3.7.1.5}}
tables:
  - name: beech_lvl_embedment
    group: embedment
    title: Embedment strength of beech LVL along the grain
    source: {clause: 3.7.1.3, equation: "5"}
    by: {screw.d: exact}
    gives: {f_h_0_k: {title: Embedment strength along the grain, unit: N/mm^2}}
    rows:
      - [5, 50.0]
      - [6, 46.0]
  - name: face_embedment
    group: embedment
    title: Embedment strength in the face of a panel
    source: {clause: 3.7.1.4, equation: "6", table: "3"}
    reading: &signs
      kind: restored
      printed: The exponents of d in Tables 3 and 4 are positive
      encoded: The exponents of d in Tables 3 and 4 are negative
      why: The copy lost the signs; with them, three of the formulas are those of Eurocode 5
    empirical: true
    by: {family: exact, t_embedded: range}
    gives: {f_h_face: {title: Embedment strength in the face of the panel, unit: N/mm^2}}
    rows:
      - [osb, 5<.., 48 * screw.d**-0.7 * t_embedded**0.1]
      - [plywood, 4<.., 65 * screw.d**-0.7 * t_embedded**0.1]
      - [hardboard, 3<.., 30 * screw.d**-0.3 * t_embedded**0.6]
      - [[medium_board, mdf], 3<.., 28 * screw.d**-0.6 * t_embedded**0.6]
      - [particleboard, 5<.., 50 * screw.d**-0.6 * t_embedded**0.2]
      - [gypsum_plasterboard, 9.., 3.9 * screw.d**-0.6 * t_embedded**0.7]
      - [gypsum_fibreboard, 9.., 7.8 * screw.d**-0.2 * t_embedded**0.7]
rules:
  embedment:
    t_embedded: {title: Length of screw in the panel, symbol: t, unit: mm, source: {clause: 3.7.1.4}, value: thickness}
    clt_force:
      replaces: clt_edge_embedment
      when: family == 'clt' and not in_edge
      source: {clause: 3.7.1.2}
      note: For embedment in the face of CLT, rho_k is that of the outer layer
    in_end_grain:
      title: The screw lies in end grain
      type: boolean
      source: {clause: 3.7.1.1}
      value: is_timber and not in_edge and grain_angle < 30
    f_h_timber:
      source: {clause: 3.7.1.1}
      empirical: true
      cases:
        - when: "family in ['lvl', 'beech_lvl'] and (in_edge or not is_perpendicular)"
          source: {clause: 3.7.1.3}
          not_covered: In LVL, embedment is given only for screws perpendicular to the face
        - when: family == 'beech_lvl'
          source: {clause: 3.7.1.3, equation: "5"}
          value: f_h_0_k / ((0.9 + 0.037 * screw.d) * sin(load_angle)**2 + cos(load_angle)**2)
        - when: family == 'lvl'
          source: {clause: 3.7.1}
          reading:
            kind: missing
            printed: No embedment strength is printed for softwood LVL; the clause points to Eurocode 5
            encoded: The face of softwood LVL takes Eurocode 5's embedment strength for nails
            why: Eq. 8.15 and 8.16 hold for LVL
          value: f_h_nail
        - when: in_end_grain and load_duration not in ['short', 'instantaneous']
          not_covered: End grain takes lateral load only for a short time
        - when: in_end_grain
          source: {clause: 3.7.1.1, equation: "3"}
          reading:
            kind: conservative
            printed: Eq. 3 is for screws along the grain, and eq. 1 and 2 name no angle of the axis
            encoded: Below 30 degrees to the grain, a screw counts as lying in end grain
            why: Eq. 3 gives less than half as much, and the approval's inclined screws start at 30 degrees
          value: 0.0076 * rho_k**1.24 * screw.d**-0.3
        - {source: {clause: 3.7.1.1, equation: 1 and 2}, value: f_h_nail}
    f_h_panel:
      replaces: eurocode_panel_embedment
      source: {clause: 3.7.1.4}
      empirical: true
      cases:
        - when: in_edge and material == 'EGGER OSB 4 TOP' and t_embedded > 10
          source: {clause: 3.7.1.4, equation: "7", table: "4"}
          reading:
            - *signs
            - kind: conservative
              printed: Table 4 has values for a force in the panel's plane and for one perpendicular to it
              encoded: In a panel's edge, load_angle is measured from its plane; below 90 the lower value holds
              why: Nothing is given for angles between
          cases:
            - {when: load_angle == 90, value: 40 * screw.d**-0.6 * t_embedded**0.2}
            - {value: 12 * screw.d**-0.6 * t_embedded**0.2}
        - {when: in_edge, not_covered: "In an edge, embedment is given only for EGGER OSB 4 TOP"}
        - when: material == 'EGGER OSB 4 TOP' and t_embedded > 10
          source: {clause: 3.7.1.4, equation: "6", table: "3"}
          reading: *signs
          cases:
            - {when: predrilled, value: 50 * screw.d**-0.6 * t_embedded**0.2}
            - {value: 65 * screw.d**-0.7 * t_embedded**0.1}
        - when: predrilled
          reading:
            kind: conservative
            printed: Table 3 is for undrilled panels; for the rest, the clause points to Eurocode 5
            encoded: A pre-drilled panel takes the lower of Table 3 and Eurocode 5
            why: Neither was written for this case alone
          least:
            table_3: {title: Table 3, value: f_h_face}
            eurocode: {title: Eurocode 5, value: replaced}
        - {value: f_h_face}
  joined_member:
    t_embedded: {replaces: ETA-19/0175, source: {clause: 3.7.1.4}, value: penetration}
    # Eq. 4 names no direction of the force, and Table 17 has a loaded edge perpendicular to the panel's plane.
    clt_force_in_plane:
      replaces: clt_edge_embedment
      when: family == 'clt' and in_edge and not axial_only and load_angle > 0
      source: {clause: 3.7.11.2, table: "17"}
      warning: A force out of the plane of CLT can split its layers apart at a lower load. That is not checked
    end_grain_duration:
      title: Lateral load on a screw in end grain is short-term or instantaneous
      when: in_end_grain and not no_lateral_load
      source: {clause: 3.7.1.1}
      covers: load_duration in ['short', 'instantaneous']
      withholds: [f_h_k]
  joint:
    F_rope:
      replaces: EN 1995-1-1
      source: {clause: 3.7.1}
      cases:
        - when: >-
            point_side.is_wood and not (point_side.withdrawal_given
            and (head_side.is_steel or head_side.pull_through_given or head_side.thread_holds))
          reading:
            kind: missing
            printed: No withdrawal or pull-through value is given for some materials and for the pan head
            encoded: There is no rope effect, since the approval gives this joint no capacity in tension
            why: The rope effect is optional, and needs that capacity
          value: 0
        - {value: replaced}
