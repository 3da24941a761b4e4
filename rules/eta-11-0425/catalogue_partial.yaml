# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Lengths and thread lengths of GoFix ZSS, ZS and TSS
topic: Screw
# Stainless steel ends at 8 mm (clause 1). From 8 mm the thread length depends on the tip.
tables:
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix ZSS and ZS up to 6 mm
    source: {clause: Annex A}
    gaps: Only these lengths are listed
    for: {product: [GoFix ZSS, GoFix ZS], steel: [carbon, stainless_hardened], thread: partial, tip: [K, N, S, SSS2]}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {thread_length_max: mm}
    rows:
      - [25, 15, 15, "-", "-", "-"]
      - [30, 18, 18, "-", "-", "-"]
      - [40, 24, 24, 24, 24, "-"]
      - [45, 27, 27, 27, 27, "-"]
      - [50, 30, 30, 30, 30, 30]
      - [60, "-", 36, 36, 36, 36]
      - [70, "-", 42, 42, 42, 42]
      - [80, "-", 48, 48, 48, 48]
      - [90, "-", "-", "-", 54, 54]
      - [100, "-", "-", "-", 60, 60]
      - [110, "-", "-", "-", 66, 70]
      - [120, "-", "-", "-", 70, 70]
      - [140..300 step 20, "-", "-", "-", "-", 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix ZSS and ZS, 8 mm
    source: {clause: Annex A}
    gaps: Only these lengths are listed
    for: {product: [GoFix ZSS, GoFix ZS], steel: [carbon, stainless_hardened], thread: partial, d: 8}
    by: {length: range}
    across: {tip: [K, N, S, SSS2]}
    gives: {thread_length_max: mm}
    rows:
      - [80, 48, 48, 50, 50]
      - [90, 54, 54, "-", "-"]
      - [100, 60, 60, 60, 60]
      - [110, 80, 80, "-", "-"]
      - [120, 80, 80, 70, 70]
      - [140, 80, 80, 80, 80]
      - [160, 80, 80, 90, 90]
      - [[180..500 step 20, 550, 600], 80, 80, 100, 100]
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix ZSS and ZS, 10 mm
    source: {clause: Annex A}
    gaps: Only these lengths are listed
    for: {product: [GoFix ZSS, GoFix ZS], steel: carbon, thread: partial, d: 10}
    by: {length: range}
    across: {tip: [K, N, S, SSS2]}
    gives: {thread_length_max: mm}
    rows:
      - [80, 48, 48, 50, 50]
      - [100, 60, 60, 60, 60]
      - [110, 90, 90, "-", "-"]
      - [120, 90, 90, 70, 70]
      - [140, 90, 90, 80, 80]
      - [160, 90, 90, 90, 90]
      - [[180..500 step 20, 550, 600], 90, 90, 100, 100]
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix ZSS, 12 mm
    source: {clause: Annex A}
    gaps: Only these lengths are listed
    for: {product: GoFix ZSS, steel: carbon, thread: partial, tip: [K, N, S, SSS2], d: 12}
    by: {length: range}
    gives: {thread_length_max: mm}
    rows:
      - [120..200 step 20, 80]
      - [220..320 step 20, 100]
      - [340..400 step 20, 120]
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix TSS up to 5 mm
    source: {clause: Annex A}
    for: {product: GoFix TSS, steel: [carbon, stainless_hardened], thread: partial, tip: [K, N, S, SSS2]}
    by: {length: exact}
    across: {d: [4, 4.5, 5]}
    gives: {thread_length_max: mm}
    rows:
      - [25, 15, "-", "-"]
      - [30, 18, "-", "-"]
      - [40, 24, 24, 24]
      - [45, 27, 27, 27]
      - [50, 30, 30, 30]
      - [60, 36, 36, 36]
      - [70, 42, 42, 42]
      - [80, 48, 48, 48]
      - [90, "-", "-", 54]
      - [100, "-", "-", 60]
      - [110, "-", "-", 66]
      - [120, "-", "-", 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix TSS, 6 mm
    source: {clause: Annex A}
    gaps: Only these lengths are listed
    for: {product: GoFix TSS, steel: [carbon, stainless_hardened], thread: partial, d: 6}
    by: {length: range}
    across: {tip: [K, N, S, SSS2]}
    gives: {thread_length_max: mm}
    rows:
      - [30, 30, 30, 30, 30]
      - [40, 40, 40, 40, 40]
      - [50, 30, 30, 30, 30]
      - [60, 36, 36, 36, 36]
      - [70, 42, 42, 42, 42]
      - [80, 48, 48, 48, 48]
      - [90, 54, 54, 54, 54]
      - [100, 70, 70, 60, 60]
      - [[110..160 step 10, 180..300 step 20], 70, 70, 70, 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix TSS, 8 mm
    source: {clause: Annex A}
    gaps: Only these lengths are listed
    for: {product: GoFix TSS, steel: [carbon, stainless_hardened], thread: partial, d: 8}
    by: {length: range}
    across: {tip: [K, N, S, SSS2]}
    gives: {thread_length_max: mm}
    rows:
      - [80, 48, 48, 50, 50]
      - [100, 80, 80, 60, 60]        # tips K and N have 60 in the table with the larger head
      - [120, 80, 80, 70, 70]
      - [140, 80, 80, 80, 80]
      - [160, 80, 80, 90, 90]
      - [[180..500 step 20, 550, 600], 80, 80, 100, 100]
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix TSS, 10 mm
    source: {clause: Annex A}
    gaps: Only these lengths are listed
    for: {product: GoFix TSS, steel: carbon, thread: partial, d: 10}
    by: {length: range}
    across: {tip: [K, N, S, SSS2]}
    gives: {thread_length_max: mm}
    rows:
      - [40, 40, 40, 40, 40]
      - [50, 50, 50, 50, 50]
      - [60, 36, 36, 36, 36]
      - [80, 52, 52, 50, 50]
      - [100, 80, 80, 60, 60]
      - [120, 90, 90, 70, 70]
      - [140, 90, 90, 80, 80]
      - [160, 90, 90, 90, 90]
      - [[180..500 step 20, 550, 600], 90, 90, 100, 100]
