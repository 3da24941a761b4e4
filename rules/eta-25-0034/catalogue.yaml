# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Products, heads, washers and lengths
topic: Screw
# Washers go under countersunk heads from 6 mm (clause 2 and A.8).
tables:
  - name: catalogue
    group: screw
    catalogue: true
    title: Unifix Spark
    source: {clause: A.1}
    for: {product: Spark, steel: carbon, thread: [partial, full]}
    by: {d: exact, length: range, head: exact, washer: exact}
    rows:
      - [3, 16..50, countersunk, none]
      - [3.5, 18..50, countersunk, none]
      - [4, 20..70, countersunk, none]
      - [4.5, 25..80, countersunk, none]
      - [5, 25..120, countersunk, none]
      - [6, 30..300, countersunk, [none, WSH1, WSH2]]
      - [6, 30..300, wafer, none]
      - [8, 40..600, countersunk, [none, WSH1, WSH2]]
      - [8, 40..600, wafer, none]
  - name: catalogue
    group: screw
    catalogue: true
    title: Unifix 2fx
    source: {clause: A.2}
    for: {product: 2fx, steel: carbon, thread: [partial, full]}
    by: {d: exact, length: range, head: exact, washer: exact}
    rows:
      - [3, 16..50, countersunk, none]
      - [3.5, 18..50, countersunk, none]
      - [4, 20..80, countersunk, none]
      - [4.5, 20..80, countersunk, none]
      - [5, 25..120, countersunk, none]
      - [6, 40..300, countersunk, [none, WSH1, WSH2]]
      - [6, 40..300, wafer, none]
      - [8, 40..600, countersunk, [none, WSH1, WSH2]]
      - [8, 40..600, wafer, none]
      - [10, 80..600, countersunk, [none, WSH1, WSH2]]
      - [10, 80..600, wafer, none]
  - name: catalogue
    group: screw
    catalogue: true
    title: Unifix CPS
    source: {clause: A.3}
    for: {product: CPS, steel: carbon, thread: [partial, full]}
    by: {d: exact, length: range, head: exact, washer: exact}
    rows:
      - [3, 16..50, [countersunk, raised_countersunk, pan], none]
      - [3.5, 18..50, [countersunk, raised_countersunk, pan], none]
      - [4, 20..70, [countersunk, raised_countersunk, pan], none]
      - [4.5, 25..80, [countersunk, raised_countersunk, pan], none]
      - [5, 25..120, [countersunk, raised_countersunk, pan], none]
      - [6, 30..300, countersunk, [none, WSH1, WSH2]]
      - [6, 30..300, [raised_countersunk, pan], none]
  - name: catalogue
    group: screw
    catalogue: true
    title: Unifix WBS
    source: {clause: A.4}
    for: {product: WBS, steel: carbon, thread: [partial, full]}
    by: {d: exact, length: range, head: exact, washer: exact}
    rows:
      - [3.5, 20..70, countersunk, none]
      - [4, 20..80, countersunk, none]
      - [4.5, 20..80, countersunk, none]
      - [5, 25..120, countersunk, none]
      - [6, 40..300, countersunk, [none, WSH1, WSH2]]
      - [8, 40..600, countersunk, [none, WSH1, WSH2]]
      - [8, 40..600, wafer, none]
      - [10, 80..600, countersunk, [none, WSH1, WSH2]]
      - [10, 80..600, wafer, none]
      - [12, 80..600, countersunk, [none, WSH2]]
      - [12, 80..600, wafer, none]
  - name: catalogue
    group: screw
    catalogue: true
    title: Unifix WBS TT
    source: {clause: A.5}
    for: {product: WBS TT, steel: carbon, thread: double}
    by: {d: exact, length: range, head: exact, washer: exact}
    rows:
      - [8, 160..600, countersunk, [none, WSH1, WSH2]]
      - [8, 160..600, wafer, none]
  - name: catalogue
    group: screw
    catalogue: true
    title: Unifix WBS VG
    source: {clause: A.6}
    for: {product: WBS VG, steel: carbon, thread: full}
    by: {d: exact, length: range, head: exact, washer: exact}
    rows:
      - [6, 40..300, countersunk, [none, WSH1, WSH2]]
      - [6, 40..300, cylinder, none]
      - [8, 40..600, countersunk, [none, WSH1, WSH2]]
      - [8, 40..600, cylinder, none]
      - [10, 80..600, countersunk, [none, WSH1, WSH2]]
      - [10, 80..600, cylinder, none]
  - name: catalogue
    group: screw
    catalogue: true
    title: Unifix TS
    source: {clause: A.7}
    for: {product: TS, steel: stainless, thread: [partial, full]}
    by: {d: exact, length: range, head: exact, washer: exact}
    rows:
      - [4, 30..140, [cylinder, trim], none]
      - [4.5, 30..140, [cylinder, trim], none]
      - [5, 30..140, [cylinder, trim], none]
rules:
  screw:
    product: {aliases: {2fx EVO: 2fx, Duofix: 2fx, Duofix EVO: 2fx}, source: {clause: A.2}}
    thread: {default: partial, source: {clause: "1"}}
