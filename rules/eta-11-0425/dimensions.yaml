# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Heads, shanks, cores and washers
topic: Screw
# Annex A prints limits only. Each figure is the limit that gives the lower capacity.
rules:
  screw:
    head:
      default: unknown
      source: {clause: Annex A}
    d_h:
      source: {clause: Annex A}
      cases:
        - when: head == 'S' and thread != 'partial'
          value: d_h_S
          reading:
            kind: restored
            printed: Several head diameters; the drawings that tie them to the head letters are lost
            encoded: Head S of a screw with a full or double thread is the head dh2
            why: It has the size of the countersunk head of GoFix ZSS, and the washer for head S fits no other
        - when: head == 'T' and known(d_h_T)
          value: d_h_T
          reading:
            kind: restored
            printed: The caption of head T stands beside the diameter dh3, whose label follows it; the drawing is lost
            encoded: Head T of a screw with a full thread is the head dh3
            why: It is the only wide head on the page, and the screws named T have wide heads throughout
        - {when: head == 'S' or d_h_least == d_h_S, value: d_h_S}
        - value: d_h_least
          reading:
            kind: conservative
            printed: Several head diameters; the drawings that tie them to the head letters are lost
            encoded: A head other than S or T takes the product's smallest diameter; give screw.d_h if it is larger
            why: It gives the lower capacity
    h_washer: {source: {clause: Annex A}, value: h_washer_listed}
    d_bearing:
      replaces: EN 1995-1-1
      source: {clause: "3.9"}
      cases:
        - when: has_washer
          value: min(replaced, d_h)
          reading:
            kind: conservative
            printed: Annex A shows washers, but pull-through is given for the diameter of the head only
            encoded: A washer adds no pull-through capacity under this approval
            why: No clause puts the washer's diameter in place of the head's
        - {value: replaced}
