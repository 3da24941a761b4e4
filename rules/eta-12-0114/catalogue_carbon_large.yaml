# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Carbon steel screws from 8 mm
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
    across: {d: [8, 10]}
    gives: {l_g_listed: mm}
    rows:
      - [40..<45, 32, "-"]
      - [45..<50, 37, "-"]
      - [50..<55, 42, 40]
      - [55..<60, 47, 45]
      - [60..<65, lost, 50]
      - [65..<70, 57, 55]
      - [70..<80, 61, 60]
      - [80..<90, 70, 70]
      - [90..130, 80, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: countersunk, washer: [none, standard], thread: partial}
    by: {length: range}
    across: {d: [8, 10]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 32, "-"]
      - [60..<70, 37, "-"]
      - [70..<80, 42, "-"]
      - [80..<90, 47, 50]
      - [90..<100, 52, 55]
      - [100..<110, 57, 60]
      - [110..<140, 70, 80]
      - [140..600, 80, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, thread lgV
    source: {clause: Annex A}
    reading: &clipped
      kind: conservative
      printed: Several 8 mm cells lost part of their first digit, and the 10 mm column from 75 to 100 mm is a row ahead; its core reads 5.1
      encoded: Damaged thread lengths and core of the washer head follow the other 8 and 10 mm pages
      why: Those pages agree with each other, and give the shorter 10 mm threads
    for: {product: SPAX, steel: carbon, head: washer, washer: none, thread: full}
    by: {length: range}
    across: {d: [8, 10]}
    gives: {l_g_listed: mm}
    rows:
      - [40..<45, 37, "-"]
      - [45..<50, 42, "-"]
      - [50..<55, 46, 40]
      - [55..<60, 51, 45]
      - [60..<65, 56, 50]
      - [65..<70, 61, 55]
      - [70..<75, 61, 60]
      - [75..<80, 70, 60]
      - [80..<90, 70, 70]
      - [90..130, 80, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, thread lgT
    source: {clause: Annex A}
    reading: *clipped
    for: {product: SPAX, steel: carbon, head: washer, washer: none, thread: partial}
    by: {length: range}
    across: {d: [8, 10]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 32, "-"]
      - [60..<70, 37, "-"]
      - [70..<80, 42, "-"]
      - [80..<90, 47, 50]
      - [90..<100, 52, 55]
      - [100..<110, 57, 60]
      - [110..<140, 70, 80]
      - [140..600, 80, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Pan head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: pan, washer: none, thread: full}
    by: {length: range}
    across: {d: [8, 10]}
    gives: {l_g_listed: mm}
    rows:
      - [40..<45, 37, "-"]
      - [45..<50, 42, "-"]
      - [50..<55, 46, 40]
      - [55..<60, 51, 45]
      - [60..<65, 56, 50]
      - [65..<70, 61, 55]
      - [70..<75, 61, 60]
      - [75..<80, 70, 60]
      - [80..<100, lost, lost]
      - [100..<110, 80, 80]
      - [110..<130, lost, lost]
      - [130, 80, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Pan head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: pan, washer: none, thread: partial}
    by: {length: range}
    across: {d: [8, 10]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 32, "-"]
      - [60..<70, 37, "-"]
      - [70..<80, 42, "-"]
      - [80..<90, 47, "-"]
      - [90..<100, 52, 55]
      - [100..<110, 57, 60]
      - [110..<120, 70, 80]
      - [120..<130, 70, lost]
      - [130..<140, 70, 80]
      - [140..600, 80, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Hexagon head with flange, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: hexagon_flange, washer: none, thread: full}
    by: {length: range}
    across: {d: [8, 10, 12]}
    gives: {l_g_listed: mm}
    rows:
      - [40..<45, 37, "-", "-"]
      - [45..<50, 42, "-", "-"]
      - [50..<55, lost, "-", "-"]
      - [55..<60, lost, "-", 50]
      - [60..<65, lost, "-", 55]
      - [65..<70, lost, "-", 60]
      - [70..<75, lost, "-", lost]
      - [75..<80, lost, "-", 70]
      - [80..<100, lost, "-", lost]
      - [100, lost, "-", 80]
      - [100<..<130, lost, "-", "-"]
      - [130, 80, 80, "-"]
  - name: catalogue
    group: screw
    catalogue: true
    title: Hexagon head with flange, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: hexagon_flange, washer: none, thread: partial}
    by: {length: range}
    across: {d: [8, 10, 12]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 32, "-", "-"]
      - [60..<70, 37, "-", "-"]
      - [70..<80, 42, "-", "-"]
      - [80..<90, 47, "-", "-"]
      - [90..<100, 52, "-", "-"]
      - [100..<110, lost, "-", "-"]
      - [110..<140, 70, "-", "-"]
      - [140..<150, 80, 80, 80]
      - [150..600, 80, 80, 100]
  - name: catalogue
    group: screw
    catalogue: true
    title: Hexagon head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: hexagon, washer: none, thread: full}
    by: {length: range}
    across: {d: [8, 10, 12]}
    gives: {l_g_listed: mm}
    rows:
      - [40..<45, 37, "-", "-"]
      - [45..<50, 42, "-", "-"]
      - [50..<75, lost, "-", "-"]
      - [75..<90, 70, "-", "-"]
      - [90..<100, lost, "-", "-"]
      - [100, lost, "-", 80]
      - [100<..<110, lost, "-", "-"]
      - [110..<130, 80, "-", "-"]
      - [130, 80, 80, "-"]
  - name: catalogue
    group: screw
    catalogue: true
    title: Hexagon head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: carbon, head: hexagon, washer: none, thread: partial}
    by: {length: range}
    across: {d: [8, 10, 12]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 32, "-", "-"]
      - [60..<65, 37, "-", "-"]
      - [65..<140, lost, "-", "-"]
      - [140..<180, 80, "-", "-"]
      - [180..<200, 80, 80, "-"]
      - [200..600, 80, 80, 100]
