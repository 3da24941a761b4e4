# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Where and how the screws may be used
topic: Materials
grants:
  connection: {source: {clause: "2"}}
adopts:
  panel_thickness: {source: {clause: 3.7.5.2, table: "9"}}
tables:
  - name: drilling
    group: screwed_member
    title: Recommended pre-drilling diameters
    source: {clause: "2", table: "1"}
    by: {screw.d: exact}
    across: {is_hardwood: [false, true]}
    gives: {d_drill: mm}
    rows:
      - [3, 2.0, 2.5]
      - [3.5, 2.0, 2.5]
      - [4, 2.5, 3.0]
      - [4.5, 2.5, 3.0]
      - [5, 3.0, 3.0]
      - [6, 4.0, 4.0]
  - name: undrilled_hardwood
    group: screw
    title: Longest thread in hardwood without pre-drilling
    source: {clause: "2", table: "2"}
    reading:
      kind: conservative
      printed: The greatest penetrations are called recommended values
      encoded: The recommended penetration in undrilled hardwood is a limit
      why: A longer thread may twist the screw off
    by: {d: exact}
    gives: {l_undrilled_max: {title: Longest thread in undrilled hardwood, unit: mm}}
    rows:
      - [3, 40]
      - [3.5, 45]
      - [4, 50]
      - [4.5, 60]
      - [5, 70]
      - [6, 70]
  - name: panel_thickness
    group: screwed_member
    extends: true
    title: Least thickness of gypsum boards
    source: {clause: 3.7.5.2, table: "9"}
    reading:
      kind: conservative
      printed: Gypsum boards start at 9 mm in Tables 3 and 11, and at 12 mm in Table 9
      encoded: Gypsum boards are at least 12 mm thick
      why: It asks for the thicker board
    by: {family: exact}
    gives: {t_panel_listed: mm}
    rows:
      - [[gypsum_plasterboard, gypsum_fibreboard], 12]
rules:
  screwed_member:
    material_covered: {source: {clause: "2"}, value: is_wood}
    greatest_density:
      title: Timber is no denser than 730 kg/m³
      when: is_timber
      source: {clause: "2"}
      covers: rho_k <= 730
      withholds: [f_h_k, F_w_Rk, F_ki_Rk, K_ax_ser, F_head_Rk]
    fibreboard_density:
      title: Fibreboard has a density of at least 650 kg/m³
      when: family in ['hardboard', 'medium_board', 'mdf']
      source: {clause: "2"}
      covers: rho_k >= 650
      withholds: [f_h_k, F_w_Rk, K_ax_ser, F_head_Rk]
    clt_diameter:
      title: Screws in CLT are at least 5 mm thick
      when: family == 'clt'
      source: {clause: 3.7.1.2}
      covers: screw.d >= 5
      withholds: [f_h_k, F_w_Rk, K_ax_ser, F_head_Rk]
    panel_edge_drilled:
      title: The edge of a panel or of softwood LVL is pre-drilled
      when: in_edge and (is_panel or family == 'lvl')
      source: {clause: "2"}
      reading:
        kind: conservative
        printed: Clause 2 demands pre-drilling in the edge of a panel, yet Table 4 has two rows without it
        encoded: The edge of a panel is covered only if pre-drilled
        why: It grants less
      covers: predrilled
      withholds: [f_h_k, F_w_Rk]
    panel_edge_width:
      title: A panel or softwood LVL screwed in its edge is 5 d thick (its width, seen along the screw)
      when: in_edge and (is_panel or family == 'lvl')
      source: {clause: 3.7.4.3}
      covers: width >= 5 * screw.d
      withholds: [f_h_k, F_w_Rk]
    panel_edge_centre:
      when: in_edge and (is_panel or family == 'lvl')
      source: {clause: 3.7.4.3}
      note: Screws in the edge must lie at the centre of the panel's thickness
    beech_lvl_product:
      when: family == 'beech_lvl'
      source: {clause: 3.7.1.3}
      note: The values for beech LVL hold only for the product of ETA-14/0354
  axis:
    axis_angle_min: {source: {clause: 3.7.4.1}, value: 0}
  anchorage:
    undrilled_depth:
      title: The thread in undrilled hardwood is short enough
      when: is_hardwood and not predrilled
      source: {clause: "2", table: "2"}
      covers: l_ef <= screw.l_undrilled_max
      withholds: [F_w_Rk, K_ax_ser]
  joined_member:
    square_to_panel:
      title: The screws are square to a panel
      when: is_panel
      source: {clause: 3.7.1.4}
      covers: inclination == 90
      withholds: [f_h_k, F_w_Rk, K_ax_ser, F_head_Rk]
  head_member:
    undrilled_depth: &driven_through
      title: The thread that is driven through undrilled hardwood is short enough
      when: is_hardwood and not predrilled
      source: {clause: "2", table: "2"}
      covers: min(path, screw.thread_length) <= screw.l_undrilled_max
  middle_member:
    undrilled_depth: *driven_through
  point_member:
    position:
      replaces: EN 1995-1-1
      title: The point side is timber, or in single shear a panel
      source: {clause: "2"}
      covers: is_timber or (is_panel and not double_shear)
      withholds: [f_h_k, F_w_Rk, K_ax_ser]
    point_in_panel:
      title: A panel that holds the points has a withdrawal parameter
      when: is_panel
      source: {clause: 3.7.4.3}
      reading:
        kind: conservative
        printed: Clause 2 puts panels on the head side only, yet clauses 3.7.1.4 and 3.7.4.3 anchor screws in them
        encoded: Clause 2 bars panels from the point side; only those of Tables 6 and 7 are let in
        why: Tables 4 and 7, for the edge of a panel, have no other use; no further panel is granted
      covers: as_sheet
      withholds: [f_h_k, F_w_Rk, K_ax_ser]
    panel_spacings:
      when: is_panel and as_sheet
      outside: Spacings in the point-side panel, for which the approval gives none
  joint:
    torque:
      when: head_side.is_steel
      source: {clause: "2"}
      note: On steel, drive the screws with a torque-controlled tool