tables:
  - name: thread_lengths
    group: screw
    title: Sizes that are listed with two thread lengths
    source: {clause: Annex A}
    reading:
      kind: conservative
      printed: Two thread lengths, in two tables or with a footnote that is lost
      encoded: Of this size's two listed threads the shorter counts; give screw.thread_length for the longer
      why: Product, diameter and length do not tell the two apart
    gaps: Other sizes have one thread length, and follow below
    by: {product: exact, d: exact, length: range, tip: exact}
    gives: {thread_length: mm}
    rows:
      - [GoFix TSS, 8, 100, [K, N], 60]
      - [L-GoFix MS, 4, 100, SSS2, 60]
      - [L-GoFix MS, 6, 70, SSS2, 40]
      - [L-GoFix MS, 6, 80, SSS2, 48]
      - [L-GoFix MS, 6, 90, SSS2, 54]
      - [L-GoFix MS, 6, 120, SSS2, 60]
  - name: thread_lengths
    group: screw
    title: Thread lengths of the screws whose length is illegible
    source: {clause: Annex A}
    reading:
      kind: missing
      printed: The table of lengths is garbled, and cells between these legible lengths are lost
      encoded: For a length whose cell is lost, the design gives screw.thread_length
      why: The ranges are those of the catalogue, where the borders of cells cut 750, 900 and 1000 mm in two
    gaps: Other lengths are legible, and follow below
    for: {product: &xb [GoFix XB, GoFix SB, GoFix SS, GoFix ST]}
    by: {d: exact, length: range}
    gives: {thread_length: mm}
    rows:
      - [8, [275<..<330, 330<..<400], "?"]
      - [9, [240<..<280, 280<..<300, 300<..<400], "?"]
      - [10, 500<..1000, "?"]
      - [11.3, [500<..<600, 750<..<900], "?"]
  - name: thread_lengths
    group: screw
    title: Thread lengths of the other screws
    source: {clause: Annex A}
    by: {product: exact}
    gives: {thread_length: mm}
    rows:
      - [GoFix HK, "?"]
      - [any, thread_length_max]
  - name: second_thread
    group: screw
    title: The thread under the head, whose length is lost
    source: {clause: Annex A}
    by: {thread: exact}
    gives: {head_thread_length: mm, head_thread_length_max: mm}
    rows:
      - [double, "?", length - thread_length_max]

  - name: dimensions
    group: screw
    title: Dimensions of the screws with a full thread
    source: {clause: Annex A}
    reading:
      kind: conservative
      printed: The head must exceed 1.8 times the shank, but no shank diameter is printed
      encoded: The shank is taken midway between core and outer diameter; give screw.d_s if it is thinner
      why: >-
        The thread is formed out of the shank, and every one in Annex A is thinner than that. That gives 5.35, 6.45,
        6.5, 7.55, 7.85 and 9.5 mm
    by: {product: exact, d: exact}
    gives:
      d_h_S: {title: Diameter of head S, symbol: d_h, unit: mm}
      d_h_least: {title: Diameter of the smallest head, symbol: d_h, unit: mm}
      d_s: mm
      d_1: mm
    rows:
      - [*xb, 6.5, 11.5, 7.7, 5.35, 4.2]
      - [*xb, 8, 14.0, 9.5, 6.5, 5.0]
      - [*xb, 9, 14.0, 9.5, 7.55, 6.1]
      - [*xb, 10, 17.3, 12.5, 7.85, 5.7]
      - [*xb, 11.3, 18.0, 12.5, 9.5, 7.7]
      - [&plus [GoFix X+, GoFix S+], 6.5, 11.0, 7.7, 5.35, 4.2]
      - [*plus, 8, 14.0, 9.5, 6.45, 4.9]
      - [*plus, 10, 17.3, 12.5, 7.85, 5.7]
  - name: dimensions
    group: screw
    title: Sizes that have two tables
    source: {clause: Annex A}
    reading:
      kind: conservative
      printed: GoFix TSS 8 mm has tables with heads of 21 and 17.5 mm, and L-GoFix MS 6 mm of 11 and 13 mm
      encoded: Of this size's two listed heads the smaller counts; give screw.d_h if it is the larger
      why: Product, diameter and length do not tell the two apart
    gaps: Longer screws are in one table only, and follow below
    by: {product: exact, d: exact, length: range}
    gives: {d_h_S: mm, d_h_least: mm, d_s: mm, d_1: mm}
    rows:
      - [GoFix TSS, 8, ..460, 17.5, 17.5, 5.9, 5.1]
      - [L-GoFix MS, 6, ..160, 11.0, 11.0, 4.6, 3.7]
  - name: dimensions
    group: screw
    title: Longer screws of the sizes that have two tables
    source: {clause: Annex A}
    by: {product: exact, d: exact, length: range}
    gives: {d_h_S: mm, d_h_least: mm, d_s: mm, d_1: mm}
    rows:
      - [GoFix TSS, 8, 460<.., 21.0, 21.0, 5.9, 5.1]
      - [L-GoFix MS, 6, 160<.., 13.0, 13.0, 4.6, 3.8]
  - name: dimensions
    group: screw
    title: Dimensions of the other screws
    source: {clause: Annex A}
    # The smallest head is the lesser of dh and dh2.
    by: {product: exact, d: exact}
    gives: {d_h_S: mm, d_h_least: mm, d_s: mm, d_1: mm}
    irregular: {d_h_least: The smaller head dh2 is printed only from 4 mm}
    rows:
      - [GoFix ZSS, 3.5, 6.6, 6.6, 2.4, 2.0]
      - [GoFix ZSS, 4, 7.5, 5.3, 2.8, 2.35]
      - [GoFix ZSS, 4.5, 8.5, 6.65, 3.1, 2.6]
      - [GoFix ZSS, 5, 9.5, 8.25, 3.8, 3.0]
      - [GoFix ZSS, 6, 11.5, 11.0, 4.5, 3.8]
      - [GoFix ZSS, 8, 14.1, 14.1, 5.9, 5.1]
      - [GoFix ZSS, 10, 17.4, 17.4, 7.2, 6.0]
      - [GoFix ZSS, 12, 19.0, 19.0, 8.2, 6.9]
      - [GoFix ZS, 3.5, 4.5, 4.5, 2.4, 2.0]
      - [GoFix ZS, 4, 5.5, 5.3, 2.8, 2.35]
      - [GoFix ZS, 4.5, 6.0, 6.0, 3.1, 2.6]
      - [GoFix ZS, 5, 6.5, 6.5, 3.8, 3.0]
      - [GoFix ZS, 6, 10.0, 10.0, 4.5, 3.8]
      - [GoFix ZS, 8, 12.0, 12.0, 5.9, 5.1]
      - [GoFix ZS, 10, 15.4, 15.4, 7.2, 6.0]
      - [GoFix TSS, 4, 9.5, 9.5, 2.9, 2.35]
      - [GoFix TSS, 4.5, 10.5, 10.5, 3.2, 2.6]
      - [GoFix TSS, 5, 11.5, 11.5, 3.7, 3.0]
      - [GoFix TSS, 6, 13.5, 13.5, 4.5, 3.6]
      - [GoFix TSS, 10, 24.0, 24.0, 7.2, 6.0]
      - [GoFix TS, 8, 14.0, 9.5, 5.8, 5.1]
  - name: dimensions
    group: screw
    title: Dimensions of L-GoFix MS, L-BohrFix MB and GoFix ZB
    source: {clause: Annex A}
    reading:
      kind: restored
      printed: The row dh2 has heads no wider than the thread, and the row hh2 has the dh2 of the other screws
      encoded: The second head diameter of L-GoFix MS, L-BohrFix MB and GoFix ZB is read from the row hh2
      why: The row starts with 5.3 mm for the 4 mm screw, as dh2 does for GoFix ZSS and ZS, so the labels changed places
    by: {product: exact, d: exact}
    gives: {d_h_S: mm, d_h_least: mm, d_s: mm, d_1: mm}
    irregular: {d_h_least: The smaller head dh2 is printed only from 4 mm}
    rows:
      - [L-GoFix MS, 3.5, 4.5, 4.5, 2.4, 2.0]
      - [L-GoFix MS, 4, 5.5, 5.3, 2.9, 2.4]
      - [L-GoFix MS, 4.5, 6.0, 6.0, 3.2, 2.6]
      - [L-GoFix MS, 5, 6.7, 6.7, 3.8, 3.0]
      - [L-GoFix MS, 8, 17.5, 17.5, 5.9, 5.1]
      - [L-GoFix MS, 10, 22.0, 22.0, 7.15, 6.0]
      - [L-BohrFix MB, 3.5, 6.3, 6.3, 2.5, 2.0]
      - [L-BohrFix MB, 4, 7.25, 5.3, 2.9, 2.3]
      - [L-BohrFix MB, 4.5, 8.25, 6.65, 3.2, 2.5]
      - [L-BohrFix MB, 5, 9.2, 8.25, 3.8, 2.9]
      - [L-BohrFix MB, 6, 11.15, 11.0, 4.2, 3.5]
      - [GoFix ZB, 3.5, 4.5, 4.5, 2.5, 2.0]
      - [GoFix ZB, 4, 5.5, 5.3, 2.9, 2.3]
      - [GoFix ZB, 4.5, 6.0, 6.0, 3.2, 2.5]
      - [GoFix ZB, 5, 6.5, 6.5, 3.8, 2.9]
      - [GoFix ZB, 6, 10.0, 10.0, 4.2, 3.5]
  - name: dimensions
    group: screw
    title: Dimensions of GoFix HK
    source: {clause: Annex A}
    reading:
      kind: restored
      printed: Two of the four columns have lost their heading, and a border cuts the cells of another in two
      encoded: The columns of GoFix HK are those of 4, 5, 6 and 8 mm
      why: The thread diameters and the table of lengths show it. The least heads are then 5.25, 7.8 and 9.25 mm
    by: {product: exact, d: exact}
    gives: {d_h_S: mm, d_h_least: mm, d_s: mm, d_1: mm}
    rows:
      - [GoFix HK, 4, 5.25, 5.25, "?", 2.25]
      - [GoFix HK, 5, 7.8, 7.8, "?", 3.0]
      - [GoFix HK, 6, 9.25, 9.25, "?", 3.7]
      - [GoFix HK, 8, 11.75, 11.75, "?", 5.1]

  - name: wide_heads
    group: screw
    title: Head T of the screws with a full thread
    source: {clause: Annex A}
    for: {thread: full}
    by: {d: exact}
    gives: {d_h_T: {title: Diameter of head T, symbol: d_h, unit: mm}}
    rows:
      - [[8, 9, 11.3], 21.5]
      - [10, 19.5]
  - name: washers
    group: screw
    title: Washers of carbon steel for the heads S and F
    source: {clause: Annex A}
    for: {washer: standard, steel: carbon}
    by: {head: exact, d: exact}
    gives: {d_washer_listed: mm, h_washer_listed: mm}
    rows:
      - [S, 5, 15.5, 2.9]
      - [S, 6, 19.5, 4.7]
      - [S, 8, 24.5, 5.7]
      - [S, 10, 31.5, 6.7]
      - [F, 8, 27.0, 7.8]
  - name: head_types
    group: screw
    title: Head pull-through parameter by the letter of the head
    source: {clause: "3.9"}
    by: {head: exact}
    gives: {f_head_listed: {title: Pull-through parameter of this head, symbol: f_head_k, unit: N/mm^2}}
    rows:
      - [[E, F, M], 10.0]
      - [[S, T, X, A, B, C, D, G, H, I, J, K, L, N, O, P, Q, R, U, V, W, Y, Z], 12.0]
  - name: head_types
    group: screw
    title: Head pull-through parameter without the letter
    source: {clause: "3.9"}
    reading:
      kind: missing
      printed: Most head letters stood in the drawings, which are lost
      encoded: Without screw.head, the letter of the head type, f_head,k is the lower value, 10 N/mm²
      why: Heads E, F and M have 10 N/mm² and the others 12
    by: {head: exact}
    gives: {f_head_listed: N/mm^2}
    rows:
      - [unknown, 10.0]
