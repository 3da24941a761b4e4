# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Stainless screws of 7 and 8 mm
topic: Screw
# Longest thread by length and diameter. A length between two printed ones takes the shorter one's thread.
# `lost` marks a cell that is illegible: the design gives screw.thread_length.
tables:
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: countersunk, washer: none, thread: full}
    by: {length: range}
    across: {d: [7]}
    gives: {l_g_listed: mm}
    rows:
      - [40..<45, 33]
      - [45..<50, 38]
      - [50..<55, 43]
      - [55..<60, 48]
      - [60..<65, 53]
      - [65..<70, 58]
      - [70..<75, 61]
      - [75..100, 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: countersunk, washer: none, thread: partial}
    by: {length: range}
    across: {d: [7]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 33]
      - [60..<70, 38]
      - [70..<80, 43]
      - [80..<90, 48]
      - [90..<100, 53]
      - [100..<110, 58]
      - [110..120, 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Pan head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: pan, washer: none, thread: full}
    by: {length: range}
    across: {d: [7]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<55, 46]
      - [55..<60, 51]
      - [60..<65, 56]
      - [65..<75, 61]
      - [75..100, 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Pan head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: pan, washer: none, thread: partial}
    by: {length: range}
    across: {d: [7]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 33]
      - [60..<70, 38]
      - [70..<80, 43]
      - [80..<90, 48]
      - [90..<100, 53]
      - [100..<110, 58]
      - [110..120, 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Head of page A14, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: other, washer: none, thread: full}
    by: {length: range}
    across: {d: [7]}
    gives: {l_g_listed: mm}
    rows:
      - [100, 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Head of page A14, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: other, washer: none, thread: partial}
    by: {length: range}
    across: {d: [7]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 33]
      - [60..<70, 38]
      - [70..<80, 43]
      - [80..<90, 48]
      - [90..<100, 53]
      - [100..<110, 58]
      - [110..120, 68]
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: countersunk, washer: [none, standard], thread: full}
    by: {length: range}
    across: {d: [8]}
    gives: {l_g_listed: mm}
    rows:
      - [40..<45, 32]
      - [45..<50, 37]
      - [50..<55, lost]
      - [55..<60, 47]
      - [60..<65, lost]
      - [65..<70, 57]
      - [70..<75, lost]
      - [75..<80, 61]
      - [80..<90, lost]
      - [90..<100, 80]
      - [100..<110, lost]
      - [110..<120, 80]
      - [120..<130, lost]
      - [130, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: countersunk, washer: [none, standard], thread: partial}
    by: {length: range}
    across: {d: [8]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<55, 32]
      - [55..<60, lost]
      - [60..<65, 37]
      - [65..<70, lost]
      - [70..<75, 42]
      - [75..<80, lost]
      - [80..<90, 47]
      - [90..<100, lost]
      - [100..<110, 57]
      - [110..<120, lost]
      - [120..<130, 70]
      - [130..<140, lost]
      - [140..600, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, thread lgV
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: washer, washer: none, thread: full}
    by: {length: range}
    across: {d: [8]}
    gives: {l_g_listed: mm}
    rows:
      - [40..<45, 37]
      - [45..<50, 42]
      - [50..<55, 46]
      - [55..<60, 51]
      - [60..<65, 56]
      - [65..<75, 61]
      - [75..<90, 70]
      - [90..130, 80]
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, thread lgT
    source: {clause: Annex A}
    for: {product: SPAX, steel: stainless, head: washer, washer: none, thread: partial}
    by: {length: range}
    across: {d: [8]}
    gives: {l_g_listed: mm}
    rows:
      - [50..<60, 32]
      - [60..<70, 37]
      - [70..<80, 42]
      - [80..<90, 47]
      - [90..<100, 52]
      - [100..<110, 57]
      - [110..<140, 70]
      - [140..600, 80]
