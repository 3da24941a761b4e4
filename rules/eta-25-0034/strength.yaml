# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Strengths and corrosion protection
topic: Screw
tables:
  - name: strength
    group: screw
    title: Tensile and torsional strength of 2fx, CPS, WBS and WBS TT
    source: {clause: "3.1"}
    for: {product: [2fx, CPS, WBS, WBS TT]}
    by: {d: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [3, 2.5, 1.6]
      - [3.5, 4.0, 2.2]
      - [4.5, 5.5, 4.3]
      - [5, 7.5, 5.8]
      - [6, 9.5, 9.0]
      - [8, 19.0, 24.0]
      - [10, 25.0, 40.0]
      - [12, 42.0, 68.0]
  - name: strength
    group: screw
    title: Tensile and torsional strength of 2fx and CPS of 4 mm
    source: {clause: "3.1"}
    for: {d: 4}
    by: {product: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [2fx, 4.2, 2.9]
      - [CPS, 5.0, 3.3]
  - name: strength
    group: screw
    title: Tensile and torsional strength of WBS of 4 mm
    source: {clause: "3.1"}
    reading:
      kind: conservative
      printed: The lower pair of strengths for 4 mm is for "WBS 2fx", which is not the name of one product
      encoded: WBS of 4 mm takes the lower tensile and torsional strength, as 2fx does
      why: It gives the lower capacity, and the two have the same core
    for: {d: 4}
    by: {product: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [WBS, 4.2, 2.9]
  - name: strength
    group: screw
    title: Tensile and torsional strength of WBS VG, Spark and TS
    source: {clause: "3.1"}
    by: {product: exact, d: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [WBS VG, 6, 12.0, 10.0]
      - [WBS VG, 8, 23.0, 25.0]
      - [WBS VG, 10, 32.0, 42.0]
      - [Spark, 3, 2.5, 1.6]
      - [Spark, 3.5, 4.0, 2.0]
      - [Spark, 4, 5.0, 3.2]
      - [Spark, 4.5, 6.0, 4.2]
      - [Spark, 5, 8.0, 6.0]
      - [Spark, 6, 13.0, 10.0]
      - [Spark, 8, 25.0, 24.0]
      - [TS, 4, 5.0, 3.3]
      - [TS, 4.5, 6.0, 4.5]
      - [TS, 5, 8.0, 6.1]
  - name: yield_moment
    group: screw
    title: Yield moment
    source: {clause: "3.4"}
    by: {product: exact}
    across: {d: [3, 3.5, 4, 4.5, 5, 6, 8, 10, 12]}
    gives: {M_y_Rk: Nm}
    rows:
      - [[CPS, WBS, WBS TT], 1.6, 2.3, 3.3, 4.3, 5.5, 9.5, 20.0, 36.0, 58.0]
      - [2fx, 1.6, 2.3, 2.2, 4.3, 5.5, 9.5, 20.0, 36.0, "-"]
      - [Spark, 1.6, 2.3, 2.4, 3.4, 5.4, 10.0, 23.0, "-", "-"]
      - [WBS VG, "-", "-", "-", "-", "-", 10.0, 24.0, 38.0, "-"]
      - [TS, "-", "-", 3.0, 4.5, 5.9, "-", "-", "-", "-"]
  - name: protection
    group: screw
    title: Highest service class
    source: {clause: "3.5"}
    by: {steel: exact, d: range}
    gives: {service_class_max: "-"}
    rows:
      - [carbon, ..4, 1]
      - [carbon, 4<.., 2]
      - [stainless, any, 3]
