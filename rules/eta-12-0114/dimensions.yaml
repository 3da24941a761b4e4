# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Heads, threads, tips and washers
topic: Screw
adopts:
  listed_washer: {source: {clause: Annex A}}
  listed_head: {source: {clause: Annex A}}
tables:
  - name: heads
    group: screw
    title: Head diameters
    source: {clause: Annex A}
    reading:
      kind: restored
      printed: The drawings that name the heads are lost; the 8 and 10 mm washer heads come in several diameters
      encoded: The type of head is inferred from its proportions, and the least of several diameters is taken
      why: >-
        Countersunk heads have ribs and count in the length; washer heads are wide, flat and have a countersink. The
        borders of cells cut 11.6, 15.1, 18.6, 20.8 and 24.7 in two.
        The least washer heads of the larger screws are 18 and 24 mm
    for: {product: [SPAX, SPAX double thread]}
    by: {head: exact}
    across: {d: [3.5, 4, 4.5, 5, 6, 7, 8, 10, 12]}
    gives: {d_h_listed: mm}
    rows:
      - [countersunk, 7.0, 8.0, 8.8, 9.7, 11.6, 13.1, 15.1, 18.6, "-"]
      - [washer, 8.6, 9.6, 10.6, 11.6, 13.6, "-", 18.0, 24.0, "-"]
      - [pan, "-", "-", "-", "-", "-", 13.5, 15.5, 19.0, "-"]
      - [hexagon_flange, "-", "-", "-", "-", "-", "-", 17.0, 20.8, 24.7]
  - name: heads
    group: screw
    title: Hexagon heads without a flange
    source: {clause: Annex A}
    reading:
      kind: conservative
      printed: A hexagon head has a width across flats and no diameter
      encoded: A hexagon head's diameter is its width across flats
      why: It is the largest circle that the head covers
    for: {product: [SPAX, SPAX full thread], head: hexagon}
    by: {d: exact}
    gives: {d_h_listed: mm}
    rows: [[8, 10], [10, 13], [12, 16]]
  - name: heads
    group: screw
    title: Head diameters of full-thread screws
    source: {clause: Annex A}
    reading:
      kind: conservative
      printed: At 6 mm, countersunk heads are 9.7 or 11.9 mm, washer heads 13 or 15 mm and pan heads 9.9 or 11.9 mm
      encoded: Of two head diameters the smaller is taken; set screw.d_h for the other
      why: It gives the lower capacity
    for: {product: SPAX full thread}
    by: {head: exact, d: exact}
    gives: {d_h_listed: mm}
    rows:
      - [countersunk, 6, 9.7]
      - [washer, 6, 13.0]
      - [cylinder, 6, 8.4]
      - [pan, 6, 9.9]
  - name: heads
    group: screw
    title: Flanges of full-thread screws
    source: {clause: Annex A}
    by: {product: exact, head: exact, d: exact}
    gives: {d_h_listed: mm}
    rows:
      - [SPAX full thread, hexagon_flange, 8, 15.5]
      - [SPAX full thread, hexagon_flange, 10, 19.5]
      - [SPAX full thread, hexagon_flange, 12, 22.5]
  - name: widest_heads
    group: screw
    title: The widest head of a screw whose page is lost
    source: {clause: Annex A}
    reading:
      kind: conservative
      printed: The pages of these screws are lost; for its size, the widest legible head is 24 mm, on a screw of 8 mm
      encoded: A head from a data sheet is covered up to 3 d
      why: A greater figure is a typing error, or a washer that the approval does not list
    for: {product: SPAX other}
    by: {d: exact}
    gives: {d_h_widest: mm}
    rows:
      - [any, 3 * d]
  - name: widest_heads
    group: screw
    title: The widest of several heads
    source: {clause: Annex A}
    by: {product: exact, head: exact, d: exact}
    gives: {d_h_widest: mm}
    rows:
      - [SPAX, washer, 8, 24.0]
      - [SPAX, washer, 10, 26.0]
      - [SPAX full thread, [countersunk, pan], 6, 11.9]
      - [SPAX full thread, washer, 6, 15.0]
      - [any, any, any, d_h_listed]
  - name: head_default
    group: screw
    title: The listed head, unless its figure is lost
    source: {clause: Annex A}
    by: {product: exact, head: exact}
    gives: {d_h: mm}
    rows:
      - [SPAX threaded rod, hexagon, "?"]
      - [SPAX, other, "?"]
      - [SPAX other, any, "?"]
      - [any, any, d_h_listed]
  - name: washers
    group: screw
    title: Washers for countersunk heads
    source: {clause: Annex A}
    reading:
      kind: restored
      printed: Four diameters and a thickness t; the drawing is lost
      encoded: The washer is Da wide and lifts the screw by its whole thickness
      why: Da is the largest of the diameters
    for: {washer: standard}
    by: {d: exact}
    gives: {d_washer_listed: mm, h_washer_listed: mm}
    rows:
      - [6, 18.0, 3.5]
      - [8, 25.0, 5.0]
      - [10, 32.0, 5.6]
      - [12, 40.0, 7.0]
  - name: longest_threads
    group: screw
    title: The longest thread of each diameter on the legible pages, which bounds a lost cell
    source: {clause: Annex A}
    by: {thread: exact}
    across: {d: [3.5, 4, 4.5, 5, 6, 8, 10, 12]}
    gives: {l_g_longest: {title: Longest thread of this diameter, symbol: l_g_d, unit: mm}}
    rows:
      - [full, 40, 50, 59, 61, 61, 80, 80, 80]
      - [partial, 40, 37.5, 47, 69, 68, 80, 80, 100]
  - name: thread_default
    group: screw
    title: The longest listed thread, unless its figure is lost
    source: {clause: Annex A}
    by: {thread_is_legible: exact}
    gives: {thread_length: mm}
    rows:
      - [true, l_g_usual]
      - [false, "?"]
