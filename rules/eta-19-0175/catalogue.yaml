# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Lengths and thread lengths
topic: Screw
# Annexes A1 to A5 print the same lengths. The washer and step heads come only in 5 and 6 mm.
tables:
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, partial thread
    source: {clause: Annex A1, table: A1}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: countersunk, thread: partial, washer: none}
    by: {length: range}
    across: {d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {thread_length_max: mm}
    rows: &partial
      - [25, 18, 18, 18, "-", "-", "-"]
      - [30, 18, 18, 18, 18, "-", "-"]
      - [35, 24, 24, 24, 24, 24, "-"]
      - [40, 28, 28, 28, 28, 28, 28]
      - [45, 30, 30, 30, 30, 30, 30]
      - [50, "-", 30, 30, 30, 30, 30]
      - [55, "-", "-", 36, 36, 36, 36]
      - [60, "-", "-", 36, 36, 36, 36]
      - [70, "-", "-", 42, 42, 42, 42]
      - [80, "-", "-", 45, 45, 45, 45]
      - [90, "-", "-", "-", "-", 54, 54]
      - [100, "-", "-", "-", "-", 60, 60]
      - [110, "-", "-", "-", "-", 70, 70]
      - [120, "-", "-", "-", "-", 70, 70]
      - [130..300 step 10, "-", "-", "-", "-", "-", 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk head, full thread
    source: {clause: Annex A1, table: A1}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: countersunk, thread: full, washer: none}
    by: {length: range}
    across: {d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {thread_length_max: mm}
    rows: &full
      - [20, 16, 16, "-", "-", "-", "-"]
      - [25, 21, 21, 20, 20, "-", "-"]
      - [30, 26, 26, 25, 25, 24, "-"]
      - [35, 31, 31, 30, 30, 29, 28]
      - [40, 36, 36, 35, 35, 34, 33]
      - [45, 41, 41, 40, 40, 39, 38]
      - [50, "-", 46, 45, 45, 44, 43]
      - [55, "-", "-", 50, 50, 49, 48]
      - [60, "-", "-", 55, 55, 54, 53]
      - [70, "-", "-", "-", 65, 64, 63]
      - [80, "-", "-", "-", 75, 74, 73]
  - name: catalogue
    group: screw
    catalogue: true
    title: Raised countersunk head, partial thread
    source: {clause: Annex A2, table: A2}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: raised_countersunk, thread: partial, washer: none}
    by: {length: range}
    across: {d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {thread_length_max: mm}
    rows: *partial
  - name: catalogue
    group: screw
    catalogue: true
    title: Raised countersunk head, full thread
    source: {clause: Annex A2, table: A2}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: raised_countersunk, thread: full, washer: none}
    by: {length: range}
    across: {d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {thread_length_max: mm}
    rows: *full
  - name: catalogue
    group: screw
    catalogue: true
    title: Pan head, partial thread
    source: {clause: Annex A3, table: A3}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: pan, thread: partial, washer: [none, ISO 7094]}
    by: {length: range}
    across: {d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {thread_length_max: mm}
    rows: *partial
  - name: catalogue
    group: screw
    catalogue: true
    title: Pan head, full thread
    source: {clause: Annex A3, table: A3}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: pan, thread: full, washer: [none, ISO 7094]}
    by: {length: range}
    across: {d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {thread_length_max: mm}
    rows: *full
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, partial thread
    source: {clause: Annex A4, table: A4}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: washer, thread: partial, washer: [none, ISO 7094]}
    by: {length: range}
    across: {d: [5, 6]}
    gives: {thread_length_max: mm}
    rows: &partial_5_6
      - [35, 24, "-"]
      - [40, 28, 28]
      - [45, 30, 30]
      - [50, 30, 30]
      - [55, 36, 36]
      - [60, 36, 36]
      - [70, 42, 42]
      - [80, 45, 45]
      - [90, 54, 54]
      - [100, 60, 60]
      - [110, 70, 70]
      - [120, 70, 70]
      - [130..300 step 10, "-", 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: Washer head, full thread
    source: {clause: Annex A4, table: A4}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: washer, thread: full, washer: [none, ISO 7094]}
    by: {length: range}
    across: {d: [5, 6]}
    gives: {thread_length_max: mm}
    rows: &full_5_6
      - [30, 24, "-"]
      - [35, 29, 28]
      - [40, 34, 33]
      - [45, 39, 38]
      - [50, 44, 43]
      - [55, 49, 48]
      - [60, 54, 53]
      - [70, 64, 63]
      - [80, 74, 73]
  - name: catalogue
    group: screw
    catalogue: true
    title: Step countersunk head, partial thread
    source: {clause: Annex A5, table: A5}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: step_countersunk, thread: partial, washer: [none, ISO 7094]}
    by: {length: range}
    across: {d: [5, 6]}
    gives: {thread_length_max: mm}
    rows: *partial_5_6
  - name: catalogue
    group: screw
    catalogue: true
    title: Step countersunk head, full thread
    source: {clause: Annex A5, table: A5}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: step_countersunk, thread: full, washer: [none, ISO 7094]}
    by: {length: range}
    across: {d: [5, 6]}
    gives: {thread_length_max: mm}
    rows: *full_5_6
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk heads on the washer of Annex A8, partial thread
    source: {clause: Annex A1, table: A1}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: [countersunk, raised_countersunk], thread: partial, washer: standard}
    by: {length: range}
    across: {d: [6]}
    gives: {thread_length_max: mm}
    rows:
      - [40, 28]
      - [45, 30]
      - [50, 30]
      - [55, 36]
      - [60, 36]
      - [70, 42]
      - [80, 45]
      - [90, 54]
      - [100, 60]
      - [110, 70]
      - [120, 70]
      - [130..300 step 10, 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: Countersunk heads on the washer of Annex A8, full thread
    source: {clause: Annex A1, table: A1}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: [countersunk, raised_countersunk], thread: full, washer: standard}
    by: {length: range}
    across: {d: [6]}
    gives: {thread_length_max: mm}
    rows:
      - [35, 28]
      - [40, 33]
      - [45, 38]
      - [50, 43]
      - [55, 48]
      - [60, 53]
      - [70, 63]
      - [80, 73]
  - name: catalogue
    group: screw
    catalogue: true
    title: Clamping screw, with a second thread under the head
    source: {clause: Annex A6, table: A6}
    gaps: Only these lengths are listed
    for: {product: PowerFast II, steel: carbon, head: clamping, thread: double, washer: none}
    by: {length: range}
    across: {d: [3.5, 4, 4.5]}
    gives: {thread_length_max: mm}
    rows:
      - [30, 16, 16, "-"]
      - [35, 16, 16, "-"]
      - [40, 24, 24, "-"]
      - [45, 24, 24, "-"]
      - [50, 24, 24, 24]
      - [55, 30, 30, 30]
      - [60, 30, 30, 30]
      - [70, "-", 30, 30]
