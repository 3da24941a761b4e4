# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Withdrawal
topic: Axial capacity
adopts:
  withdrawal_k_ax:
    source: {clause: 3.7.4.1, equation: "10"}
    cites: {k_ax: {clause: 3.7.4.1, equation: "11"}}
  penetration_4d_to_20d:
    source: {clause: 3.7.4.1, equation: "12"}
    reading:
      kind: restored
      printed: l_ef equals the least of three lines, 4 d, sin α and 20 d
      encoded: Eq. 12 is the least penetration, the lower of 4 d / sin α and 20 d
      why: The copy lost the fraction bar, and the text calls it a range for the penetration
tables:
  - name: timber_withdrawal
    group: thread
    title: Withdrawal parameters in softwood and beech LVL
    source: {clause: 3.7.4.1, table: "5"}
    by: {screw.d: exact}
    gives:
      f_ax_softwood: {title: Withdrawal parameter in softwood, symbol: f_ax_90_k, unit: N/mm^2}
      f_ax_beech_face: {title: Withdrawal parameter perpendicular to the face of beech LVL, symbol: f_ax_90_90_k, unit: N/mm^2}
      f_ax_beech_edge: {title: Withdrawal parameter in the edge or end of beech LVL, symbol: f_ax_90_00_k, unit: N/mm^2}
    rows:
      - [3, 15.5, "-", "-"]
      - [3.5, 14.9, "-", "-"]
      - [4, 14.5, "-", "-"]
      - [4.5, 14.1, "-", "-"]
      - [5, 13.8, 40.0, 32.0]
      - [6, 12.9, 32.0, 24.0]
  - name: sheet_withdrawal
    group: thread
    title: Withdrawal parameters in the face of panels and softwood LVL
    source: {clause: 3.7.4.3, table: "6"}
    for: {surface: face}
    by: {family: exact}
    across: {screw.d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {f_ax_sheet: {title: Withdrawal parameter in a panel or softwood LVL, symbol: f_ax_90_k, unit: N/mm^2}}
    rows:
      - [osb, 9.3, 9.0, 8.6, 8.3, 8.0, 7.1]
      - [particleboard, 11.9, 11.1, 10.3, 9.5, 8.7, 7.1]
      - [[hardboard, medium_board], 13.2, 12.4, 11.6, 10.8, 10.0, 8.5]
      - [lvl, 16.0, 15.4, 14.7, 14.0, 13.3, 12.0]
  - name: sheet_withdrawal
    group: thread
    title: Withdrawal parameters in the edge of panels and softwood LVL
    source: {clause: 3.7.4.3, table: "7"}
    for: {surface: edge}
    by: {family: exact}
    across: {screw.d: [4, 4.5, 5, 6]}
    gives: {f_ax_sheet: N/mm^2}
    rows:
      - [osb, 6.0, 5.8, 5.6, 5.1]
      - [particleboard, 5.6, 5.4, 5.2, 4.7]
      - [[hardboard, medium_board], 7.0, 6.5, 6.0, 5.1]
      - [lvl, 9.2, 8.8, 8.4, 7.5]
rules:
  axis:
    as_sheet:
      title: Tables 6 and 7 list the material
      type: boolean
      source: {clause: 3.7.4.3}
      value: family in ['osb', 'particleboard', 'hardboard', 'medium_board', 'lvl']
    is_perpendicular:
      title: The screw is perpendicular to the grain and to the surface
      type: boolean
      source: {clause: 3.7.4.3}
      value: axis_angle == 90
    l_ef_min:
      replaces: penetration_4d_to_20d
      source: {clause: 3.7.4.1, equation: "12"}
      cases:
        - {when: as_sheet and in_edge, value: 6 * screw.d, source: {clause: 3.7.4.3}}
        - {when: is_panel, value: 4 * screw.d, source: {clause: 3.7.4.3}}
        - when: family == 'clt' and in_edge and grain_angle < 30
          reading:
            kind: conservative
            printed: Eq. 15 names no least angle, yet the screws are to be driven perpendicular to the grain of the lamella
            encoded: Below 30 degrees, withdrawal from the edge of CLT needs the thread of eq. 12, which no screw has along the grain
            why: It grants less
          value: replaced
        - {value: replaced}
  thread:
    withdrawal_given:
      title: The approval gives a withdrawal capacity in this member
      type: boolean
      source: {clause: 3.7.4}
      value: >-
        family in ['softwood', 'glulam', 'clt'] or (family == 'beech_lvl' and screw.d >= 5)
        or (as_sheet and (is_panel or (rho_k >= 480 and is_perpendicular)) and (not in_edge or screw.d >= 4))
    f_ax_k:
      source: {clause: 3.7.4.1, table: "5"}
      cases:
        - when: family == 'hardwood'
          reading:
            kind: conservative
            printed: Eq. 10 is for softwood, although Tables 12 and 15 speak of axial load in hardwood
            encoded: Withdrawal from solid hardwood is not covered
            why: No parameter is declared for it
          not_covered: No withdrawal parameter is given for solid hardwood
        - when: family == 'lvl' and (rho_k < 480 or not is_perpendicular)
          source: {clause: 3.7.4.3}
          not_covered: In softwood LVL, withdrawal needs 480 kg/m³ and a screw perpendicular to grain and surface
        - {when: is_panel or family == 'lvl', value: f_ax_sheet, source: {clause: 3.7.4.3}}
        - {when: family == 'clt' and in_edge, not_covered: The edge of CLT has a formula of its own, source: {clause: 3.7.4.2}}
        - {when: family == 'beech_lvl' and not in_edge and is_perpendicular, value: f_ax_beech_face}
        - when: family == 'beech_lvl'
          reading:
            kind: conservative
            printed: Table 5 has three directions, while eq. 13 is for any angle
            encoded: In beech LVL, only a screw perpendicular to the face takes the higher withdrawal parameter
            why: Nothing is given for the directions between
          value: f_ax_beech_edge
        - {value: f_ax_softwood}
    rho_a:
      replaces: withdrawal
      source: {clause: 3.7.4.1, equation: "10"}
      cases:
        - {when: family == 'beech_lvl', value: 730, source: {clause: 3.7.4.1, equation: "13"}}
        - {value: replaced}
    rho_ax:
      replaces: withdrawal
      source: {clause: 3.7.4.1, equation: "10"}
      cases:
        - {when: family == 'clt' and screw.d >= 6, value: 1.1 * rho_k, source: {clause: 3.7.4.2, equation: "14"}}
        - when: family == 'clt'
          source: {clause: 3.7.4.2}
          reading:
            kind: conservative
            printed: The raised density is for screws from 6 mm, and eq. 10 is allowed in CLT from 5 mm
            encoded: A 5 mm screw in CLT takes the density of the lamellas, without the factor 1.1
            why: It gives the lower capacity
          value: replaced
        - {value: replaced}
    clt_density:
      when: family == 'clt' and not in_edge
      source: {clause: 3.7.4.2}
      note: In CLT, rho_k must be that of the lightest lamellas, not of the panel; gaps are not taken into account
    l_clt_edge:
      title: Threaded length that counts in the edge of CLT
      symbol: l_ef
      unit: mm
      source: {clause: 3.7.4.2}
      value: l_ef - 3 * screw.d
    F_clt_edge:
      title: Withdrawal capacity in the edge of CLT at any angle
      symbol: F_w_0_Rk
      unit: N
      empirical: true
      source: {clause: 3.7.4.2, equation: "15"}
      value: 20 * screw.d**0.8 * l_clt_edge**0.9
    F_w_Rk:
      replaces: withdrawal
      source: {clause: 3.7.4.1, equation: "10"}
      cases:
        - {when: is_panel or family == 'lvl', value: f_ax_k * screw.d * l_ef, source: {clause: 3.7.4.3, equation: 16 and 17}}
        - when: family == 'clt' and in_edge
          source: {clause: 3.7.4.2, equation: "15"}
          cases:
            - {when: grain_angle >= 30, value: 1.25 * F_clt_edge}
            - {value: F_clt_edge}
        - {value: replaced}
  joined_member:
    is_perpendicular: {replaces: ETA-19/0175, source: {clause: 3.7.4.3}, value: replaced and inclination == 90}
  point_member:
    l_clt_edge: {replaces: ETA-19/0175, source: {clause: 3.7.4.2}, value: "min(l_ef, penetration - 3 * screw.d)"}
    l_ef_lateral_min:
      source: {clause: 3.7.1}
      cases:
        - {when: l_ef >= l_ef_min, value: l_ef_min}
        - when: family == 'clt' and in_edge
          source: {clause: 3.7.11.2}
          reading:
            kind: missing
            printed: The edge of CLT has an embedment strength at any angle and needs 10 d of depth; eq. 12 is for withdrawal
            encoded: Lateral load alone in the edge of CLT needs 10 d of depth with 4 d of thread, and gets no rope effect
            why: That is the least thread of eq. 12, and of clause 1
          value: 4 * screw.d
        - reading:
            kind: missing
            printed: Eq. 12 is for withdrawal, and no penetration is printed for lateral load
            encoded: Lateral load alone needs no more than 6 d of thread, and then gets no rope effect
            why: Clause 3.7.1 points to Eurocode 5, which asks 6 d of nails that are not smooth
          value: 6 * screw.d
