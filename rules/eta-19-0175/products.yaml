# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The screws and washers
topic: Screw
adopts:
  listed_head: {source: {clause: Annex A}, with: {d_h_widest: d_h_listed}}
  listed_thread_length: {source: {clause: Annex A1}}
tables:
  - name: tensile_strength
    group: screw
    title: Tensile capacity
    source: {clause: 3.7.6, table: "10"}
    by: {d: exact}
    gives: {f_tens_k: kN}
    rows:
      - [3, 3.2]
      - [3.5, 4.1]
      - [4, 5.2]
      - [4.5, 6.3]
      - [5, 8.9]
      - [6, 13.1]
  - name: torsional_strength
    group: screw
    title: Torsional strength
    source: {clause: "3.1"}
    by: {d: exact}
    gives: {f_tor_k: Nm}
    rows:
      - [3, 1.5]
      - [3.5, 2.0]
      - [4, 3.0]
      - [4.5, 4.2]
      - [5, 6.0]
      - [6, 10.0]
  - name: cores
    group: screw
    title: Inner thread and shank diameters, alike in Annexes A1 to A6
    source: {clause: Annex A1, table: A1}
    by: {d: exact}
    gives: {d_1: mm, d_s: {unit: mm, show: true}}
    rows:
      - [3, 1.95, 2.25]
      - [3.5, 2.20, 2.60]
      - [4, 2.50, 2.90]
      - [4.5, 2.75, 3.20]
      - [5, 3.25, 3.70]
      - [6, 3.95, 4.30]
  - name: heads
    group: screw
    title: Head diameters
    source: {clause: Annex A}
    by: {head: exact}
    across: {d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {d_h_listed: {title: Head diameter that the approval lists, symbol: d_h, unit: mm}}
    rows:
      - [[countersunk, raised_countersunk], 6.0, 7.0, 8.0, 8.8, 9.8, 11.8]
      - [pan, 6.0, 7.0, 8.0, 9.0, 10.0, 12.0]
      - [[washer, step_countersunk], "-", "-", "-", "-", 11.0, 13.5]
      - [clamping, "-", 7.0, 8.0, 9.0, "-", "-"]
  - name: head_heights
    group: screw
    title: Heights of the sunk heads
    source: {clause: Annex A}
    by: {head: exact}
    across: {d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {h_sunk: {title: Height of the sunk head, symbol: h, unit: mm}}
    rows:
      - [countersunk, 2.3, 2.5, 2.8, 2.9, 3.4, 3.5]
      - [raised_countersunk, 1.8, 2.3, 2.4, 2.7, 3.0, 3.6]
      - [step_countersunk, "-", "-", "-", "-", 3.3, 4.2]
  - name: second_thread
    group: screw
    title: Length of the thread under the head
    source: {clause: Annex A6, table: A6}
    by: {thread: exact}
    across: {d: [3.5, 4, 4.5]}
    gives: {head_thread_length_max: mm}
    rows:
      - [double, 10, 10.5, 12]
  - name: washers
    group: screw
    title: Washers; the design gives the size of one to EN ISO 7094
    source: {clause: Annex A8, table: A8}
    by: {washer: exact}
    gives: {d_washer: mm, h_washer: mm}
    rows:
      - [standard, 21.0, 4.7]
      - [ISO 7094, "?", "?"]
rules:
  screw:
    f_y_k: {source: {clause: 3.7.2, equation: "8"}, value: 1050}
    M_y_Rk: {source: {clause: 3.7.3, equation: "9"}, empirical: true, value: 0.15 * 600 * d**2.65}
    service_class_max: {source: {clause: "3.4"}, value: 2}
    d_h: {source: {clause: Annex A}, value: d_h_listed}
    shortest_thread:
      title: The thread is at least 4 d long
      when: known(thread_length)
      source: {clause: "1"}
      covers: thread_length >= 4 * d
    is_fully_threaded:
      replaces: EN 1995-1-1
      source: {clause: Annex A1, table: A1}
      cases:
        - when: thread == 'full' and thread_length < thread_length_max - 2
          reading:
            kind: conservative
            printed: A full thread may be shorter than listed, yet clause 3.7.7 asks for thread along the whole embedded length
            encoded: A full thread that is shorter than listed, beyond the tolerance of 2 mm, counts as a partial one
            why: It takes no compression, and does not stand in for the head
          value: false
        - {value: replaced}
    other_lengths:
      when: not known(thread_length_max)
      source: {clause: Annex A1, table: A1}
      reading:
        kind: conservative
        printed: Footnote 2 allows other lengths between a least and a greatest, which are also the table's tolerance columns
        encoded: Only the listed lengths are covered, not those between them
        why: It grants less, and no thread length is printed for the others
      note: Only the lengths that Annex A lists are covered
    standard_washer:
      title: The washer of Annex A8 must be no wider than 21 mm, and lift the head by at least 4.7 mm
      when: washer == 'standard'
      source: {clause: Annex A8, table: A8}
      covers: d_washer <= 21 and h_washer >= 4.7
    washer_fits:
      title: A washer is wider than the head, and has a height
      when: has_washer and known(d_h)
      possible: (not known(d_washer) or d_washer > d_h) and (not known(h_washer) or h_washer > 0)
      blame: washer
    thin_zinc:
      when: d <= 4 and service_class == 2
      source: {clause: 3.8.1}
      warning: The standard coating is 5 µm; Eurocode 5 asks 12 µm for screws up to 4 mm in service class 2
