# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Threads and cores
topic: Screw
tables:
  - name: threads
    group: screw
    title: Thread lengths and inner thread diameters of Spark
    source: {clause: A.1}
    for: {product: Spark}
    by: {d: exact}
    gives:
      thread_length_min: {title: Shortest thread that the approval lists, symbol: l_g_min, unit: mm}
      thread_length_max: mm
      d_1: mm
      d_1_max: {title: Largest inner thread diameter, unit: mm}
    rows:
      - [3, 12, 46, 1.70, 2.10]
      - [3.5, 14, 46, 2.10, 2.30]
      - [4, 16, 42, 2.35, 2.65]
      - [4.5, 18, 48, 2.60, 2.90]
      - [5, 20, 60, 3.00, 3.45]
      - [6, 24, 75, 3.65, 4.00]
      - [8, 32, 150, 5.05, 5.50]
  - name: threads
    group: screw
    title: Thread lengths and inner thread diameters of 2fx
    source: {clause: A.2}
    for: {product: 2fx}
    by: {d: exact}
    gives: &threads {thread_length_min: mm, thread_length_max: mm, d_1: mm, d_1_max: mm}
    rows:
      - [3, 12, 46, 1.70, 2.10]
      - [3.5, 14, 44, 2.00, 2.20]
      - [4, 16, 45, 2.05, 2.50]
      - [4.5, 18, 50, 2.40, 2.90]
      - [5, 20, 60, 2.80, 3.30]
      - [6, 24, 75, 3.65, 4.00]
      - [8, 32, 100, 5.05, 5.50]
      - [10, 40, 120, 6.20, 6.70]
  - name: threads
    group: screw
    title: Thread lengths and inner thread diameters of CPS
    source: {clause: A.3}
    for: {product: CPS}
    by: {d: exact}
    gives: *threads
    rows:
      - [3, 12, 46, 1.70, 2.10]
      - [3.5, 14, 44, 2.00, 2.20]
      - [4, 16, 64, 2.25, 2.50]
      - [4.5, 18, 74, 2.45, 2.70]
      - [5, 20, 75, 2.70, 3.00]
      - [6, 24, 75, 3.40, 3.70]
  - name: threads
    group: screw
    title: Thread lengths and inner thread diameters of WBS
    source: {clause: A.4}
    for: {product: WBS}
    by: {d: exact}
    gives: *threads
    rows:
      - [3.5, 14, 42, 1.90, 2.10]
      - [4, 16, 49, 2.05, 2.50]
      - [4.5, 18, 49, 2.40, 2.90]
      - [5, 20, 74, 2.80, 3.30]
      - [6, 24, 75, 3.65, 4.00]
      - [8, 32, 150, 5.05, 5.50]
      - [10, 40, 150, 6.20, 6.70]
      - [12, 50, 150, 7.00, 7.50]
  - name: threads
    group: screw
    title: Inner thread diameters of WBS TT; its point thread is at least 4 d and ends below the second one
    source: {clause: A.5}
    reading: &least_thread
      kind: missing
      printed: The tables of WBS TT and WBS VG give no length of the thread at the point
      encoded: The thread of WBS TT and WBS VG is at least 4 d long
      why: Clause 1 says so of every screw, which gives 24, 32 and 40 mm
    for: {product: WBS TT}
    by: {d: exact}
    gives: *threads
    rows:
      - [8, 32, length - head_thread_length_max, 5.40, 5.70]
  - name: threads
    group: screw
    title: Inner thread diameters of WBS VG; its thread is at least 4 d
    source: {clause: A.6}
    reading: *least_thread
    for: {product: WBS VG}
    by: {d: exact}
    gives: *threads
    rows:
      - [6, 24, length, d_1_nominal, 4.00]
      - [8, 32, length, d_1_nominal, 5.50]
      - [10, 40, length, d_1_nominal, 6.70]
  - name: nominal_cores
    group: screw
    title: Nominal inner thread diameters of WBS VG
    source: {clause: "3.4"}
    for: {product: WBS VG}
    by: {d: exact}
    gives: {d_1_nominal: {title: Nominal inner thread diameter, symbol: d_1_nom, unit: mm}}
    rows:
      - [6, 3.83]
      - [8, 5.28]
      - [10, 6.45]
  - name: threads
    group: screw
    title: Thread lengths and inner thread diameters of TS
    source: {clause: A.7}
    for: {product: TS}
    by: {d: exact}
    gives: *threads
    rows:
      - [4, 16, 70, 2.40, 2.60]
      - [4.5, 18, 70, 2.60, 2.80]
      - [5, 20, 70, 3.00, 3.45]
  - name: point_thread
    group: screw
    title: Thread length, from the data sheet
    source: {clause: Annex A}
    reading:
      kind: missing
      printed: Thread lengths are ranges that are not tied to a screw length; WBS TT and WBS VG have none
      encoded: The design gives screw.thread_length, from the data sheet
      why: No figure follows from the screw's length
    by: {thread: exact}
    gives: {thread_length: mm}
    rows:
      - [[partial, full, double], "?"]
  - name: second_thread
    group: screw
    title: Length of the thread under the head of WBS TT
    source: {clause: A.5}
    reading:
      kind: restored
      printed: L2 is 61 mm and L1 is lost, as is the drawing that places them
      encoded: L2, 61 mm, is the thread under the head
      why: L1 is the thread at the point in the other tables
    by: {thread: exact}
    gives: {head_thread_length: mm, head_thread_length_max: mm}
    rows:
      - [double, 61, 61]
rules:
  screw:
    thread_long_enough:
      title: The thread must be no shorter than the approval lists
      when: known(thread_length)
      source: {clause: Annex A}
      covers: thread_length >= thread_length_min
    core_listed:
      title: The core must be no thicker than the approval lists
      source: {clause: Annex A}
      covers: d_1 <= d_1_max
      withholds: [I_s]
    shank_listed:
      title: The shank must be no thinner than the core
      source: {clause: Annex A}
      covers: d_s >= d_1
      withholds: [d_bearing]
    d_s:
      source: {clause: "3.4"}
      reading:
        kind: missing
        printed: The head must be wider than 1.8 times the shank, but no shank diameter is printed
        encoded: The largest inner thread diameter stands in for the shank; screw.d_s sets the real one
        why: It is the nearest printed dimension
      cases:
        - when: not has_washer and known(d_h) and d_h < 1.5 * d
          value: d
          reading:
            kind: conservative
            printed: No shank diameter is printed, and shanks are thicker than the core
            encoded: A head narrower than 1.5 d bears only if the design gives screw.d_s
            why: The core would let such a head count, although its real shank may not
        - {value: d_1_max}
