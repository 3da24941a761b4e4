# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Heads and washers
topic: Screw
# Where two diameters are printed for one head, the smaller counts unless the design gives the other.
adopts:
  listed_washer: {source: {clause: A.8}}
  listed_head: {source: {clause: Annex A}}
tables:
  - name: heads
    group: screw
    title: Head diameters of Spark
    source: {clause: A.1}
    for: {product: Spark}
    by: {head: exact}
    across: {d: [3, 3.5, 4, 4.5, 5, 6, 8]}
    gives: {d_h_listed: {title: Listed head diameter, symbol: d_h_list, unit: mm}}
    rows:
      - [countersunk, 5.8, 6.8, 7.8, 8.8, 9.8, 11.8, "-"]
      - [wafer, "-", "-", "-", "-", "-", 15.2, 21.5]
  - name: heads
    group: screw
    title: Head diameters of 2fx
    source: {clause: A.2}
    for: {product: 2fx}
    by: {head: exact}
    across: {d: [3, 3.5, 4, 4.5, 5, 6, 8, 10]}
    gives: {d_h_listed: mm}
    rows:
      - [countersunk, 5.8, 6.8, 7.8, 8.8, 9.8, 11.8, 14.5, 17.5]
      - [wafer, "-", "-", "-", "-", "-", 15.2, 21.5, 24.7]
  - name: heads
    group: screw
    title: Head diameters of CPS, the same for all heads
    source: {clause: A.3}
    reading:
      kind: restored
      printed: Five head diameters for six sizes
      encoded: The first four head diameters of CPS are those of 3 to 4.5 mm, and the last is that of 6 mm
      why: Spark and 2fx print the same figures for these sizes
    for: {product: CPS}
    by: {d: exact}
    gives: {d_h_listed: mm}
    rows:
      - [3, 5.8]
      - [3.5, 6.8]
      - [4, 7.8]
      - [4.5, 8.8]
      - [6, 11.8]
  - name: heads
    group: screw
    title: Head diameters of WBS
    source: {clause: A.4}
    reading:
      kind: conservative
      printed: Each size of WBS has the head that the next smaller size has in the other tables
      encoded: The head diameters of WBS are taken as printed, though they look one size too small
      why: It gives the lower capacity
    for: {product: WBS}
    by: {head: exact}
    across: {d: [3.5, 4, 4.5, 5, 6, 8, 10, 12]}
    gives: {d_h_listed: mm}
    rows:
      - [countersunk, 5.8, 6.8, 7.8, 8.8, 9.8, 11.8, 14.5, 17.5]
      - [wafer, "-", "-", "-", "-", "-", 15.2, 21.5, 24.7]
  - name: heads
    group: screw
    title: Head diameter of WBS TT
    source: {clause: A.5}
    reading:
      kind: restored
      printed: One pair of diameters, 21.5 and 22.5 mm, in a row of its own below the two heads
      encoded: 21.5 mm is the wafer head of WBS TT
      why: Spark and 2fx print the same pair for their 8 mm wafer heads
    for: {product: WBS TT}
    by: {head: exact}
    gives: {d_h_listed: mm}
    rows:
      - [wafer, 21.5]
  - name: heads
    group: screw
    title: Head diameters of WBS VG
    source: {clause: A.6}
    for: {product: WBS VG}
    by: {head: exact}
    across: {d: [6, 8, 10]}
    gives: {d_h_listed: mm}
    rows:
      - [countersunk, 11.8, 14.5, 17.5]
      - [cylinder, 7.5, 10.5, 12.5]
  - name: heads
    group: screw
    title: Head diameters of TS
    source: {clause: A.7}
    for: {product: TS}
    by: {head: exact}
    across: {d: [4, 4.5, 5]}
    gives: {d_h_listed: mm}
    rows:
      - [cylinder, 6.0, 6.5, 7.2]
      - [trim, 6.8, 7.8, 8.8]
  - name: widest_heads
    group: screw
    title: Bound on the head diameters that are lost
    source: {clause: Annex A}
    reading:
      kind: conservative
      printed: No figure is legible for these heads, so none bounds the diameter that a design gives
      encoded: A head whose diameter is lost is covered up to 12.8 / 6 times d
      why: Apart from wafer heads, no head in Annex A is wider for its size than the 12.8 mm of the 6 mm screws
    by: {product: exact, head: exact, d: exact}
    gives: {d_h_widest: mm}
    rows:
      - [[Spark, WBS TT], countersunk, 8, 12.8 / 6 * d]
      - [CPS, any, 5, 12.8 / 6 * d]
  - name: widest_heads
    group: screw
    title: The larger of two printed head diameters
    source: {clause: Annex A}
    by: {product: exact, head: exact, d: exact}
    gives: {d_h_widest: mm}
    rows:
      - [[Spark, 2fx, WBS VG], countersunk, 6, 12.8]
      - [[2fx, WBS VG], countersunk, 10, 18.2]
      - [[Spark, 2fx], wafer, 6, 15.4]
      - [[Spark, 2fx, WBS TT], wafer, 8, 22.5]
      - [2fx, wafer, 10, 25.4]
      - [CPS, any, 6, 12.8]
      - [WBS, countersunk, 8, 12.8]
      - [WBS, countersunk, 12, 18.2]
      - [WBS, wafer, 8, 15.4]
      - [WBS, wafer, 10, 22.5]
      - [WBS, wafer, 12, 25.4]
      - [TS, cylinder, 4.5, 7.5]
      - [TS, cylinder, 5, 8.2]
      - [any, any, any, d_h_listed]
  - name: head_diameter
    group: screw
    title: Head diameters that are lost
    source: {clause: Annex A}
    reading:
      kind: missing
      printed: The cells for countersunk Spark and WBS TT of 8 mm, and for CPS of 5 mm, are lost
      encoded: The design gives screw.d_h, from the data sheet
      why: No figure is legible
    by: {product: exact, d: exact, head: exact}
    gives: {d_h: mm}
    rows:
      - [[Spark, WBS TT], 8, countersunk, "?"]
      - [CPS, 5, any, "?"]
  - name: head_diameter
    group: screw
    title: Head diameter of the other screws
    source: {clause: Annex A}
    by: {product: exact}
    gives: {d_h: mm}
    rows:
      - [any, d_h_listed]
  - name: washers
    group: screw
    title: Outer diameters of the washers
    source: {clause: A.8}
    by: {washer: exact}
    across: {d: [6, 8, 10, 12]}
    gives: {d_washer_listed: mm}
    rows:
      - [WSH1, 19.5, 25.0, 32.0, "-"]
      - [WSH2, 22.0, 28.0, 33.0, 42.0]
  - name: washer_heights
    group: screw
    title: Height of the washers, from the data sheet
    source: {clause: A.8}
    reading:
      kind: missing
      printed: Only the diameters of the washers are in the table; the drawing is lost
      encoded: The design gives screw.h_washer, from the data sheet
      why: The washer lifts the screw and so shortens its penetration
    by: {washer: exact}
    gives: {h_washer: mm}
    rows:
      - [[WSH1, WSH2], "?"]
rules:
  screw:
    h_washer_listed: {source: {clause: A.8}, not_covered: The table lists no height of the washers}
