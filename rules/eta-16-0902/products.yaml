# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The screws and washers
topic: Screw
adopts:
  listed_head: {source: {clause: Annex 5.1}, with: {d_h_widest: d_h_listed}}
  listed_thread_length: {source: {clause: Annex 5.1}}
tables:
  - name: strength
    group: screw
    title: Yield moment, tensile and torsional strength
    source: {clause: Annex 2, table: A.2.1}
    by: {d: exact}
    gives: {M_y_Rk: Nm, f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [6, 10.0, 12.0, 10.0]
      - [8, 20.0, 21.0, 24.0]
      - [10, 30.0, 27.0, 39.0]
      - [12, 42.0, 36.0, 58.0]
  - name: heads
    group: screw
    title: Head diameters
    source: {clause: Annex 5.1}
    by: {head: exact}
    across: {d: [6, 8, 10, 12]}
    gives: {d_h_listed: {title: Listed head diameter, symbol: d_h_list, unit: mm}}
    rows:
      - [countersunk, 12.0, 15.0, 18.5, 21.5]
      - [wafer, 15.0, 22.0, 25.0, 29.0]
      - [cylinder, 8.0, 11.0, 13.0, 15.0]
  - name: cores
    group: screw
    title: Inner thread diameters
    source: {clause: Annex 5.1}
    by: {d: exact}
    gives: {d_1_listed: {title: Listed inner thread diameter, symbol: d_1_list, unit: mm}}
    rows:
      - [6, 4.0]
      - [8, 5.2]
      - [10, 6.2]
      - [12, 7.0]
  - name: shanks
    group: screw
    title: Shank diameters; a full thread takes its core
    source: {clause: Annex 5.1}
    by: {thread: exact}
    across: {d: [6, 8, 10, 12]}
    gives: {d_s_listed: {title: Listed shank diameter, symbol: d_s_list, unit: mm}}
    rows:
      - [[partial, double], 4.25, 5.8, 7.0, 8.0]
      - [full, d_1, d_1, d_1, d_1]
  - name: second_thread
    group: screw
    title: Length of the thread under the head
    source: {clause: Annex 5.2}
    reading:
      kind: restored
      printed: Two thread lengths, L1 (A) and L1 (B); the drawing that places them is lost
      encoded: L1 (B), 60 mm, is the thread under the head and L1 (A) the one at the point
      why: L1 (A) repeats the point threads of Annex 5.1
    by: {thread: exact}
    gives: {head_thread_length_max: mm}
    rows:
      - [double, 60]
  - name: necks
    group: screw
    title: Greatest plain length at the head
    source: {clause: Annex 5.3}
    by: {d: exact}
    gives: {l_neck: {title: "Plain length at the head, the head included", unit: mm}}
    rows:
      - [6, 12]
      - [8, 19]
      - [10, 20]
  - name: washers
    group: screw
    title: Washers for countersunk heads
    source: {clause: Annex 5.4}
    reading:
      kind: restored
      printed: Diameters d1 and d2 and heights h1 and h2; the drawing is lost
      encoded: The washer is d1 wide and lifts the screw by its whole height h1
      why: d1 is the only diameter larger than the head, and h1 is the greater height
    for: {washer: standard}
    by: {d: exact}
    gives:
      d_washer_listed: {title: Listed diameter of the washer, symbol: d_washer_list, unit: mm}
      h_washer_listed: {title: Listed height of the washer, symbol: h_washer_list, unit: mm}
    rows:
      - [6, 19.5, 4.6]
      - [8, 24.5, 5.4]
      - [10, 30.0, 6.4]
      - [12, 37.5, 8.5]
rules:
  # A design may set these dimensions, but only to the safe side of the listed ones.
  screw:
    d_h: {source: {clause: Annex 5.1}, value: d_h_listed}
    d_1: {source: {clause: Annex 5.1}, value: d_1_listed}
    d_s: {source: {clause: Annex 5.1}, value: d_s_listed}
    d_washer: {source: {clause: Annex 5.4}, value: d_washer_listed}
    h_washer: {source: {clause: Annex 5.4}, value: h_washer_listed}
    shank_listed:
      title: The shank must be no thinner than the approval lists
      when: known(d_h_listed)
      source: {clause: Annex 5.1}
      covers: d_s >= d_s_listed
      withholds: [d_bearing]
    core_listed:
      title: The core must be no thicker than the approval lists
      when: known(d_1_listed)
      source: {clause: Annex 5.1}
      covers: d_1 <= d_1_listed
      withholds: [d_core]
    washer_listed:
      title: The washer must have the listed height and be no wider than listed
      when: known(d_washer_listed)
      source: {clause: Annex 5.4}
      covers: d_washer <= d_washer_listed and h_washer == h_washer_listed
      withholds: [d_bearing, reach]
