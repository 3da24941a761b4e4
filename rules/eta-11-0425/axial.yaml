# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Withdrawal, head pull-through and compression
topic: Axial capacity
adopts:
  lvl_edge_as_face: {source: {clause: "3.9"}}
  withdrawal_k_ax: {source: {clause: "3.9"}}
  axial_slip_780: {source: {clause: "3.9"}}
  head_pull_through: {source: {clause: "3.9"}}
  thread_holds_by_choice: {source: {clause: "3.9"}}
  head_wider_than_shank: {source: {clause: "3.9"}}
  embedded_buckling: {source: {clause: "3.9"}, with: {E_s: 205000, c_h_slope: 0.012}}
  larger_buckling_factor: {source: {clause: "3.9"}}
rules:
  screw:
    f_y_k: {source: {clause: "3.9"}, when: thread == 'full', value: 1000}
  thread:
    F_w_Rk:
      replaces: withdrawal
      source: {clause: "3.9"}
      cases:
        - when: family == 'lvl'
          value: replaced
          reading:
            kind: restored
            printed: The formula for withdrawal names solid timber, glulam and CLT, and omits LVL
            encoded: The formula for withdrawal also holds in softwood LVL
            why: The clause opens by extending its capacities to all listed materials, and Annex E uses it for LVL
        - {value: replaced}
    K_ax_ser:
      replaces: axial_slip_780
      source: {clause: "3.9"}
      cases:
        - {when: screw.is_fully_threaded, value: replaced}
        - {not_covered: The axial slip modulus is given for screws with a full thread only}
    compression_covered: {source: {clause: "3.9"}, value: screw.is_fully_threaded and is_timber}
  head_member:
    narrow_head_on_steel:
      when: is_steel and not in_compression and known(head_bears) and not head_bears
      warning: >-
        The head is hardly wider than the hole in the steel, and may pull through it. If your screw has a wider head,
        give screw.head or screw.d_h
  head_bearing:
    f_head_timber:
      source: {clause: "3.9"}
      cases:
        - when: screw.product == 'L-GoFix MS' and screw.d >= 6 and screw.f_head_listed > 10
          value: 10
          reading:
            kind: conservative
            printed: The only head letter that is legible for L-GoFix MS is M
            encoded: L-GoFix MS from 6 mm takes the f_head,k of head M, whatever letter is given
            why: >-
              Its 125 degree head, the only one from 8 mm, is likely head M and is too wide for head S. Head M has 10
              N/mm²
        - {value: screw.f_head_listed}
    rho_head:
      replaces: head_pull_through
      source: {clause: "3.9"}
      cases:
        - when: family in ['lvl', 'clt'] and rho_k > 380
          value: 380
          reading:
            kind: conservative
            printed: Panels take 380 kg/m³ for pull-through, and clause 2 lists LVL and CLT as members and as panels
            encoded: Head pull-through in LVL and CLT takes a density of at most 380 kg/m³
            why: It gives the lower capacity
        - {value: replaced}
tables:
  - name: withdrawal_parameter
    group: thread
    title: Withdrawal parameter with the drill tip B
    source: {clause: "3.9"}
    gaps: No screw lies between these diameters
    for: {screw.tip: B}
    by: {screw.d: range}
    gives: {f_ax_k: N/mm^2}
    rows:
      - [..10, 9.0]
      - [11.3, 8.0]
  - name: withdrawal_parameter
    group: thread
    title: Withdrawal parameter with other tips
    source: {clause: "3.9"}
    gaps: No screw lies between these diameters, except 9 mm below
    for: {screw.tip: &other_tips [K, N, S, SSS2, SBS2]}
    by: {screw.d: range}
    gives: {f_ax_k: N/mm^2}
    rows:
      - [3.5, 13.3]
      - [4, 12.9]
      - [4.5, 12.5]
      - [5, 12.1]
      - [[6, 6.5], 11.4]
      - [8, 11.1]
      - [10.., 10.8]
  - name: withdrawal_parameter
    group: thread
    title: Withdrawal parameter for 9 mm with other tips
    source: {clause: "3.9"}
    reading:
      kind: conservative
      printed: 11.1 N/mm² for 8 mm and 10.8 from 10 mm, and nothing for 9 mm
      encoded: f_ax,k for 9 mm is 10.8 N/mm², the lower of its neighbours
      why: The parameter falls with the diameter
    for: {screw.tip: *other_tips}
    by: {screw.d: range}
    gives: {f_ax_k: N/mm^2}
    rows:
      - [9, 10.8]
