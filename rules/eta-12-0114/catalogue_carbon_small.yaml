# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Carbon steel screws up to 6 mm
topic: Screw
# Longest thread by length and diameter. A length between two printed ones takes the shorter one's thread.
# `lost` marks a cell that is illegible: the design gives screw.thread_length.
tables:
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: countersunk, washer: [none, standard], thread: full}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {l_g_listed: mm}
    rows:
      - [20..<25, 16, 16, "-", "-", "-"]
      - [25..<30, 23, 21, 20, 20, "-"]
      - [30..<35, 25, 25, 25, 25, 24]
      - [35..<40, lost, 30, 30, 30, 29]
      - [40..<45, lost, lost, lost, lost, 34]
      - [45..<50, lost, lost, lost, lost, 38]
      - [50, 40, 45, lost, lost, 43]
      - [50<..<55, "-", 45, lost, lost, 43]
      - [55..<60, "-", lost, lost, lost, 48]
      - [60..<65, "-", lost, lost, lost, 53]
      - [65..<70, "-", lost, lost, lost, 58]
      - [70..<75, "-", lost, lost, 61, 61]
      - [75..<80, "-", lost, lost, 61, lost]
      - [80, "-", 50, lost, 61, 61]
      - [80<..<90, "-", "-", lost, "-", "-"]
      - [90, "-", "-", 59, "-", "-"]
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: countersunk, washer: [none, standard], thread: partial}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {l_g_listed: mm}
    rows:
      - [25..<30, 18, "-", "-", "-", "-"]
      - [30..<35, 18, 18, "-", "-", "-"]
      - [35..<40, lost, lost, "-", "-", "-"]
      - [40..<45, lost, lost, 25, 27, "-"]
      - [45..<50, 30, lost, 30, 30, "-"]
      - [50..<55, lost, lost, 32.5, 32, "-"]
      - [55..<65, 35, lost, 37, 37, "-"]
      - [65, 40, lost, 42, 41, 41]
      - [65<..<70, "-", lost, 42, 41, 41]
      - [70..<80, "-", lost, lost, lost, lost]
      - [80, "-", 37.5, lost, lost, lost]
      - [80<..<90, "-", "-", lost, lost, lost]
      - [90, "-", "-", 47, 61, 61]
      - [90<..<110, "-", "-", "-", 61, 61]
      - [110..120, "-", "-", "-", 69, 68]
      - [120<..300, "-", "-", "-", "-", 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: washer, washer: none, thread: full}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {l_g_listed: mm}
    rows:
      - [16..<20, 15, "-", "-", "-", "-"]
      - [20..<25, 18, 18, "-", "-", "-"]
      - [25..<30, 23, 23, 22.5, 22, "-"]
      - [30..<35, 27, 27.5, 27.5, 27, 27]
      - [35..<40, 32, 32.5, 32.5, 32, 32]
      - [40..<45, 37, 37.5, 37, 37, 37]
      - [45..<50, 40, 42.5, 42, 41, 41]
      - [50, 40, 47.5, 47, 46, 46]
      - [50<..<55, "-", 47.5, 47, 46, 46]
      - [55..<60, "-", 50, 52, 51, 51]
      - [60..<65, "-", 50, 57, 56, 56]
      - [65..75, "-", 50, 59, 61, 61]
      - [75<..80, "-", "-", 59, 61, 61]
      - [80<..90, "-", "-", 59, "-", "-"]
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: washer, washer: none, thread: partial}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {l_g_listed: mm}
    rows:
      - [25..<30, 18, "-", "-", "-", "-"]
      - [30..<35, 18, 18, "-", "-", "-"]
      - [35..<40, 23, 23, 25, 25, 24]
      - [40..<45, 23, 23, 25, 27, 24]
      - [45..<50, 30, 30, 30, 30, 29]
      - [50..<55, 32, 32.5, 32.5, 32, 32]
      - [55..<65, 35, 35, 37, 37, 37]
      - [65, 40, 37.5, 42, 41, 41]
      - [65<..75, "-", 37.5, 42, 41, 41]
      - [75<..<80, "-", "-", 42, 41, 41]
      - [80..<90, "-", "-", 47, 46, 46]
      - [90, "-", "-", 47, 61, 61]
      - [90<..<110, "-", "-", "-", 61, 61]
      - [110..120, "-", "-", "-", 69, 68]
      - [120<..300, "-", "-", "-", "-", 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Double thread, thread lgT
    source: {clause: Annex A}
    reading: &twin
      kind: conservative
      printed: The screw is said to have a double thread, with one thread length and a steep pitch
      encoded: The double thread is one threaded length at the point, with no thread under the head
      why: No second thread length is printed
    for: {product: SPAX double thread, steel: carbon, head: countersunk, washer: none, thread: partial}
    by: {length: range}
    across: {d: [4, 4.5]}
    gives: {l_g_listed: mm}
    rows:
      - [35..<45, 22.5, 24]
      - [45..<55, 30, 29]
      - [55..<65, 35, 34]
      - [65..<75, 37.5, 42]
      - [75, 50, 49]
      - [75<..90, "-", 49]
