# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Pre-drilling, and hardwood without it
topic: Materials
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
rules:
  anchorage:
    undrilled_depth:
      title: The thread in undrilled hardwood is short enough
      when: is_hardwood and not predrilled
      source: {clause: "2", table: "2"}
      covers: l_ef <= screw.l_undrilled_max
      withholds: [F_w_Rk, K_ax_ser]
  head_member:
    undrilled_depth: &driven_through
      title: The thread that is driven through undrilled hardwood is short enough
      when: is_hardwood and not predrilled
      source: {clause: "2", table: "2"}
      covers: min(path, screw.thread_length) <= screw.l_undrilled_max
  middle_member:
    undrilled_depth: *driven_through
  point_member:
    undrilled_depth:
      replaces: ETA-19/0175
      title: The thread in undrilled hardwood is short enough
      when: is_hardwood and not predrilled
      source: {clause: "2", table: "2"}
      covers: min(penetration, screw.thread_length) <= screw.l_undrilled_max
      withholds: [F_w_Rk, K_ax_ser]
  joined_member:
    l_hardwood:
      title: Length of screw in hardwood
      unit: mm
      source: {clause: "2", table: "2"}
      cases:
        - {when: is_hardwood, value: penetration}
        - {value: 0}
  joint:
    undrilled_depth:
      title: The thread in all members of undrilled hardwood together is short enough
      when: >-
        not predrilled
        and ((head_side.is_hardwood and point_side.is_hardwood)
        or (middle.is_hardwood and (head_side.is_hardwood or point_side.is_hardwood)))
      source: {clause: "2", table: "2"}
      reading:
        kind: conservative
        printed: Table 2 limits the thread in hardwood, and does not say whether in each member or in all
        encoded: The limit of Table 2 holds for the thread in all hardwood members together
        why: The torque comes from the whole thread that turns in hardwood
      covers: >-
        min(head_side.l_hardwood + middle.l_hardwood + point_side.l_hardwood, screw.thread_length) <= screw.l_undrilled_max
