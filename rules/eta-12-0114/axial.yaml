# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Withdrawal, head pull-through, compression and axial slip
topic: Axial capacity
adopts:
  lvl_edge_as_face: {source: {clause: "2.1"}}
  withdrawal_8_40a: {source: {clause: "2.1"}}
  head_pull_through: {source: {clause: "2.1"}}
  capped_head_diameter: {source: {clause: "2.1"}, with: {d_h_max: 32}}
  head_wider_than_shank: {source: {clause: "2.1"}}
  head_seat: {source: {clause: "2.1"}}
  embedded_buckling: {source: {clause: "2.1"}, with: {E_s: 210000, c_h_slope: 0.012}}
  plain_pushing_in: {source: {clause: "2.1"}}
  larger_buckling_factor: {source: {clause: "2.1"}}
  axial_slip_780: {source: {clause: Annex B}}
rules:
  thread:
    f_ax_k:
      source: {clause: "2.1"}
      cases:
        - when: not withdrawal_applies
          not_covered: No withdrawal parameter is given for panels
          reading:
            kind: conservative
            printed: Clause 1 and Annex F let a thread hold in some panels; clauses 2.1 and 4.2.2 do not
            encoded: Panels lie on the head side only, and a thread in them does not count
            why: The withdrawal rule names timber, CLT and LVL only
        - {when: screw.d <= 5, value: 14}
        - {when: 6 <= screw.d <= 8, value: 12}
        - {when: screw.d == 10, value: 11.5, reading: &slipped {
            kind: restored,
            printed: "The labels slipped by a row, so 10 mm stands twice and the 16 mm rod not at all",
            encoded: "f_ax,k is 11.5, 11 and 10 for d = 10, 12 and 16 (probable; not seen in an original)",
            why: Five values need five labels}}
        - {when: screw.d == 12, value: 11, reading: *slipped}
        - {value: 10, reading: *slipped}
    l_ef_counted:
      title: Threaded length that counts
      symbol: l_ef_max
      unit: mm
      source: {clause: "2.1"}
      value: min(l_ef, 1000)
    F_w_Rk:
      replaces: withdrawal
      source: {clause: "2.1"}
      cases:
        - {when: l_ef > 1000, value: replaced * l_ef_counted / l_ef}
        - {value: replaced}
    F_push_Rk:
      replaces: plain_pushing_in
      source: {clause: "2.1"}
      cases:
        - {when: l_ef > 1000, value: "min(replaced, f_ax_k * screw.d * l_ef_counted)"}
        - {value: replaced}
    K_ax_ser:
      replaces: axial_slip_780
      source: {clause: Annex B}
      cases:
        - {when: not screw.fully_threaded or not is_timber, not_covered: The axial slip modulus is for a full thread in softwood}
        - {when: l_ef > l_ef_counted, value: replaced * (l_ef_counted / l_ef)**0.4}
        - {value: replaced}
    compression_covered: {source: {clause: "2.1"}, value: screw.fully_threaded and is_timber}
  head_bearing:
    f_head_timber:
      empirical: true
      source: {clause: "2.1"}
      cases:
        - when: screw.has_washer or screw.head in ['washer', 'pan', 'hexagon_flange']
          cases:
            - {when: d_h_ef <= 16, value: 29 - d_h_ef}
            - {when: 16 < d_h_ef <= 22, value: 13}
            - {value: 16 - 0.5 * (d_h_ef - 16)}
        - when: screw.head in ['countersunk', 'hexagon']
          cases:
            - {when: d_h_ef <= 16, value: 27 - d_h_ef}
            - {value: 11 - 0.2 * (d_h_ef - 16)}
        - {not_covered: No pull-through parameter is given for this head}
    rho_head:
      replaces: head_pull_through
      source: {clause: "2.1"}
      cases:
        - when: family in ['clt', 'lvl'] and rho_k > 380
          value: 380
          reading: &as_panel
            kind: conservative
            printed: Clause 1 names CLT and LVL both as timber and among the wood-based panels
            encoded: A head on CLT or LVL holds no more than on a panel of that thickness, with 380 kg/m³
            why: It gives the lower capacity
        - {value: replaced}
    f_head_k:
      replaces: head_pull_through
      source: {clause: "2.1"}
      cases:
        - {when: "family in ['clt', 'lvl'] and thickness <= 20", value: 8, reading: *as_panel}
        - {value: replaced}
    F_head_Rk:
      replaces: head_pull_through
      source: {clause: "2.1"}
      cases:
        - {when: "family in ['clt', 'lvl'] and thickness < 12", value: "min(replaced, 400)", reading: *as_panel}
        - {value: replaced}
    # No shank is wider than its thread, so a head wider than 1.8 d bears even where the shank's figure is lost.
    head_bears:
      replaces: head_wider_than_shank
      source: {clause: "2.1"}
      value: screw.d_bearing > 1.8 * screw.d or replaced
    head_thread_allowed: {source: {clause: "2.1"}, value: true}
  head_member:
    F_hold_Rk:
      replaces: EN 1995-1-1
      source: {clause: "2.1"}
      cases:
        - {when: is_anchored and not known(F_head_Rk), value: F_w_Rk, mode: thread}
        - {value: replaced}
  joint:
    clt_in_compression:
      when: in_compression and (head_side.family == 'clt' or point_side.family == 'clt')
      source: {clause: "2.1"}
      note: For compression in CLT, give the least favourable axis_angle and rho_k of the layers
