# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The head's height is not thread
topic: Geometry
rules:
  # The member under the head, in a joint or as a batten.
  head_thread:
    l_under_head:
      replaces: EN 1995-1-1
      source: {clause: Annex A}
      cases:
        - {when: screw.thread == 'partial', value: replaced}
        - value: max(0, min(replaced, path - screw.h_head_max))
          reading: &head_is_no_thread
            kind: conservative
            printed: The screws with a full thread have a length, which includes the head, but no thread length
            encoded: The height of the tallest head of this diameter does not count as thread
            why: A head has no thread, and in a thin member it is a large share of the length
  # Under a plate that is thinner than the head is high.
  point_member:
    l_ef:
      replaces: EN 1995-1-1
      source: {clause: Annex A}
      cases:
        - when: screw.thread == 'full' and l_front < screw.h_head_max
          value: min(replaced, l_front + penetration - screw.h_head_max)
          reading: *head_is_no_thread
        - {value: replaced}
  reinforced_member:
    thread_start:
      replaces: EN 1995-1-1
      source: {clause: Annex A}
      cases:
        - when: screw.thread == 'full'
          value: max(replaced, screw.h_head_max)
          reading: *head_is_no_thread
        - {value: replaced}
tables:
  - name: head_heights
    group: screw
    title: Greatest head height of the screws whose thread holds the head side
    source: {clause: Annex A}
    by: {d: exact}
    gives: {h_head_max: {title: Height of the tallest head, symbol: h_h, unit: mm}}
    rows:
      - [6.5, 6.0]
      - [[8, 9, 11.3], 7.5]
      - [10, 9.2]
