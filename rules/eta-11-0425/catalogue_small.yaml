# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Lengths and thread lengths of L-GoFix MS, L-BohrFix MB, GoFix ZB and GoFix HK
topic: Screw
tables:
  - name: catalogue
    group: screw
    catalogue: true
    title: L-GoFix MS up to 5 mm
    source: {clause: Annex A}
    for: {product: L-GoFix MS, steel: [carbon, stainless_hardened], thread: partial, tip: SSS2}
    by: {length: exact}
    across: {d: [3.5, 4, 4.5, 5]}
    gives: {thread_length_max: mm}
    rows:
      - [30, 18, 18, 18, "-"]
      - [35, 21, 21, 21, "-"]
      - [40, 24, 24, 24, "-"]
      - [45, 27, 27, 27, 26]
      - [50, 30, 30, 30, 30]
      - [60, "-", 35, 35, 35]
      - [70, "-", 40, 40, 40]
      - [80, "-", 50, 50, 50]
      - [90, "-", 55, 55, 55]
      - [100, "-", 70, 60, 60]       # 60 or 70 for 4 mm; the footnote is lost
      - [110, "-", 70, 65, 65]
      - [[120, 130, 140], "-", 70, 70, 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: L-GoFix MS, 6 mm
    source: {clause: Annex A}
    # Two tables, with heads of 90 and 125 degrees. This is the longer thread; the shorter is the default.
    gaps: Only these lengths are listed
    for: {product: L-GoFix MS, steel: [carbon, stainless_hardened], thread: partial, tip: SSS2, d: 6}
    by: {length: range}
    gives: {thread_length_max: mm}
    rows:
      - [45, 26]
      - [50, 30]
      - [60, 35]
      - [70, 42]
      - [80, 50]
      - [90, 55]
      - [[100, 110], 60]
      - [[120..160 step 10, 180..300 step 20], 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: L-GoFix MS, 8 and 10 mm
    source: {clause: Annex A}
    gaps: Only these lengths are listed
    for: {product: L-GoFix MS, thread: partial, tip: SSS2}
    by: {steel: exact, length: range}
    across: {d: [8, 10]}
    gives: {thread_length_max: mm}
    rows:
      - [carbon, 70, 50, 50]
      - [carbon, 80, 60, 60]
      - [carbon, 90, 70, 70]
      - [carbon, 100, 80, 80]
      - [carbon, 120, 90, 90]
      - [carbon, [140..400 step 20, 450, 500], 100, 100]
      - [carbon, [550, 600], "-", 100]
      - [stainless_hardened, 70, 50, "-"]
      - [stainless_hardened, 80, 60, "-"]
      - [stainless_hardened, 90, 70, "-"]
      - [stainless_hardened, 100, 80, "-"]
      - [stainless_hardened, 120, 90, "-"]
      - [stainless_hardened, [140..400 step 20, 450, 500], 100, "-"]
  - name: catalogue
    group: screw
    catalogue: true
    title: L-BohrFix MB and GoFix ZB
    source: {clause: Annex A}
    reading:
      kind: conservative
      printed: The tables give a drill point's dimensions dt and lt; the drawing with the tip's letter is lost
      encoded: L-BohrFix MB and GoFix ZB take the withdrawal and least angle of the drill tip B
      why: Their names end in its letter, as GoFix XB does, and it has the lowest withdrawal parameter
    gaps: Only these lengths are listed
    for: {product: [L-BohrFix MB, GoFix ZB], steel: [carbon, stainless_hardened, stainless], thread: partial, tip: B}
    by: {length: range}
    across: {d: [3.5, 4, 4.5, 5, 6]}
    gives: {thread_length_max: mm}
    rows:
      - [25, 18, "-", "-", "-", "-"]
      - [30, 21, 21, 21, 21, 21]
      - [35, 24, 24, 24, 24, 24]
      - [40, 26, 26, 26, 26, 26]
      - [45, 28, 28, 28, 28, 28]
      - [50, 30, 30, 30, 30, 30]
      - [60, "-", 36, 36, 36, 36]
      - [70, "-", 42, 42, 42, 42]
      - [80, "-", 48, 48, 48, 48]
      - [90, "-", "-", "-", 54, 54]
      - [100..120 step 10, "-", "-", "-", 60, 60]
      - [[130..160 step 10, 180..300 step 20], "-", "-", "-", "-", 70]
  - name: catalogue
    group: screw
    catalogue: true
    title: GoFix HK
    source: {clause: Annex A}
    for: {product: GoFix HK, thread: partial, tip: SSS2}
    by: {steel: exact, d: exact, length: exact}
    gives: {thread_length_max: mm}
    rows:
      - [carbon, 4, [30, 60], length]
      - [[carbon, stainless], 5, [40, 60, 80], length]
      - [carbon, 6, [60, 80, 100], length]
      - [carbon, 8, [90, 120], length]
