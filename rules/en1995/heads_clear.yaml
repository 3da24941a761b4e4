# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Heads and washers have room, in a joint whose design states its spacings
topic: Spacing and distances
groups:
  spaced_heads: {title: A member whose stated spacings must leave room for the heads}
rules:
  spaced_heads:
    heads_clear_in_row:
      title: The heads or washers in a row must not overlap
      when: known(a1) and known(several_in_row) and several_in_row and known(screw.d_bearing)
      source: {clause: 8.7.2}
      requires: a1 >= screw.d_bearing
    heads_clear_across:
      title: The heads or washers of two rows must not overlap
      when: known(a2) and known(several_rows) and several_rows and a_cross == none and known(screw.d_bearing)
      source: {clause: 8.7.2}
      requires: a2 >= screw.d_bearing
    # No shipped head is wider than 4 d.
    heads_unknown:
      when: >-
        not known(screw.d_bearing)
        and ((known(a1) and known(several_in_row) and several_in_row and a1 < 4 * screw.d)
        or (known(a2) and known(several_rows) and several_rows and a2 < 4 * screw.d))
      outside: That the heads do not overlap (give screw.d_h)
