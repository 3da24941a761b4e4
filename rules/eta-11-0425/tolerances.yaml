# yaml-language-server: $schema=../../schemas/rules.schema.json
title: How far a design may set the screw's dimensions
topic: Screw
adopts:
  listed_washer: {source: {clause: Annex A}}
  listed_head: {source: {clause: Annex A}}
rules:
  screw:
    core_listed:
      title: The core must be no thicker than the approval lists
      source: {clause: Annex A}
      covers: d_1 <= d_1_greatest
      withholds: [I_s, d_core]
    head_S_listed:
      title: Head S must be no wider than the approval lists for it
      when: head == 'S' and thread != 'partial'
      source: {clause: Annex A}
      covers: d_h <= d_h_S_widest
      withholds: [d_bearing]
  head_bearing:
    shank_listed:
      title: The shank must be no thinner than the approval lists, nor than the core
      when: is_wood and known(screw.d_s)
      source: {clause: Annex A}
      covers: screw.d_s >= max(screw.d_s_least, screw.d_1)
      withholds: [F_head_Rk]
tables:
  - name: widest_heads
    group: screw
    title: Lengths of L-GoFix MS 6 mm that are listed with the smaller head only
    source: {clause: Annex A}
    reading:
      kind: restored
      printed: L-GoFix MS 6 mm has two tables of dimensions and two of lengths; the headings that pair them are lost
      encoded: L-GoFix MS 6 mm in the lengths 45, 50, 60, 110, 130 and 150 mm has the smaller head only
      why: These lengths stand only in the table that has the same diameters as the table with that head
    for: {product: L-GoFix MS, d: 6}
    by: {length: exact}
    gives: {d_h_widest: mm}
    rows:
      - [[45, 50, 60, 110, 130, 150], 12]
  - name: widest_heads
    group: screw
    title: Upper limit of the widest head
    source: {clause: Annex A}
    by: {product: exact}
    across: {d: &sizes [3.5, 4, 4.5, 5, 6, 6.5, 8, 9, 10, 11.3, 12]}
    gives: {d_h_widest: mm}
    rows:
      - [[GoFix XB, GoFix SB, GoFix SS, GoFix ST], "-", "-", "-", "-", "-", 12, 22.5, 22.5, 20.5, 22.5, "-"]
      - [[GoFix X+, GoFix S+], "-", "-", "-", "-", "-", 12, 22.5, "-", 20.5, "-", "-"]
      - [GoFix ZSS, 7, 8, 9, 10, 12, "-", 14.9, "-", 18.2, "-", 21]
      - [GoFix ZS, 5.5, 6.5, 8, 8.75, 12, "-", 14, "-", 17.4, "-", "-"]
      - [GoFix TSS, "-", 10.5, 11.5, 12.5, 14.5, "-", 23, "-", 26, "-", "-"]
      - [GoFix TS, "-", "-", "-", "-", "-", "-", 19, "-", "-", "-", "-"]
      - [L-GoFix MS, 5.5, 6.5, 8, 8.75, 14, "-", 19, "-", 23, "-", "-"]
      - [L-BohrFix MB, 7.5, 8.5, 9.5, 10.5, 12, "-", "-", "-", "-", "-", "-"]
      - [GoFix ZB, 5.5, 6.5, 8, 8.75, 12, "-", "-", "-", "-", "-", "-"]
      - [GoFix HK, "-", 5.75, "-", 8.3, 9.75, "-", 12.25, "-", "-", "-", "-"]
  - name: widest_heads_S
    group: screw
    title: Upper limit of head S of the screws with a full or a double thread
    source: {clause: Annex A}
    for: {thread: [full, double]}
    by: {d: exact}
    gives: {d_h_S_widest: {title: Widest head S that the approval lists, symbol: d_h_max, unit: mm}}
    rows:
      - [6.5, 12]
      - [[8, 9], 15]
      - [10, 18.3]
      - [11.3, 19]
  - name: thickest_cores
    group: screw
    title: Upper limit of the inner thread diameter
    source: {clause: Annex A}
    by: {product: exact}
    across: {d: *sizes}
    gives: {d_1_greatest: {title: Greatest inner thread diameter that the approval lists, symbol: d_1_max, unit: mm}}
    rows:
      - [[GoFix XB, GoFix SB, GoFix SS, GoFix ST], "-", "-", "-", "-", "-", 4.8, 5.4, 6.7, 6.3, 8.3, "-"]
      - [[GoFix X+, GoFix S+], "-", "-", "-", "-", "-", 4.8, 5.4, "-", 6.1, "-", "-"]
      - [GoFix ZSS, 2.25, 2.65, 2.8, 3.45, 4.2, "-", 5.5, "-", 6.5, "-", 7.4]
      - [GoFix ZS, 2.25, 2.65, 2.8, 3.45, 4.2, "-", 5.5, "-", 6.5, "-", "-"]
      - [GoFix TSS, "-", 2.65, 2.8, 3.45, 4.1, "-", 5.5, "-", 6.5, "-", "-"]
      - [GoFix TS, "-", "-", "-", "-", "-", "-", 5.5, "-", "-", "-", "-"]
      - [L-GoFix MS, 2.25, 2.6, 2.8, 3.45, 4.2, "-", 5.5, "-", 6.5, "-", "-"]
      - [L-BohrFix MB, 2.25, 2.6, 2.8, 3.4, 3.8, "-", "-", "-", "-", "-", "-"]
      - [GoFix ZB, 2.25, 2.6, 2.8, 3.4, 3.8, "-", "-", "-", "-", "-", "-"]
      - [GoFix HK, "-", 2.65, "-", 3.45, 4.2, "-", 5.5, "-", "-", "-", "-"]
  - name: thinnest_shanks
    group: screw
    title: Lower limit of the shank
    source: {clause: Annex A}
    by: {product: exact}
    across: {d: [3.5, 4, 4.5, 5, 6, 8, 10, 12]}
    gives: {d_s_least: {title: Thinnest shank that the approval lists, symbol: d_s_min, unit: mm}}
    rows:
      - [GoFix ZSS, 2.2, 2.6, 2.8, 3.6, 4.3, 5.7, 6.9, 7.9]
      - [GoFix ZS, 2.2, 2.6, 2.8, 3.6, 4.5, 5.7, 6.9, "-"]
      - [GoFix TSS, "-", 2.5, 2.8, 3.3, 3.8, 5.7, 6.9, "-"]
      - [GoFix TS, "-", "-", "-", "-", "-", 5.65, "-", "-"]
      - [L-GoFix MS, 2.2, 2.6, 2.8, 3.55, 4.2, 5.5, 6.7, "-"]
      - [[L-BohrFix MB, GoFix ZB], 2.2, 2.7, 2.8, 3.5, 3.8, "-", "-", "-"]
  - name: thinnest_shanks
    group: screw
    title: Lower limit of the core of the screws with a full thread, whose shank is not listed
    source: {clause: Annex A}
    by: {product: exact}
    across: {d: [6.5, 8, 9, 10, 11.3]}
    gives: {d_s_least: mm}
    rows:
      - [[GoFix XB, GoFix SB, GoFix SS, GoFix ST], 4.2, 5.0, 6.1, 5.7, 7.7]
      - [[GoFix X+, GoFix S+], 4.2, 4.9, "-", 5.7, "-"]
  - name: thinnest_shanks
    group: screw
    title: Lower limit of the core of GoFix HK, whose shank is not listed
    source: {clause: Annex A}
    by: {product: exact}
    across: {d: [4, 5, 6, 8]}
    gives: {d_s_least: mm}
    rows:
      - [GoFix HK, 2.25, 3.0, 3.7, 5.1]
