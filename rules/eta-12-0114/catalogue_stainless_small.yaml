# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Stainless screws up to 6 mm
topic: Screw
# Longest thread by length and diameter. A length between two printed ones takes the shorter one's thread.
# `lost` marks a cell that is illegible: the design gives screw.thread_length.
tables:
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgV
    source: {clause: Annex A}
    reading: &merged
      kind: restored
      printed: Two pages list these screws; on one the rows from 60 to 80 mm ran together
      encoded: Threads of stainless countersunk screws of 60 to 80 mm are read from rows that ran together
      why: The figures keep their order, and agree with the other page wherever both are legible
    for: {product: SPAX, steel: stainless, head: countersunk, washer: [none, standard], thread: full}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {l_g_listed: mm}
    rows:
      - [20..<25, 16, 16, "-", "-", "-"]
      - [25..<30, lost, 21, 20, 20, "-"]
      - [30..<35, lost, 25, 25, 25, 24]
      - [35..<40, lost, 30, 30, 30, 29]
      - [40..<45, 35, lost, lost, lost, lost]
      - [45..<50, lost, 40, lost, 39, 38]
      - [50, 40, 45, lost, 44, lost]
      - [50<..<55, "-", 45, lost, 44, lost]
      - [55..<60, "-", 50, 49, 49, 48]
      - [60..<65, "-", 50, 54, 54, 53]
      - [65..<70, "-", 50, 59, 59, 58]
      - [70..80, "-", 50, 59, 61, 61]
      - [80<..90, "-", "-", 59, "-", "-"]
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgT
    source: {clause: Annex A}
    reading: *merged
    for: {product: SPAX, steel: stainless, head: countersunk, washer: [none, standard], thread: partial}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {l_g_listed: mm}
    rows:
      - [25..<30, 18, "-", "-", "-", "-"]
      - [30..<40, lost, "-", "-", "-", "-"]
      - [40..<45, lost, "-", 25, "-", 24]
      - [45..<50, lost, "-", lost, 30, 29]
      - [50..<55, lost, "-", 32.5, 32, 32]
      - [55..<60, lost, "-", lost, 37, 37]
      - [60..<65, lost, "-", lost, 37, 37]
      - [65, 40, "-", 42, 41, 41]
      - [65<..<70, "-", "-", 42, 41, 41]
      - [70..<80, "-", 37.5, 42, 41, 41]
      - [80, "-", 37.5, lost, 46, 46]
      - [80<..<90, "-", "-", lost, 46, 46]
      - [90, "-", "-", 47, 61, 61]
      - [90<..<110, "-", "-", "-", 61, 61]
      - [110..120, "-", "-", "-", 69, 68]
      - [120<..160, "-", "-", "-", "-", 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: washer, washer: none, thread: full}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {l_g_listed: mm}
    rows:
      - [16..<20, 15, "-", "-", "-", "-"]
      - [20..<25, 18, 18, "-", "-", "-"]
      - [25..<30, 23, 23, 22.5, 22, "-"]
      - [30..<35, 27, 27.5, 27.5, 27, 27]
      - [35..<40, lost, lost, lost, lost, 32]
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
    for: {product: SPAX, steel: stainless, head: washer, washer: none, thread: partial}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {l_g_listed: mm}
    rows:
      - [25..<30, 18, "-", "-", "-", "-"]
      - [30..<35, 18, 18, "-", "-", "-"]
      - [35..<40, lost, lost, 25, "-", 24]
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
      - [120<..160, "-", "-", "-", "-", 68]