rules:
  screw:
    is_rod: {title: A threaded rod, type: boolean, source: {clause: "1"}, value: product == 'SPAX threaded rod'}
    needs_cut_tip:
      title: The screw is made only with a CUT tip
      type: boolean
      source: {clause: Annex A}
      value: product == 'SPAX full thread' and d == 8 and length > 400
    usual_tip:
      title: Tip unless the design names one
      type: text
      source: {clause: Annex A}
      cases:
        - {when: needs_cut_tip, value: "'CUT'"}
        - {value: "'standard'"}
    tip: {options: [standard, CUT, 4CUT], default_from: usual_tip, source: {clause: Annex A}}
    has_drill_tip: {title: The screw has a CUT or 4CUT tip, type: boolean, source: {clause: 4.2.4}, value: tip != 'standard'}
    cutter: {input: true, title: The shank has a 4CUT cutter (design C), type: boolean}
    may_have_cutter:
      title: The screw is also made with a cutter
      type: boolean
      source: {clause: Annex A}
      value: product == 'SPAX' and thread == 'partial' and 5 <= d <= 6
    l_g_listed: {title: Thread length in Annex A, symbol: l_g_A, unit: mm}
    lost: {title: Bound on a thread length that is lost, symbol: L, unit: mm, source: {clause: Annex A}, value: length}
    thread_is_legible:
      title: The thread length is legible
      type: boolean
      source: {clause: Annex A}
      value: l_g_listed < length or head == 'none'
    thread_length_max:
      source: {clause: Annex A}
      cases:
        - when: may_have_cutter and known(cutter) and cutter
          value: min(l_g_listed, 65)
        - {when: product == 'SPAX' and not thread_is_legible, value: "min(l_g_listed, l_g_longest)"}
        - {value: l_g_listed}
    l_g_usual:
      title: Thread length unless the design gives one
      symbol: l_g
      unit: mm
      source: {clause: Annex A}
      cases:
        - when: may_have_cutter and thread_length_max > 65 and not known(cutter)
          value: 65
          reading:
            kind: conservative
            printed: With a cutter on the shank (design C) the thread ends at 65 mm
            encoded: The thread ends at 65 mm, unless screw.cutter is false or screw.thread_length is given
            why: It gives the lower capacity
        - {value: thread_length_max}
    fully_threaded: {title: The thread runs over the whole length, type: boolean, source: {clause: "1"}, value: is_rod or is_fully_threaded}
    h_washer: {source: {clause: Annex A}, value: h_washer_listed}
    page_lost:
      when: not known(product) and not known(d)
      source: {clause: Annex A}
      reading:
        kind: missing
        printed: Full threads are legible only for 6 mm, and for carbon steel with a hexagon head
        encoded: A screw that is not in the legible tables may still be approved; it is checked as SPAX other
        why: Clause 2.1 gives the strengths of every size, but the dimensions are lost
      warning: >-
        Many pages of Annex A are lost in our copy, among them most full threads. If this screw exists, use the product
        SPAX other with the figures of its data sheet
    d_h_listed: {title: Head diameter in Annex A, symbol: d_h_A, unit: mm}
    washer_listed:
      title: Washers are listed for 6, 8, 10 and 12 mm
      source: {clause: Annex A}
      when: has_washer
      covers: d == 6 or d == 8 or d == 10 or d == 12
      withholds: [d_bearing]
    thread_long_enough:
      title: The thread is at least 4 d long
      source: {clause: "1"}
      when: known(thread_length)
      covers: thread_length >= 4 * d
    thread_ends_at_head:
      title: The thread is shorter than the screw, whose length includes a countersunk or cylinder head
      source: {clause: Annex A}
      when: not thread_is_legible and known(thread_length) and head in ['countersunk', 'cylinder']
      reading:
        kind: conservative
        printed: Annex F counts the head as thread in tension, but not in compression; every legible thread stops short of it
        encoded: A countersunk or cylinder head never counts as thread
        why: It gives the lower capacity
      covers: thread_length < length
      withholds: [reach]
    tip_is_listed:
      title: The screw's page lists this tip
      type: boolean
      source: {clause: Annex A}
      cases:
        - {when: is_rod, value: tip == 'standard'}
        - {when: needs_cut_tip, value: tip == 'CUT'}
        - when: product == 'SPAX double thread' or (product == 'SPAX' and head in ['hexagon', 'hexagon_flange', 'other'])
          value: tip != '4CUT'
        - {when: "product == 'SPAX' and head in ['countersunk', 'washer'] and d != 7", value: tip != 'CUT'}
        - {value: true}
    tip_in_scope:
      title: The screw is made with this tip (a full thread of 8 mm needs CUT beyond 400 mm)
      source: {clause: Annex A}
      covers: tip_is_listed
