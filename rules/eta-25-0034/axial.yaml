# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Withdrawal, head pull-through and compression
topic: Axial capacity
adopts:
  withdrawal_k_ax:
    source: {clause: "3.4"}
    reading:
      kind: restored
      printed: k_ax is 1 from 45 degrees up to, but not at, 90 degrees
      encoded: k_ax is 1 at 90 degrees as well
      why: The withdrawal formula itself includes 90 degrees
  head_pull_through: {source: {clause: "3.4"}, with: {f_head_timber: 9.4}}
  capped_head_diameter: {source: {clause: "3.4"}, with: {d_h_max: 2.5 * screw.d}}
  thread_holds_by_choice: {source: {clause: "3.4"}}
  head_wider_than_shank: {source: {clause: "3.4"}}
  head_seat: {source: {clause: "3.4"}}
  embedded_buckling: {source: {clause: "3.4"}, with: {E_s: 210000, c_h_slope: 0.012}}
rules:
  screw:
    f_y_k: {source: {clause: "3.4"}, when: steel == 'carbon', value: 700}
    # Clause 3.4 states the core for buckling, so a thicker one within the tolerance of A.6 adds nothing.
    d_core: {replaces: embedded_buckling, source: {clause: "3.4"}, value: "min(replaced, d_1_nominal)"}
  thread:
    f_ax_k:
      source: {clause: "3.4"}
      cases:
        - {when: not is_timber, not_covered: The withdrawal parameter does not apply to panels}
        - {when: screw.d <= 5, value: 12}
        - {when: 6 <= screw.d <= 8, value: 11}
        - {value: 10}
    K_ax_ser: {source: {clause: "3.4"}, value: 25 N/mm^3 * screw.d * l_ef}
    compression_covered:
      source: {clause: "3.4"}
      value: screw.product == 'WBS VG' and screw.is_fully_threaded and is_timber and grain_angle >= 45
    lvl_as_timber:
      when: family == 'lvl'
      source: {clause: "3.4"}
      reading:
        kind: restored
        printed: The withdrawal formula names solid timber, glulam and CLT, but not LVL
        encoded: Withdrawal from the face of LVL is that of timber of the same density
        why: The clause opens by extending its capacities to all listed materials, and 3.6 gives a penetration for LVL
      note: Observe the terms of the LVL's own assessment as well
    clt_layers:
      when: family == 'clt'
      source: {clause: "3.4"}
      note: In CLT the whole thread takes the one density and angle given, so give the least of its layers
  head_bearing:
    rho_head:
      replaces: head_pull_through
      source: {clause: "3.4"}
      cases:
        - when: family == 'lvl'
          value: min(rho_k, 380)
          reading:
            kind: conservative
            printed: Panels take 380 kg/m³ for pull-through, and clause 2 lists LVL both as a member and as a panel
            encoded: Head pull-through in LVL takes a density of at most 380 kg/m³
            why: It gives the lower capacity
        - {value: replaced}
  joint:
    crossed_pairs:
      when: point_side.a_cross != none and not point_side.counts_pairs
      source: {clause: "3.4"}
      note: The effective number counts single screws, which gives less than counting crossed pairs
